package org.teleia.annotate;

import org.teleia.text.Chars;
import org.teleia.text.Sign;
import org.teleia.text.Window;

/** Which line breaks end a sentence. */
public enum LinePolicy {
    /** The rules say, if the line break is among their marks; if not, as {@link #BLANK}. */
    RULES,
    /** A blank line does, and so does a line that starts a list item; hard-wrapped lines join. */
    BLANK,
    EVERY,
    NONE;

    private static final char PARAGRAPH_SEPARATOR = 0x2029;

    /** Whether the line-break character at the window's centre ends a sentence. */
    public boolean breaksAt(Window window, int newline) {
        if (this == EVERY || this == NONE) {
            return this == EVERY;
        }
        char c = window.at(newline);
        if (c == PARAGRAPH_SEPARATOR) {
            return true;
        }
        if (c == '\r' && window.at(newline + 1) == '\n') {
            return false;
        }
        int first = window.skipBlanks(newline + 1);
        return first - newline >= Window.REACH || Chars.is(window.at(first), Chars.NEWLINE)
                || startsItem(window, newline + 1, first);
    }

    /** Whether the line from {@code lineStart}, whose text begins at {@code first}, starts a list item. */
    static boolean startsItem(Window window, int lineStart, int first) {
        int end = markerEnd(window, first);
        if (end < 0) {
            return false;
        }
        char c = window.at(first);
        boolean counted = Chars.is(c, Chars.ALPHANUMERIC) || c == '(';
        boolean firstOfList = (c == '1' || c == 'a') && end == first + 2;
        if (!counted || firstOfList || first > lineStart) {
            return true;
        }
        // A wrapped line may begin with a number that ends a sentence: "see page\n12. Then".
        int previousEnd = window.skipBack(lineStart, Chars.SPACE);
        char last = window.before(window.skipBack(previousEnd, Chars.EXTEND));
        return !(Chars.is(last, Chars.ALPHANUMERIC) || last == ',') || followsItem(window, previousEnd);
    }

    private static boolean followsItem(Window window, int position) {
        for (int i = position; i >= window.floor(); i--) {
            if (((i == window.floor() && window.seesStart()) || Chars.is(window.before(i), Chars.NEWLINE))
                    && markerEnd(window, window.skipBlanks(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** The end of a list marker ({@code - * • 1. 2) 3.1. (4) a) (b) iv.}) that a space follows, or -1. */
    private static int markerEnd(Window window, int start) {
        char c = window.at(start);
        if (Chars.sign(c) == Sign.BULLET) {
            return start + 1;
        }
        int end = c == '-' || c == '*' || c == '+' ? start + 1 : counterEnd(window, c == '(' ? start + 1 : start);
        return end >= 0 && Window.isBlank(window.at(end)) ? end : -1;
    }

    private static int counterEnd(Window window, int start) {
        char c = window.at(start);
        if (c >= 'a' && c <= 'z') {
            int end = start + 1;
            while (end < start + 4 && "ivx".indexOf(c) >= 0 && "ivx".indexOf(window.at(end)) >= 0) {
                end++;
            }
            // Later letters with a period are more often abbreviations: p., s., v.
            char next = window.at(end);
            return next == ')' || (next == '.' && (c <= 'i' || end > start + 1)) ? end + 1 : -1;
        }
        int i = start;
        while (true) {
            int digitsEnd = window.skip(i, Chars.DIGIT);
            if (digitsEnd == i || digitsEnd - i > (i == start ? 3 : 2)) {
                return -1;
            }
            char next = window.at(digitsEnd);
            if (next != '.' || !Chars.is(window.at(digitsEnd + 1), Chars.DIGIT)) {
                return next == '.' || next == ')' ? digitsEnd + 1 : -1;
            }
            i = digitsEnd + 1;
        }
    }
}
