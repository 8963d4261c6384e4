package org.teleia.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.count.Tally;
import org.teleia.io.Inputs;
import org.teleia.rules.Action;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;

/** A rule set while it is being learned, and what it says so far of each environment in the tally. */
final class PartialRuleSet {
    /**
     * What a prior does, and how people know it: by its file and line, or else by its source.
     *
     * @param evidence how many candidates bore it out where it was learned; for a written one, in this corpus
     */
    private record Prior(Action action, String name, long evidence) {}

    final Tally tally;
    final TallyColumns columns;
    final boolean[] boundaries;
    /** For each row, the last learned rule that matched it, unless a prior has since. */
    private final @Nullable Rule[] learned;
    /** For each row, the last prior that matched it. */
    private final @Nullable Prior[] priors;
    private RuleSet rules;
    private Tally checks = new Tally();
    /** How many candidates the priors matched where they were learned. */
    private long priorCandidates;

    /** Starts as the initial annotator does. */
    PartialRuleSet(Tally tally, MarkSet marks) {
        this(tally, marks, new TallyColumns(tally, marks));
    }

    private PartialRuleSet(Tally tally, MarkSet marks, TallyColumns columns) {
        this.tally = tally;
        this.columns = columns;
        boundaries = new boolean[columns.size];
        Arrays.fill(boundaries, true);
        learned = new Rule[columns.size];
        priors = new Prior[columns.size];
        rules = new RuleSet(marks, List.of(), List.of());
    }

    /** The same candidates with no rules. */
    PartialRuleSet blank() {
        return new PartialRuleSet(tally, rules.marks(), columns);
    }

    /** The same rules, over the candidates of more marks. Those for whitespace have been priors so far. */
    PartialRuleSet over(MarkSet marks) {
        PartialRuleSet wider = new PartialRuleSet(tally, marks);
        wider.rules = rules.with(marks);
        wider.checks = checks;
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

    /** Adds a layer that the corpus did not teach. One that was learned elsewhere keeps its own counts. */
    void addPrior(Layer layer) {
        layer.rules().forEach(rule -> run(layer, rule, true));
        keep(layer.with(layer.rules().stream().map(rule -> hasOwnCounts(layer, rule) ? rule : columns.counted(rule))
                .toList()));
    }

    private static boolean hasOwnCounts(Layer layer, Rule rule) {
        return !layer.file().isEmpty() || rule.origin().equals(Origin.LANGUAGES);
    }

    /** Sets the tally of a text in which no rule that is still to be learned may make an error. */
    void mustKeepRight(Tally text) {
        checks = text;
    }

    /** The places in that text at which a rule for punctuation would make an error. */
    List<Environment> failedChecks(Rule rule) {
        TallyColumns checked = new TallyColumns(checks, rules.marks().withoutGaps());
        return checked.matching(rule).stream().filter(row -> checked.broken(rule.action(), row) > 0)
                .mapToObj(checked::environment).toList();
    }

    boolean isDecidedByPrior(int row) {
        return priors[row] != null;
    }

    boolean hasLearnedPriors() {
        return priorCandidates > 0;
    }

    /**
     * For each row, about how many candidates like its own bore out the priors where those were learned. A prior's
     * evidence is spread over the rows that it decides here.
     */
    double[] evidenceOfPriors() {
        IdentityHashMap<Prior, long[]> decided = new IdentityHashMap<>();
        long all = 0;
        for (int row = 0; row < columns.size; row++) {
            all += columns.n1[row] + columns.n2[row];
            if (priors[row] != null) {
                decided.computeIfAbsent(priors[row], prior -> new long[1])[0] += columns.n1[row] + columns.n2[row];
            }
        }
        double[] evidence = new double[columns.size];
        for (int row = 0; row < columns.size; row++) {
            Prior prior = priors[row];
            evidence[row] = (columns.n1[row] + columns.n2[row]) * (prior == null ? (double) priorCandidates / all
                    : (double) prior.evidence() / Objects.requireNonNull(decided.get(prior))[0]);
        }
        return evidence;
    }

    void addPriors(List<Layer> layers) {
        layers.forEach(this::addPrior);
    }

    void addLearned(Layer layer) {
        keep(layer.with(run(layer.rules())));
    }

    /** Adds a remove set, and then an insert set. Each is selected for the rows that its action would change. */
    void addSets(String name, BiFunction<Action, int[], List<Rule>> selection) {
        addSets(name, selection, rule -> rule);
    }

    /** The same, with a last change to each rule once those of a set have been grouped. */
    void addSets(String name, BiFunction<Action, int[], List<Rule>> selection, UnaryOperator<Rule> change) {
        List<Rule> both = new ArrayList<>();
        for (Action action : Action.values()) {
            int[] changeable = columns.rows(row -> boundaries[row] == (action == Action.REMOVE));
            both.addAll(run(RuleMerger.group(selection.apply(action, changeable)).stream().map(change).toList()));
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
        boolean counted = prior && hasOwnCounts(layer, rule) && rule.n1() != Rule.UNCOUNTED;
        String name = !layer.file().isEmpty() ? Inputs.lastName(layer.file()) + ", line " + rule.line()
                : counted ? "the shared rule " + rule.action() + " " + rule.when() : rule.source();
        Rule withCounts = counted || !prior ? rule : columns.counted(rule);
        Prior named = new Prior(rule.action(), name,
                Math.max(0, rule.action() == Action.REMOVE ? withCounts.n1() : withCounts.n2()));
        priorCandidates += counted && rule.marks().stream().noneMatch(Mark::isGap) ? rule.n1() + rule.n2() : 0;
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

    /** Adds a layer as it is, without running it. */
    void keep(Layer layer) {
        if (!layer.isEmpty()) {
            rules = rules.then(layer);
        }
    }
}
