package org.teleia.tokens;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule as it was written.
 *
 * @param note the comment on its last line, in which a learned rule has its counts
 * @param items the left context, the antecedent and the right context, in one row
 * @param left how many of the items are the left context
 * @param width how many are the antecedent
 * @param variables how many it has
 */
record TokenRule(String file, int line, int layer, String note, List<Item> items, int left, int width,
        List<OutputItem> consequent, int variables) {
    /** What a token must be: all the brackets of one of the alternatives. */
    record Item(List<List<Bracket>> alternatives) {}

    /** A new token; a new one beside a slash; or the operators {@code *}, {@code +}, {@code -} and {@code ^}. */
    enum Operation {
        MAKE, CUT, KEEP, SELECT, DISCARD, PROMOTE;

        boolean makesToken() {
            return this == MAKE || this == CUT;
        }
    }

    /**
     * One token of the consequent.
     *
     * @param source the antecedent's token that it keeps or takes the place of, counted from 0; or -1
     */
    record OutputItem(Operation operation, List<Bracket> brackets, int source) {
        @Nullable Value surface() {
            for (Bracket bracket : brackets) {
                Bracket.Pair pair = bracket.pair(Bracket.SURFACE);
                if (pair != null) {
                    return pair.values().get(0);
                }
            }
            return null;
        }
    }

    int right() {
        return items.size() - left - width;
    }

    String place() {
        return file + ", line " + line;
    }
}
