package org.teleia.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.count.Tally;
import org.teleia.io.Inputs;
import org.teleia.rules.Action;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;

/** A rule set while it is being learned, and what it says so far of each environment in the tally. */
final class PartialRuleSet {
    /** What a prior does, and how people know it: by its file and line, or else by its source. */
    private record Prior(Action action, String name) {}

    final Tally tally;
    final TallyColumns columns;
    final boolean[] boundaries;
    /** For each row, the last learned rule that matched it, unless a prior has since. */
    private final @Nullable Rule[] learned;
    /** For each row, the last prior that matched it. */
    private final @Nullable Prior[] priors;
    private RuleSet rules;

    /** Starts as the initial annotator does. */
    PartialRuleSet(Tally tally, MarkSet marks) {
        this.tally = tally;
        columns = new TallyColumns(tally, marks);
        boundaries = new boolean[columns.size];
        Arrays.fill(boundaries, true);
        learned = new Rule[columns.size];
        priors = new Prior[columns.size];
        rules = new RuleSet(marks, List.of(), List.of());
    }

    /** The same rules, over the candidates of more marks. Those for whitespace have been priors so far. */
    PartialRuleSet over(MarkSet marks) {
        PartialRuleSet wider = new PartialRuleSet(tally, marks);
        wider.rules = rules.with(marks);
        for (Layer layer : rules.layers()) {
            for (Rule rule : layer.rules()) {
                wider.run(layer, rule, rule.marks().stream().anyMatch(Mark::isGap));
            }
        }
        return wider;
    }

    RuleSet rules() {
        return rules;
    }

    /** Takes out the rules that are for this mark alone. */
    List<Rule> takeRulesFor(Mark mark) {
        Predicate<Rule> taken = rule -> rule.marks().equals(List.of(mark));
        List<Rule> own = rules.rules().stream().filter(taken).toList();
        rules = new RuleSet(rules.marks(), rules.facts(), rules.layers().stream()
                .map(layer -> layer.with(layer.rules().stream().filter(taken.negate()).toList())).toList());
        return own;
    }

    /** Adds a layer that the corpus did not teach. One that was read from a file keeps its own counts. */
    void addPrior(Layer layer) {
        layer.rules().forEach(rule -> run(layer, rule, true));
        keep(layer.file().isEmpty() ? layer.with(layer.rules().stream().map(columns::counted).toList()) : layer);
    }

    void addPriors(List<Layer> layers) {
        layers.forEach(this::addPrior);
    }

    void addLearned(Layer layer) {
        keep(layer.with(run(layer.rules())));
    }

    /** Adds a remove set, and then an insert set. Each is selected for the rows that its action would change. */
    void addSets(String name, BiFunction<Action, int[], List<Rule>> selection) {
        List<Rule> both = new ArrayList<>();
        for (Action action : Action.values()) {
            int[] changeable = columns.rows(row -> boundaries[row] == (action == Action.REMOVE));
            both.addAll(run(RuleMerger.group(selection.apply(action, changeable))));
        }
        keep(Layer.of(name, both));
    }

    /** Where a learned rule decides against a prior and the corpus bears it out; the commonest first. */
    List<Overruling> overrulings() {
        IdentityHashMap<Rule, Map<String, Long>> places = new IdentityHashMap<>();
        for (int row = 0; row < columns.size; row++) {
            Rule rule = learned[row];
            Prior prior = priors[row];
            long right = boundaries[row] ? columns.n2[row] : columns.n1[row];
            if (rule != null && prior != null && rule.action() != prior.action() && right > 0) {
                places.computeIfAbsent(rule, key -> new TreeMap<>()).merge(prior.name(), right, Long::sum);
            }
        }
        return rules.rules().stream().flatMap(rule -> places.getOrDefault(rule, Map.of()).entrySet().stream()
                .map(prior -> new Overruling(rule, prior.getKey(), prior.getValue())))
                .sorted(Comparator.comparingLong(Overruling::places).reversed()).toList();
    }

    private void run(Layer layer, Rule rule, boolean prior) {
        Prior named = new Prior(rule.action(),
                layer.file().isEmpty() ? rule.source() : Inputs.lastName(layer.file()) + ", line " + rule.line());
        columns.matching(rule).stream().forEach(row -> {
            boundaries[row] = rule.action() == Action.INSERT;
            priors[row] = prior ? named : null;
            learned[row] = null;
        });
    }

    /** Runs learned rules, and returns them with their counts. */
    private List<Rule> run(List<Rule> set) {
        List<Rule> counted = new ArrayList<>();
        for (Rule rule : set) {
            Rule kept = columns.counted(rule);
            columns.matching(rule).stream().forEach(row -> {
                boundaries[row] = rule.action() == Action.INSERT;
                learned[row] = kept;
            });
            counted.add(kept);
        }
        return counted;
    }

    private void keep(Layer layer) {
        if (!layer.isEmpty()) {
            rules = rules.then(layer);
        }
    }
}
