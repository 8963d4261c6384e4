package org.teleia.annotate;

import java.util.Arrays;
import java.util.Objects;
import org.teleia.text.WordKeys;

/**
 * A candidate's triggering environment as a value: its mark, its four words, and all its other features.
 *
 * @param cells the index of each feature that has fixed choices, packed into as many numbers as that takes
 * @param prev the {@link WordKeys key} of the word two back; like the other words it may be empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by content.
public record Environment(Mark mark, long[] cells, String prev, String word, String next, String next2) {
    public static final int CELLS;

    private static final Feature[] PACKED = Feature.ALL.stream().filter(feature -> !feature.isWord())
            .toArray(Feature[]::new);
    /** Where no line ends, the others have their first value. */
    private static final Feature[] PACKED_INSIDE_LINE = Arrays.stream(PACKED).filter(feature -> !feature.isOfLines())
            .toArray(Feature[]::new);
    private static final int[] CELL_OF = new int[Feature.ALL.size()];
    private static final int[] SHIFTS = new int[Feature.ALL.size()];
    private static final int[] MASKS = new int[Feature.ALL.size()];

    static {
        // Each group starts a cell, and takes a further one when that is full.
        int cells = 0;
        for (Feature.Group group : Feature.Group.values()) {
            int used = Long.SIZE;
            for (Feature feature : PACKED) {
                int bits = bitsOf(feature);
                if (feature.group() == group) {
                    if (used + bits > Long.SIZE) {
                        cells++;
                        used = 0;
                    }
                    CELL_OF[feature.ordinal()] = cells - 1;
                    SHIFTS[feature.ordinal()] = used;
                    MASKS[feature.ordinal()] = (1 << bits) - 1;
                    used += bits;
                }
            }
        }
        CELLS = cells;
    }

    public static Environment of(Candidate candidate) {
        long[] cells = new long[CELLS];
        pack(candidate, true, cells, 0);
        return new Environment(new Mark(candidate.mark()), cells, candidate.previous().key(), candidate.word().key(),
                candidate.next().key(), candidate.secondNext().key());
    }

    /** Writes a candidate's cells into an array. The paper's measures take time, so they may be left at 0. */
    public static void pack(Candidate candidate, boolean withTokens, long[] target, int offset) {
        Arrays.fill(target, offset, offset + CELLS, 0);
        for (Feature feature : candidate.endsLine() ? PACKED : PACKED_INSIDE_LINE) {
            if (withTokens || !feature.isOfTokens()) {
                target[offset + cellOf(feature)] |= (long) feature.indexAt(candidate) << SHIFTS[feature.ordinal()];
            }
        }
    }

    /** How many bits the index of a feature with fixed choices takes. */
    public static int bitsOf(Feature feature) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(feature.choices().size() - 1);
    }

    public static int cellOf(Feature feature) {
        return CELL_OF[feature.ordinal()];
    }

    /** The bits that hold the feature in its cell. */
    public static long maskOf(Feature feature) {
        return (long) MASKS[feature.ordinal()] << SHIFTS[feature.ordinal()];
    }

    /** The index of the feature's value, out of the cell that holds it. */
    public static int index(long cell, Feature feature) {
        return (int) (cell >>> SHIFTS[feature.ordinal()]) & MASKS[feature.ordinal()];
    }

    public int index(Feature feature) {
        return index(cells[cellOf(feature)], feature);
    }

    public boolean has(Feature feature, Enum<?> value) {
        return index(feature) == value.ordinal();
    }

    /** The name of the feature's value, or the key of its word. */
    public String value(Feature feature) {
        return switch (feature.whole()) {
            case WORD -> feature.partOf(word);
            case NEXT -> feature.partOf(next);
            case PREV -> prev;
            case NEXT2 -> next2;
            default -> feature.choices().get(index(feature));
        };
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Environment that && mark.equals(that.mark) && Arrays.equals(cells, that.cells)
                && prev.equals(that.prev) && word.equals(that.word) && next.equals(that.next)
                && next2.equals(that.next2);
    }

    @Override
    public int hashCode() {
        return Objects.hash(mark, Arrays.hashCode(cells), prev, word, next, next2);
    }
}
