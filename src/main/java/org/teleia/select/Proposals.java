package org.teleia.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToLongFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** Rules of any kind for a {@link GreedySelection}, each with the rows that it matches. Of equals, the first wins. */
public final class Proposals<R> {
    /** A rule, and the rows that it matches and no earlier rule does. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Selected<R>(R rule, int[] rows) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Proposal<R>(R rule, int[] rows, IntToLongFunction gainAt, long surplus) {}

    private final List<Proposal<R>> proposals = new ArrayList<>();
    private final IntObjectHashMap<IntArrayList> rulesAt = new IntObjectHashMap<>();

    /** Adds a rule, with what it gains at each of its rows, and the sum that it needs. */
    public void add(R rule, int[] rows, IntToLongFunction gainAt, long needed) {
        for (int row : rows) {
            rulesAt.getIfAbsentPut(row, IntArrayList::new).add(proposals.size());
        }
        proposals.add(new Proposal<>(rule, rows, gainAt, Arrays.stream(rows).mapToLong(gainAt).sum() - needed));
    }

    public List<Selected<R>> select() {
        return select((rule, rows) -> true);
    }

    /** Passes over a rule that fails the test, which gets the rows that are left to it. */
    public List<Selected<R>> select(BiPredicate<R, int[]> test) {
        List<Selected<R>> selected = new ArrayList<>();
        long[] surplus = proposals.stream().mapToLong(Proposal::surplus).toArray();
        GreedySelection.run(surplus, new Matches(), (number, rows) -> {
            R rule = proposals.get(number).rule;
            return test.test(rule, rows) && selected.add(new Selected<>(rule, rows));
        });
        return selected;
    }

    private final class Matches implements GreedySelection.Matches {
        @Override
        public int[] rowsOf(int rule) {
            return proposals.get(rule).rows;
        }

        @Override
        public void subtractRow(int row, long[] surplus) {
            rulesAt.get(row).each(rule -> surplus[rule] -= proposals.get(rule).gainAt.applyAsLong(row));
        }

        @Override
        public int compare(int rule, int other) {
            return Integer.compare(rule, other);
        }
    }
}
