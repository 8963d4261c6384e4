package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.Break;
import org.teleia.annotate.FeatureValues.Starts;
import org.teleia.text.Chars;
import org.teleia.text.Window;

/**
 * Tells chat from edited text: whether the text before a mark starts its sentences in lower case. It looks only at
 * places where a sentence nearly always starts, so it needs no earlier decision.
 */
public final class SentenceStarts {
    /** How far before the mark a start is sought. */
    public static final int FURTHEST = 200;
    /** A period after so many letters is taken for the end of a sentence. */
    public static final int LONG_WORD = 5;

    private static final Starts[] VALUES = Starts.values();

    private SentenceStarts() {}

    static Starts before(Window window, int markStart) {
        int cases = 0;
        for (int i = Math.max(window.floor(), markStart - FURTHEST); i < markStart; i++) {
            char before = window.before(i);
            if (Chars.isSpace(before) || before == Window.EDGE) {
                // The two flags together are the index of the value.
                int own = Chars.of(window.at(i)) & (Chars.LOWER | Chars.UPPER);
                cases |= (own & ~cases) != 0 && isSureStart(window, i) ? own : 0;
            }
        }
        return VALUES[cases];
    }

    private static boolean isSureStart(Window window, int first) {
        int end = window.skipBack(first, Chars.SPACE);
        if (end == window.floor()) {
            return window.seesStart();
        }
        char last = window.before(end);
        return last == '?' || last == '!' || (last == '.' && followsLongWord(window, end - 1))
                || Gaps.breakIn(window, end, first) == Break.BLANK;
    }

    private static boolean followsLongWord(Window window, int period) {
        int start = period;
        for (int letters = 0; letters < LONG_WORD; letters++) {
            start = window.skipBack(start, Chars.EXTEND);
            if (!Chars.is(window.before(start--), Chars.LOWER | Chars.UPPER)) {
                return false;
            }
        }
        return true;
    }
}
