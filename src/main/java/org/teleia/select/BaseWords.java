package org.teleia.select;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.teleia.annotate.Feature;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.rules.WordRules;

/** Keeps general rules away from the words that a base names, since only evidence about a word overrules that. */
final class BaseWords {
    private final List<Rule> naming = new ArrayList<>();

    /** The usual first words are hundreds, and a rule that tests them is about no one word. */
    BaseWords(RuleSet base) {
        for (Rule rule : base.rules()) {
            List<Clause> clauses = rule.clauses().stream().filter(clause -> named(clause).isPresent()).toList();
            if (!clauses.isEmpty()) {
                naming.add(rule.with(rule.marks(), clauses));
            }
        }
    }

    /** The rows at which a rule with this action would reverse one that names a word. */
    BitSet rowsAgainst(Action action, TallyColumns columns) {
        return columns.matching(List.of(Layer.of("", naming)), rule -> rule.action() != action);
    }

    /** The rule, for all words but those of the base's rules that it could reverse. */
    Rule sparing(Rule rule) {
        Clause own = rule.clauses().get(0);
        if (named(own).filter(test -> test.feature() == Feature.WORD).isPresent()) {
            return rule;
        }
        Map<Feature, List<Condition>> spared = new EnumMap<>(Feature.class);
        naming.stream().filter(other -> other.action() != rule.action() && other.isFor(rule.marks().get(0)))
                .flatMap(other -> other.clauses().stream()).filter(other -> canBothHold(own, other))
                .forEach(other -> named(other)
                        .ifPresent(test -> spared.computeIfAbsent(test.feature(), key -> new ArrayList<>()).add(test)));
        Clause guards = new Clause(spared.entrySet().stream().map(tests -> new Condition(tests.getKey(), true,
                tests.getValue().stream().flatMap(test -> test.values().stream()).distinct().toList(),
                tests.getValue().stream().flatMap(test -> test.keys().stream()).collect(Collectors.toSet()))).toList());
        return rule.with(rule.marks(), List.of(own.and(guards)));
    }

    /** The condition by which a clause names words; that on the word at the mark if there are several. */
    private static Optional<Condition> named(Clause clause) {
        return clause.conditions().stream()
                .filter(test -> test.feature().isWord() && !test.negated()
                        && !test.values().contains("@" + WordRules.STARTERS))
                .min(Comparator.comparing(Condition::feature));
    }

    private static boolean canBothHold(Clause one, Clause other) {
        Clause both = one.and(other);
        return one.conditions().stream().map(Condition::feature).filter(feature -> !feature.isWord())
                .allMatch(feature ->
                feature.choices().stream().anyMatch(Objects.requireNonNull(both.on(feature))::accepts));
    }
}
