package org.teleia.annotate;

import org.teleia.annotate.Traits.Aside;
import org.teleia.annotate.Traits.Enclosure;
import org.teleia.text.Chars;
import org.teleia.text.Window;

/** Measures the brackets and quotations around a candidate. */
final class Asides {
    private static final int LONGEST = 120;

    private Asides() {}

    /** What the bracket holds that opens at the position, after a mark and its closers. */
    static Aside openingAt(Window window, int opener) {
        char open = window.at(opener);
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

    /** The nearest bracket or curved quote that is open at the position. */
    static Enclosure enclosure(Window window, int position) {
        int brackets = 0;
        int quotes = 0;
        for (int i = position; i > Math.max(window.floor(), position - LONGEST); i--) {
            switch (window.before(i)) {
                case ')', ']', '）' -> brackets--;
                case '(', '[', '（' -> brackets++;
                case '”', '»', '」' -> quotes--;
                case '«', '„', '「' -> quotes++;
                case '“' -> quotes += Chars.is(window.at(i), Chars.ALPHANUMERIC) ? 1 : -1;
                default -> {
                    continue;
                }
            }
            if (brackets > 0 || quotes > 0) {
                return brackets > 0 ? Enclosure.BRACKET : Enclosure.QUOTE;
            }
        }
        return Enclosure.NONE;
    }
}
