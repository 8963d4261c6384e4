package org.teleia.split;

import java.util.function.IntUnaryOperator;

/** Hears what a run does at each place where it might end a sentence. */
public interface SplitListener {
    enum Event {
        /** The rules, or the policy for line breaks, end a sentence. */
        FOUND,
        /** That end is dropped, to keep a quotation whole. */
        IN_QUOTATION,
        /** That end is dropped, as a sentence would be too short. */
        TOO_SHORT,
        /** A sentence is cut, as it is too long. */
        CUT,
        /** A block of markup ends. */
        BLOCK_END
    }

    /** The offset is into the whole text. Any thread of the run may call this. */
    void accept(Event event, long offset);

    /** Hears of a fault in the markup that loses no text. */
    default void fault(int line, String problem) {}

    /**
     * Returns the listener for a run on the prose of one block of markup.
     *
     * @param toSource gives the place in the source where a part of the prose ends
     * @param toBoundary likewise, but past the tags that close there
     */
    default SplitListener inBlock(String prose, IntUnaryOperator toSource, IntUnaryOperator toBoundary) {
        return this;
    }
}
