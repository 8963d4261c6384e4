package org.teleia.annotate;

import org.teleia.annotate.Traits.Before;
import org.teleia.annotate.Traits.Inner;
import org.teleia.text.Chars;
import org.teleia.text.Sign;
import org.teleia.text.Window;

/** Measures the punctuation to the left of a mark and of its word. */
final class LeftSide {
    private static final int LONGEST_GAP = 8;

    private LeftSide() {}

    static Inner inner(Window window, int markStart) {
        int attached = window.skipBack(markStart, Chars.EXTEND);
        if (Chars.is(window.before(attached), Chars.ALPHANUMERIC)) {
            return Inner.NONE;
        }
        char c = window.before(window.skipBack(attached, Chars.SPACE | Chars.EXTEND));
        if (Chars.is(c, Chars.ALPHANUMERIC)) {
            return Inner.SPACE;
        }
        return switch (Chars.sign(c)) {
            case QUOTE, CLOSE_QUOTE -> Inner.QUOTE;
            case CLOSE_BRACKET -> Inner.BRACKET;
            case OPEN_BRACKET, OPEN_QUOTE -> Inner.OPENER;
            default -> c == Window.EDGE ? Inner.OPENER : Inner.OTHER;
        };
    }

    static Before before(Window window, int wordStart) {
        int start = window.skipBack(wordStart, Chars.EXTEND);
        while (window.before(start) == '*') {
            start--;
        }
        char c = window.before(start);
        if (c == Window.EDGE) {
            return Before.START;
        }
        return Chars.isSpace(c) ? acrossSpace(window, start) : touching(c);
    }

    /** The end of the word before the position, across a little punctuation; the position itself if there is none. */
    static int previousWordEnd(Window window, int position) {
        int i = position;
        for (int signs = 0; signs < LONGEST_GAP; signs++) {
            i = window.skipBack(i, Chars.SPACE);
            int base = window.skipBack(i, Chars.EXTEND);
            if (base == window.floor()) {
                break;
            }
            if (Chars.is(window.before(base), Chars.ALPHANUMERIC)) {
                return i;
            }
            i = base - 1;
        }
        return window.floor();
    }

    private static Before touching(char c) {
        if (Chars.is(c, Chars.ALPHANUMERIC)) {
            return Before.SPACE;
        }
        if (c > 0x7F && Chars.is(c, Chars.TERMINAL)) {
            return Before.MARK;
        }
        return switch (Chars.sign(c)) {
            case OPEN_BRACKET -> Before.BRACKET;
            case OPEN_QUOTE, CLOSE_QUOTE, QUOTE, INVERTED -> Before.QUOTE;
            case DASH -> Before.HYPHEN;
            default -> Before.JOINED;
        };
    }

    private static Before acrossSpace(Window window, int start) {
        int lineStart = window.skipBlanksBack(start);
        int end = window.skipBack(start, Chars.SPACE | Chars.EXTEND);
        if (end == window.floor() || window.before(end) == '#' || (Chars.is(window.before(lineStart), Chars.NEWLINE)
                && (followsBlankLine(window, lineStart) || LinePolicy.startsItem(window, lineStart, start)))) {
            return Before.START;
        }
        while (Chars.sign(window.before(end)).isQuote() || Chars.sign(window.before(end)) == Sign.CLOSE_BRACKET) {
            end = window.skipBack(end - 1, Chars.EXTEND);
        }
        char c = window.before(end);
        if (Chars.is(c, Chars.TERMINAL)) {
            return c == '.' ? Before.PERIOD : Before.MARK;
        }
        return switch (Chars.sign(c)) {
            case COLON -> Before.COLON;
            case COMMA -> Before.COMMA;
            case DASH, BULLET -> Before.DASH;
            default -> Chars.is(c, Chars.ALPHANUMERIC) ? Before.SPACE : Before.OTHER;
        };
    }

    private static boolean followsBlankLine(Window window, int lineStart) {
        char newline = window.before(lineStart);
        int previousEnd = newline == '\n' && window.before(lineStart - 1) == '\r' ? lineStart - 2 : lineStart - 1;
        return newline == 0x2029 || Chars.is(window.before(window.skipBlanksBack(previousEnd)), Chars.NEWLINE);
    }
}
