package org.teleia.select;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rule with a high net gain by changing one condition at a time. Layout and the shared rules have too
 * many features for templates, and their rules need several values of each, such as all lengths from 40 up.
 *
 * <p>Each step gives one feature the values that gain most, with the other conditions as they are. While errors
 * outnumber what is mended they count for less, or no first condition would pay. Each condition and each named value
 * has a cost, which keeps accidents out.
 */
public final class RuleGrower {
    private static final long UNIT = 1024;
    private static final int MOST_STEPS = 16;
    private static final int MOST_CONDITIONS = 6;
    private static final int STARTS = 8;

    /** One feature's value in each row, as a small number. */
    public interface Column {
        int[] values();

        /** What a rule calls each value. */
        List<String> names();

        /** Whether its values are words. Value 0 then stands for one that no rule can name. */
        boolean isOfWords();

        /** Whether a rule may only name a range of its values. */
        boolean ordered();

        /** Whether such a range must reach the highest value. */
        default boolean isOpenEnded() {
            return false;
        }

        /** Whether a rule may name the values that it is not for. */
        default boolean mayBeNegated() {
            return true;
        }

        /** Whether the value is a common word, which costs a third less to name: it is less likely an accident. */
        default boolean isCommon(int value) {
            return false;
        }

        /** A test of it costs so many times as much as the cheapest. */
        int price();
    }

    /** What an error, a rule, a condition, a value and a word cost, in tenths of a mended candidate. */
    public record Costs(int error, int rule, int condition, int value, int word) {
        Costs(int error, int condition, int value, int word) {
            this(error, condition, condition, value, word);
        }
    }

    /** A rule's tests, the rows that they cover, and its gain less its cost. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record GrownRule(List<Choice> tests, int[] covered, long surplus) {}

    /** A test of one column, and by how much it is better than the test that it replaces. */
    public record Choice(int feature, BitSet listed, boolean negated, long improvement) {
        boolean accepts(int value) {
            return listed.get(value) != negated;
        }
    }

    private final List<? extends Column> features;
    private final Costs costs;
    private final long[] mended;
    private final long[] broken;
    private final int[] rows;
    private final @Nullable Choice[] tests;
    /** For each feature and value, the counts in the rows that pass the tests of all other features. */
    private final long[][] mendedBy;
    private final long[][] brokenBy;
    private long allMended;
    private long allBroken;

    /** Prepares to search the given rows; the counts are those of all rows. */
    public RuleGrower(List<? extends Column> features, Costs costs, int[] rows, long[] mended, long[] broken) {
        this.features = features;
        this.costs = costs;
        this.rows = rows;
        this.mended = mended;
        this.broken = broken;
        this.tests = new Choice[features.size()];
        this.mendedBy = features.stream().map(column -> new long[column.names().size()]).toArray(long[][]::new);
        this.brokenBy = features.stream().map(column -> new long[column.names().size()]).toArray(long[][]::new);
    }

    /** The best rule from several starts; null if none is worth its cost. */
    public @Nullable GrownRule best() {
        return best(List.of());
    }

    /** The same, with these further starts. */
    @Nullable GrownRule best(List<List<Choice>> seeds) {
        count();
        if (allMended * 10 <= costs.rule) {
            return null;
        }
        GrownRule best = finish();
        List<List<Choice>> starts = Stream.concat(choices(eased()).stream()
                .sorted(Comparator.comparingLong(Choice::improvement).reversed()).limit(STARTS).map(List::of),
                seeds.stream()).toList();
        for (List<Choice> start : starts) {
            GrownRule grown = from(start, 0);
            best = grown.surplus > best.surplus ? grown : best;
        }
        return best.surplus > 0 ? best : null;
    }

    /** The best that a rule can become on these rows by steps that each gain, even if that is not worth its cost. */
    GrownRule regrow(GrownRule rule) {
        return from(rule.tests, UNIT);
    }

    private GrownRule from(List<Choice> start, long leastWeight) {
        Arrays.fill(tests, null);
        start.forEach(test -> tests[test.feature] = test);
        return grow(leastWeight);
    }

    /**
     * Starts that lie where most errors are. Each names one value of each of the first columns, and so can lead to a
     * narrow rule that no single condition points to.
     */
    List<List<Choice>> seeds(int columns, int count) {
        Map<Long, Long> errors = new TreeMap<>();
        for (int row : rows) {
            long key = 0;
            for (int feature = 0; feature < columns; feature++) {
                key = key << Byte.SIZE | features.get(feature).values()[row];
            }
            if (mended[row] > broken[row]) {
                errors.merge(key, mended[row] - broken[row], Long::sum);
            }
        }
        return errors.entrySet().stream().sorted(Map.Entry.<Long, Long>comparingByValue().reversed()).limit(count)
                .map(seed -> IntStream.range(0, columns).mapToObj(feature -> {
                    BitSet value = new BitSet();
                    value.set((int) (seed.getKey() >> (Byte.SIZE * (columns - 1 - feature))) & 0xFF);
                    return new Choice(feature, value, false, 0);
                }).toList()).toList();
    }

    private GrownRule grow(long leastWeight) {
        long weight = leastWeight;
        count();
        for (int step = 0; step < MOST_STEPS; step++) {
            weight = Math.max(weight, eased());
            Choice choice = choices(weight).stream().max(Comparator.comparingLong(Choice::improvement)).orElse(null);
            if (choice != null) {
                tests[choice.feature] = choice.negated && choice.listed.isEmpty() ? null : choice;
                count();
            } else if (weight < UNIT) {
                weight = Math.min(UNIT, 2 * weight);
            } else {
                break;
            }
        }
        return finish();
    }

    /** How much of its full cost an error has for now, out of {@link #UNIT}. */
    private long eased() {
        double ratio = (allMended * 10 + 1.0) / (allBroken * costs.error + 1.0);
        return Math.max(1, Math.min(UNIT, (long) (UNIT * Math.sqrt(ratio))));
    }

    private GrownRule finish() {
        long surplus = allMended * 10 - allBroken * costs.error - costs.rule;
        int[] covered = rows;
        for (Choice test : tests) {
            if (test != null) {
                Column column = features.get(test.feature);
                surplus -= cost(test);
                covered = Arrays.stream(covered).filter(row -> test.accepts(column.values()[row])).toArray();
            }
        }
        return new GrownRule(Arrays.stream(tests).filter(Objects::nonNull).toList(), covered, surplus);
    }

    private void count() {
        Choice[] active = Arrays.stream(tests).filter(Objects::nonNull).toArray(Choice[]::new);
        int[][] values = features.stream().map(Column::values).toArray(int[][]::new);
        for (int feature = 0; feature < values.length; feature++) {
            Arrays.fill(mendedBy[feature], 0);
            Arrays.fill(brokenBy[feature], 0);
        }
        allMended = 0;
        allBroken = 0;
        for (int row : rows) {
            int failures = 0;
            int failed = 0;
            for (int i = 0; i < active.length && failures < 2; i++) {
                if (!active[i].accepts(values[active[i].feature][row])) {
                    failures++;
                    failed = active[i].feature;
                }
            }
            if (failures == 0) {
                allMended += mended[row];
                allBroken += broken[row];
            }
            // A row that fails one test matters only to a change of that test.
            int to = failures == 0 ? values.length : failures == 1 ? failed + 1 : 0;
            for (int feature = failed; feature < to; feature++) {
                mendedBy[feature][values[feature][row]] += mended[row];
                brokenBy[feature][values[feature][row]] += broken[row];
            }
        }
    }

    /** For each feature that has a better test than it has now, that test. */
    private List<Choice> choices(long weight) {
        boolean full = Arrays.stream(tests).filter(Objects::nonNull).count() >= MOST_CONDITIONS;
        return IntStream.range(0, tests.length).filter(feature -> !full || tests[feature] != null)
                .mapToObj(feature -> choose(feature, weight)).filter(choice -> choice.improvement > 0).toList();
    }

    /** The best range of values, or no test. A range costs as much as one value. */
    private Choice chooseRange(int feature, long weight, long all, long now) {
        Choice best = new Choice(feature, new BitSet(), true, all - now);
        long cost = (long) costs.condition * features.get(feature).price() + costs.value;
        int leastHigh = features.get(feature).isOpenEnded() ? mendedBy[feature].length - 1 : 0;
        for (int low = 0; low < mendedBy[feature].length; low++) {
            long gain = -cost * UNIT - now;
            for (int high = low; high < mendedBy[feature].length; high++) {
                gain += gain(feature, high, weight);
                if (gain > best.improvement && high >= leastHigh) {
                    BitSet range = new BitSet();
                    range.set(low, high + 1);
                    best = new Choice(feature, range, false, gain);
                }
            }
        }
        return best;
    }

    private long cost(Choice test) {
        Column column = features.get(test.feature);
        return (long) costs.condition * column.price() + test.listed.stream()
                .limit(column.ordered() ? 1 : Long.MAX_VALUE).mapToLong(value -> cost(column, value)).sum();
    }

    private long cost(Column column, int value) {
        return !column.isOfWords() ? costs.value : column.isCommon(value) ? costs.word * 2L / 3 : costs.word;
    }

    private long gain(int feature, int value, long weight) {
        return mendedBy[feature][value] * 10 * UNIT - brokenBy[feature][value] * costs.error * weight;
    }

    /** The best of naming the values that gain, naming those that lose, and having no test. */
    private Choice choose(int feature, long weight) {
        Column column = features.get(feature);
        BitSet gaining = new BitSet();
        BitSet losing = new BitSet();
        long all = 0;
        long condition = (long) costs.condition * column.price();
        long naming = -condition * UNIT;
        long excluding = -condition * UNIT;
        for (int value = column.isOfWords() ? 1 : 0; value < mendedBy[feature].length; value++) {
            long gain = gain(feature, value, weight);
            long each = gain == 0 ? 0 : cost(column, value);
            all += gain;
            if (Math.abs(gain) > each * UNIT) {
                (gain > 0 ? gaining : losing).set(value);
                naming += gain > 0 ? gain - each * UNIT : 0;
                excluding += gain < 0 ? -gain - each * UNIT : 0;
            }
        }
        all += column.isOfWords() ? gain(feature, 0, weight) : 0;
        Choice old = tests[feature];
        long now = allMended * 10 * UNIT - allBroken * costs.error * weight - (old == null ? 0 : cost(old) * UNIT);
        if (column.ordered()) {
            return chooseRange(feature, weight, all, now);
        }
        excluding = column.mayBeNegated() ? excluding : 0;
        if (!gaining.isEmpty() && naming > all + Math.max(0, excluding)) {
            return new Choice(feature, gaining, false, naming - now);
        }
        return excluding <= 0 ? new Choice(feature, new BitSet(), true, all - now)
                : new Choice(feature, losing, true, all + excluding - now);
    }
}
