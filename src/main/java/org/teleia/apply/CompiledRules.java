package org.teleia.apply;

import org.teleia.annotate.LinePolicy;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/** Compiled rules of any kind. Immutable and thread-safe. */
public interface CompiledRules {
    /** A scan of one text, which also reports the line breaks that end a sentence. */
    Scan scan(LinePolicy lines);

    /** How many characters before its starting point a search may read. */
    int context();

    /** Whether a new scan that starts anywhere reports the same breaks there, so that threads can share a text. */
    boolean isLocal();

    /** Finds breaks in one text, from left to right. Not thread-safe. */
    interface Scan {
        /**
         * Adds, in order, the breaks that the characters in {@code [from, to)} give rise to. A break may lie beyond
         * {@code to}, after closers; one that is not beyond the break before it has no effect.
         *
         * @return {@code to}, or else the first position that cannot be judged until more text has arrived
         */
        int find(Text text, int from, int to, IntList breaks);

        /** Tells a scan that keeps positions that this many characters were dropped from the front of the text. */
        default void shift(int dropped) {}
    }
}
