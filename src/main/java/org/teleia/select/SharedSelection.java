package org.teleia.select;

import static org.teleia.annotate.Feature.CLOSE;
import static org.teleia.annotate.Feature.INNER;
import static org.teleia.annotate.Feature.NEXT;
import static org.teleia.annotate.Feature.NEXT_AFTER;
import static org.teleia.annotate.Feature.NEXT_FIRST;
import static org.teleia.annotate.Feature.NEXT_LENGTH;
import static org.teleia.annotate.Feature.NEXT_SHAPE;
import static org.teleia.annotate.Feature.OPEN;
import static org.teleia.annotate.Feature.PREV;
import static org.teleia.annotate.Feature.PREV_LENGTH;
import static org.teleia.annotate.Feature.PREV_SHAPE;
import static org.teleia.annotate.Feature.SCRIPT;
import static org.teleia.annotate.Feature.SPACE;
import static org.teleia.annotate.Feature.STARTS;
import static org.teleia.annotate.Feature.WORD;
import static org.teleia.annotate.Feature.WORD_BEFORE;
import static org.teleia.annotate.Feature.WORD_LENGTH;
import static org.teleia.annotate.Feature.WORD_SHAPE;
import static org.teleia.annotate.Feature.WORD_VOWEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.WordList.Section;
import org.teleia.rules.WordRules;

/**
 * Selects the rules that languages share from their {@link PooledTally}: pairs of a remove set and an insert set, whose
 * rules are grown a condition at a time. After each sweep over the sets, every rule is grown again among the others,
 * since those may have made a condition needless, or the whole rule.
 */
final class SharedSelection {
    /** What stands right at the mark tells most, so a test of it is cheapest. */
    private static final List<Feature> AT_MARK = List.of(SPACE, NEXT_FIRST, CLOSE, OPEN);
    private static final List<Feature> BESIDE_MARK = List.of(WORD_SHAPE, INNER);
    /** Only a period can belong to its word, so only its rules may test these. */
    private static final List<Feature> OF_WORDS =
            List.of(WORD_BEFORE, WORD_LENGTH, WORD_VOWEL, NEXT_SHAPE, NEXT_AFTER, SCRIPT);
    /** Tests of these mostly record accidents, so they are dearest. */
    private static final List<Feature> FAR = List.of(NEXT_LENGTH, PREV_SHAPE, PREV_LENGTH);
    /** The features with fixed choices that shared rules may test. */
    static final List<Feature> FEATURES = Stream.of(AT_MARK, BESIDE_MARK, OF_WORDS, FAR, List.of(STARTS))
            .flatMap(List::stream).toList();

    private static final int UNIT = PooledTally.UNIT;
    /**
     * What an error costs in each sweep, in tenths of one that is mended. It starts high, or the first rule would join
     * several kinds of place that each deserve a rule.
     */
    private static final int[] ERROR_COSTS = {40, 20, 15, 15};
    // What a rule costs, and the least that a condition or a value does, in tenths of a candidate.
    private static final int RULE_COST = 40 * UNIT;
    private static final int TEST_COST = 10 * UNIT;
    /** The tenths that a test costs besides, for each unit of the square root of what its rule mends. */
    private static final double CHANCE = 0.8;
    private static final int SETS = 4;
    private static final int MOST_REPAIRS = 10;
    /** A seed names the mark, the four features at it, and the word's shape. */
    private static final int SEED_COLUMNS = 6;
    private static final int SEEDS = 12;

    /** A rule, the number of its set, and all the rows that it matches. */
    private record Selected(int set, RuleGrower.GrownRule grown, Rule rule, BitSet rows) {}

    private final PartialRuleSet partial;
    private final TallyColumns columns;
    private final boolean forPeriod;
    // The counts of the columns, with those of failed checks raised.
    private final long[] n1;
    private final long[] n2;
    private final List<ValueColumn> features = new ArrayList<>();
    private final List<Selected> selected = new ArrayList<>();

    private SharedSelection(PartialRuleSet partial, boolean forPeriod, boolean testsScript) {
        this.partial = partial;
        this.columns = partial.columns;
        this.forPeriod = forPeriod;
        this.n1 = columns.n1.clone();
        this.n2 = columns.n2.clone();
        features.add(ValueColumn.ofMarks(columns));
        add(AT_MARK, 1);
        add(BESIDE_MARK, 2);
        Stream.of("starts=lower", "starts=lower|mixed")
                .forEach(test -> features.add(ValueColumn.of(columns, Clause.parse(test).conditions().get(0))));
        if (forPeriod) {
            add(OF_WORDS.stream().filter(feature -> testsScript || feature != SCRIPT).toList(), 2);
            add(FAR, 6);
            List<Section> lists = PooledTally.LISTS.stream().filter(WordRules.ABBREVIATIONS::contains).toList();
            Stream.concat(lists.stream().map(list -> PooledTally.isOn(WORD, List.of(list))),
                    Stream.of(PooledTally.isOn(WORD, lists), PooledTally.isOn(PREV, lists),
                            PooledTally.isOn(NEXT, List.of(Section.STARTERS))))
                    .forEach(list -> features.add(ValueColumn.of(columns, list)));
        }
    }

    /** The rules for all marks, with their counts in whole candidates. */
    static List<Rule> rules(PartialRuleSet partial) {
        return Stream.of(true, false).flatMap(forPeriod -> new SharedSelection(partial, forPeriod, false).select())
                .toList();
    }

    /** Further rules for the period. They may test the script, which would slow all languages if the others did. */
    static List<Rule> guesses(PartialRuleSet partial) {
        return new SharedSelection(partial, true, true).select().toList();
    }

    private void add(List<Feature> some, int price) {
        for (Feature feature : some) {
            ValueColumn column = ValueColumn.of(columns, feature).at(price);
            features.add(feature.choices().equals(WORD_LENGTH.choices()) ? column.inRanges() : column);
        }
    }

    private Stream<Rule> select() {
        Arrays.stream(ERROR_COSTS).forEach(this::sweep);
        for (int round = 0; round < MOST_REPAIRS && raiseFailedChecks(); round++) {
            sweep(ERROR_COSTS[ERROR_COSTS.length - 1]);
        }
        return inOrder().stream().map(this::finished);
    }

    private void sweep(int errorCost) {
        IntStream.range(0, SETS).forEach(set -> fill(set, errorCost));
        List.copyOf(selected).forEach(old -> regrow(old, errorCost));
    }

    /** Gives more weight to each check that the rules get wrong, and tells whether there was one. */
    private boolean raiseFailedChecks() {
        BitSet boundaries = new BitSet();
        Arrays.stream(columns.rows(row -> partial.boundaries[row])).forEach(boundaries::set);
        for (Selected one : inOrder()) {
            one.rows.stream().forEach(row -> boundaries.set(row, actionOf(one.set) == Action.INSERT));
        }
        int[] failed = columns.rows(row -> isCheck(row) && markOf(row).equals(Mark.PERIOD) == forPeriod
                && (boundaries.get(row) ? n2[row] : n1[row]) == 0);
        for (int row : failed) {
            long[] counts = boundaries.get(row) ? n1 : n2;
            counts[row] = 2 * counts[row] + UNIT;
        }
        return failed.length > 0;
    }

    private boolean isCheck(int row) {
        return columns.talliedSource(row) == PooledTally.CHECKS;
    }

    private List<Selected> inOrder() {
        return selected.stream().sorted(Comparator.comparingInt(Selected::set)).toList();
    }

    private long gain(int set, int row) {
        return actionOf(set) == Action.REMOVE ? n1[row] - n2[row] : n2[row] - n1[row];
    }

    private static Action actionOf(int set) {
        return set % 2 == 0 ? Action.REMOVE : Action.INSERT;
    }

    private void fill(int set, int errorCost) {
        while (true) {
            RuleGrower grower = growerFor(set, costs(errorCost, 0));
            RuleGrower.GrownRule best = grower.best(grower.seeds(SEED_COLUMNS, SEEDS));
            RuleGrower.GrownRule pruned = best == null ? null : pruned(set, best, errorCost);
            if (pruned == null || pruned.surplus() <= 0) {
                return;
            }
            selected.add(selected(set, pruned));
        }
    }

    private void regrow(Selected old, int errorCost) {
        int index = selected.indexOf(old);
        selected.remove(index);
        RuleGrower.GrownRule grown = pruned(old.set, growerFor(old.set, costs(errorCost, 0)).regrow(old.grown),
                errorCost);
        if (grown.surplus() > 0) {
            selected.add(index, selected(old.set, grown));
        }
    }

    /** The rule without the conditions that chance could explain. */
    private RuleGrower.GrownRule pruned(int set, RuleGrower.GrownRule rule, int errorCost) {
        long mended = Arrays.stream(rule.covered()).mapToLong(row -> Math.max(0, gain(set, row))).sum();
        return growerFor(set, costs(errorCost, mended)).regrow(rule);
    }

    /** The more a rule mends, the more a condition can gain by chance, and so the more it costs. */
    private static RuleGrower.Costs costs(int errorCost, long mended) {
        int each = TEST_COST + (int) (CHANCE * Math.sqrt((double) mended / UNIT) * UNIT);
        return new RuleGrower.Costs(errorCost, RULE_COST, each, each, each);
    }

    /** Searches the rows whose outcome one more rule in this set would change. */
    private RuleGrower growerFor(int set, RuleGrower.Costs costs) {
        boolean removes = actionOf(set) == Action.REMOVE;
        BitSet open = new BitSet();
        Arrays.stream(columns.rows(row -> partial.boundaries[row] == removes
                && markOf(row).equals(Mark.PERIOD) == forPeriod)).forEach(open::set);
        inOrder().forEach(other -> {
            if (other.set < set && actionOf(other.set) != actionOf(set)) {
                open.or(other.rows);
            } else {
                open.andNot(other.rows);
            }
        });
        return new RuleGrower(features, costs, open.stream().toArray(), removes ? n1 : n2, removes ? n2 : n1);
    }

    private Mark markOf(int row) {
        return columns.marks.get(columns.markColumn[row]);
    }

    /**
     * A rule claims no more than it has seen: it is for the marks at which it gains, and if all that it mends has one
     * value of a feature at the mark, it tests that.
     */
    private Selected selected(int set, RuleGrower.GrownRule grown) {
        Action action = actionOf(set);
        int[] mending = Arrays.stream(grown.covered()).filter(row -> gain(set, row) > 0).toArray();
        Clause clause = ValueColumn.clause(features, grown);
        for (Feature feature : List.of(NEXT_FIRST, CLOSE)) {
            List<String> seen = Arrays.stream(mending).map(row -> columns.column(feature)[row]).distinct()
                    .mapToObj(feature.choices()::get).toList();
            if (seen.size() == 1) {
                clause = clause.and(Clause.of(Condition.of(feature, seen.get(0))));
            } else if (feature == NEXT_FIRST && !seen.contains("upper")) {
                // This also spares the usual end of a sentence all further tests.
                clause = clause.and(Clause.parse("next.first!=upper"));
            }
        }
        List<Condition> conditions = new ArrayList<>(clause.shortened().conditions());
        conditions.sort(Comparator.comparing(Condition::feature));
        Rule rule = new Rule(Arrays.stream(mending).mapToObj(this::markOf).distinct().sorted().toList(), action,
                List.of(new Clause(conditions)), Rule.UNCOUNTED, Rule.UNCOUNTED, Origin.LANGUAGES, 0);
        return new Selected(set, grown, rule, columns.matching(rule));
    }

    private Rule finished(Selected one) {
        BitSet evidence = (BitSet) one.rows.clone();
        one.rows.stream().filter(this::isCheck).forEach(evidence::clear);
        LearningResult.Counts counts = columns.counts(evidence);
        return one.rule.with(one.rule.marks().stream().flatMap(mark -> mark.equals(Mark.QUESTION)
                ? Stream.of(mark, Mark.EXCLAMATION) : Stream.of(mark)).toList(), one.rule.clauses())
                .counted(Math.round((double) counts.n1() / UNIT), Math.round((double) counts.n2() / UNIT));
    }
}
