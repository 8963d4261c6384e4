package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.Aside;
import org.teleia.text.Chars;
import org.teleia.text.Window;

/** Measures an aside: a round or square bracket that follows a sentence mark. */
final class Brackets {
    /** How far the other end of a bracket is sought. */
    static final int LONGEST = 120;

    private Brackets() {}

    /** What the bracket holds that opens at the position, after a mark and its closers. */
    static Aside asideAt(Window window, int opener) {
        char open = opener < 0 ? Window.EDGE : window.at(opener);
        if (open != '(' && open != '[') {
            return Aside.NONE;
        }
        int depth = 0;
        for (int i = opener; i < opener + LONGEST; i++) {
            char c = window.at(i);
            depth += c == open ? 1 : c == (open == '(' ? ')' : ']') ? -1 : 0;
            if (depth == 0) {
                return kind(window, opener, i);
            }
        }
        return Aside.OPEN;
    }

    /** The opener of the bracket that closes at the position, or -1. */
    static int openerOf(Window window, int closer) {
        char close = window.at(closer);
        int depth = 0;
        for (int i = closer + 1; i > closer + 1 - LONGEST && i > window.floor(); i--) {
            char c = window.before(i);
            depth += c == close ? 1 : c == (close == ')' ? '(' : '[') ? -1 : 0;
            if (depth == 0) {
                return i - 1;
            }
        }
        return -1;
    }

    private static Aside kind(Window window, int opener, int closer) {
        int inner = closer;
        while (Chars.sign(window.before(inner)).isQuote()) {
            inner--;
        }
        char after = window.at(closer + 1);
        if (Chars.is(window.before(inner), Chars.TERMINAL) && after != '.' && after != ',' && after != ';') {
            return Aside.SENTENCE;
        }
        return Chars.sign(window.before(window.skipBack(opener, Chars.SPACE))).isQuote() ? Aside.CITATION : Aside.NOTE;
    }
}
