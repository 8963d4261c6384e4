package org.teleia.rules;

import static org.teleia.io.BadInputException.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.text.Shape;

/** Finds rules that can never fire, or never decide. */
public final class RuleCheck {
    /** Comparing each rule with all later ones takes too long beyond this. */
    private static final int MOST_TO_COMPARE = 5000;
    private static final Map<Feature, List<Feature>> MEASURES = Map.of(
            Feature.WORD, List.of(Feature.WORD_SHAPE, Feature.WORD_LENGTH, Feature.WORD_VOWEL, Feature.WORD_ENDING,
                    Feature.INNER),
            Feature.NEXT, List.of(Feature.NEXT_FIRST, Feature.NEXT_SHAPE, Feature.NEXT_LENGTH),
            Feature.PREV, List.of(Feature.PREV_SHAPE, Feature.PREV_LENGTH));

    /** What is wrong with a rule, and the remedy. */
    public record Finding(Rule rule, String problem) {}

    private RuleCheck() {}

    /** Checks rules that run in this order, at the given marks. */
    public static List<Finding> check(List<Rule> rules, MarkSet marks) {
        List<List<Map<Feature, Condition>>> merged = merge(rules);
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            // Any file has the space among its marks under --unmarked.
            if (!rule.marks().isEmpty() && Collections.disjoint(rule.marks(), marks.with(Mark.SPACE, true).kinds())) {
                findings.add(new Finding(rule, "the rule can never fire: " + rule.markNames() + " is not among the"
                        + " marks (" + marks + "). Add " + (rule.marks().get(0).isGap() ? "its name" : "the character")
                        + " to the marks row"));
                continue;
            }
            for (Map<Feature, Condition> clause : merged.get(i)) {
                String which = merged.get(i).size() == 1 ? "the rule" : "one side of an 'or'";
                impossibility(clause).ifPresent(reason -> findings.add(
                        new Finding(rule, which + " can never fire: " + reason + ". Change it or delete it")));
            }
            Rule later = rules.size() > MOST_TO_COMPARE ? null : overrider(rules, merged, i);
            if (later != null) {
                findings.add(new Finding(rule, "the rule can never decide: line " + later.line() + " (" + later.action()
                        + ") matches whatever it matches, and comes later. Move it below that line, or delete it"));
            }
        }
        return findings;
    }

    /** Whether any text can meet the conditions of one of its alternatives. */
    public static boolean canFire(Rule rule) {
        return rule.clauses().stream().map(RuleCheck::byFeature).anyMatch(clause -> impossibility(clause).isEmpty());
    }

    /** The same rules, less each that a later one always reverses. */
    public static RuleSet withoutOverridden(RuleSet set) {
        List<Rule> rules = set.rules();
        List<List<Map<Feature, Condition>>> merged = merge(rules);
        List<Layer> layers = new ArrayList<>();
        int index = 0;
        for (Layer layer : set.layers()) {
            List<Rule> kept = new ArrayList<>();
            for (Rule rule : layer.rules()) {
                if (rules.size() > MOST_TO_COMPARE || overrider(rules, merged, index++) == null) {
                    kept.add(rule);
                }
            }
            if (!kept.isEmpty() || !layer.lists().isEmpty()) {
                layers.add(layer.with(kept));
            }
        }
        return new RuleSet(set.marks(), set.facts(), layers);
    }

    private static List<List<Map<Feature, Condition>>> merge(List<Rule> rules) {
        return rules.stream().map(rule -> rule.clauses().stream().map(RuleCheck::byFeature).toList()).toList();
    }

    private static Map<Feature, Condition> byFeature(Clause clause) {
        Map<Feature, Condition> conditions = new EnumMap<>(Feature.class);
        for (Condition condition : clause.conditions()) {
            conditions.computeIfAbsent(condition.feature(), clause::on);
        }
        return conditions;
    }

    private static Optional<String> impossibility(Map<Feature, Condition> clause) {
        for (Condition condition : clause.values()) {
            Feature feature = condition.feature();
            if (feature.isWord() ? !condition.negated() && condition.keys().isEmpty()
                    : feature.choices().stream().noneMatch(condition::accepts)) {
                return Optional.of("its conditions on " + feature + " exclude each other");
            }
            if (feature.isWord() && !condition.negated()
                    && condition.keys().stream().noneMatch(word -> canStandAs(feature, word, clause))) {
                return Optional.of("no text has " + quote(condition.toString()) + (clause.size() == 1
                        ? ", since that is not one word as the splitter reads words"
                        : " along with its other conditions"));
            }
        }
        if (!shapeFitsLength(clause, Feature.WORD_SHAPE, Feature.WORD_LENGTH)
                || !shapeFitsLength(clause, Feature.NEXT_SHAPE, Feature.NEXT_LENGTH)
                || !shapeFitsLength(clause, Feature.PREV_SHAPE, Feature.PREV_LENGTH)) {
            return Optional.of("no word has that shape and that length");
        }
        return shapeFitsFirst(clause)
                ? Optional.empty() : Optional.of("no word has that next.shape and that next.first");
    }

    /** Sets the word in a small text, and sees what the splitter measures. */
    private static boolean canStandAs(Feature feature, String word, Map<Feature, Condition> clause) {
        String before = switch (feature) {
            case WORD -> word;
            case WORD_ENDING -> "x" + word;
            case WORD_LAST1, WORD_LAST2, WORD_FIRST_WORD, WORD_LAST_WORD -> word;
            case PREV -> word + " x";
            default -> "x";
        };
        String after = switch (feature) {
            case NEXT, NEXT_FIRST2, NEXT_FIRST3, NEXT_FIRST_WORD -> word;
            case NEXT2 -> "x " + word;
            default -> "x";
        };
        Environment place = InitialAnnotator.between(before, after);
        return place != null && place.value(feature).equals(word) && MEASURES.getOrDefault(feature, List.of()).stream()
                .allMatch(measure -> allows(clause, measure, place.value(measure)));
    }

    private static boolean shapeFitsLength(Map<Feature, Condition> clause, Feature shape, Feature length) {
        for (Shape value : Shape.values()) {
            List<String> lengths = switch (value) {
                case NONE -> List.of("0");
                case INITIAL, LETTER -> List.of("1");
                case NUMBER, CASELESS -> length.choices().subList(1, length.choices().size());
                default -> length.choices().subList(2, length.choices().size());
            };
            if (allows(clause, shape, shape.choices().get(value.ordinal()))
                    && lengths.stream().anyMatch(each -> allows(clause, length, each))) {
                return true;
            }
        }
        return false;
    }

    private static boolean shapeFitsFirst(Map<Feature, Condition> clause) {
        for (Shape value : Shape.values()) {
            List<String> firsts = switch (value) {
                case NONE -> List.of("none", "punctuation", "symbol");
                case LOWER, LETTER, CAMEL -> List.of("lower");
                case CAPITALIZED, UPPER, INITIAL, ROMAN -> List.of("upper");
                case NUMBER -> List.of("digit");
                case CASELESS -> List.of("caseless");
                case MIXED -> List.of("lower", "upper", "digit", "caseless");
                // The next word stops at a period.
                case DOTTED, DECIMAL -> List.of();
            };
            if (allows(clause, Feature.NEXT_SHAPE, Feature.NEXT_SHAPE.choices().get(value.ordinal()))
                    && firsts.stream().anyMatch(first -> allows(clause, Feature.NEXT_FIRST, first))) {
                return true;
            }
        }
        return false;
    }

    private static boolean allows(Map<Feature, Condition> clause, Feature feature, String value) {
        Condition condition = clause.get(feature);
        return condition == null || condition.accepts(value);
    }

    /** A later rule with the opposite action that matches all that this one does. */
    private static @Nullable Rule overrider(List<Rule> rules, List<List<Map<Feature, Condition>>> merged, int index) {
        Rule rule = rules.get(index);
        for (int i = index + 1; i < rules.size(); i++) {
            Rule later = rules.get(i);
            List<Map<Feature, Condition>> wider = merged.get(i);
            if (later.action() != rule.action() && coversMarks(later, rule.marks()) && merged.get(index).stream()
                    .allMatch(clause -> wider.stream().anyMatch(other -> implies(clause, other)))) {
                return later;
            }
        }
        return null;
    }

    private static boolean coversMarks(Rule rule, List<Mark> marks) {
        return marks.isEmpty() ? rule.marks().isEmpty() : marks.stream().allMatch(rule::isFor);
    }

    private static boolean implies(Map<Feature, Condition> narrow, Map<Feature, Condition> wide) {
        for (Condition required : wide.values()) {
            Feature feature = required.feature();
            Condition given = narrow.get(feature);
            boolean holds;
            if (!feature.isWord()) {
                holds = feature.choices().stream()
                        .allMatch(value -> !allows(narrow, feature, value) || required.accepts(value));
            } else if (given != null && !given.negated()) {
                holds = given.keys().stream().allMatch(required::accepts);
            } else {
                holds = given != null && required.negated() && given.keys().containsAll(required.keys());
            }
            if (!holds) {
                return false;
            }
        }
        return true;
    }
}
