package org.teleia.select;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiPredicate;

/**
 * Selects one set from rules that have been proposed. It takes the rule that gains most, strikes out the rows that the
 * rule covers, and goes on while a rule gains as much as it needs to on the rest.
 */
final class GreedySelection {
    /** A surplus so low that no later change lifts it. */
    static final long OUT = Long.MIN_VALUE / 2;

    /** Which of the numbered rules match which rows. */
    interface Matches {
        int[] rowsOf(int rule);

        /** Takes what each rule gains at a row from that rule's surplus. */
        void subtractRow(int row, long[] surplus);

        /** Of two rules with the same surplus, the lesser is taken. */
        int compare(int rule, int other);
    }

    private GreedySelection() {}

    /**
     * Offers the rules in their order.
     *
     * @param surplus each rule's net gain on the rows that are left, less the gain that it needs; it is kept so
     * @param takes gets a rule and those of its rows that are left, and may refuse it
     */
    static void run(long[] surplus, Matches matches, BiPredicate<Integer, int[]> takes) {
        BitSet struck = new BitSet();
        for (int best = best(surplus, matches); best >= 0; best = best(surplus, matches)) {
            int[] rows = Arrays.stream(matches.rowsOf(best)).filter(row -> !struck.get(row)).toArray();
            if (takes.test(best, rows)) {
                for (int row : rows) {
                    struck.set(row);
                    matches.subtractRow(row, surplus);
                }
            }
            surplus[best] = OUT;
        }
    }

    private static int best(long[] surplus, Matches matches) {
        int best = -1;
        for (int rule = 0; rule < surplus.length; rule++) {
            if (surplus[rule] >= 0 && (best < 0 || surplus[rule] > surplus[best]
                    || (surplus[rule] == surplus[best] && matches.compare(rule, best) < 0))) {
                best = rule;
            }
        }
        return best;
    }
}
