package org.teleia.annotate;

import org.teleia.text.Chars;
import org.teleia.text.Window;

/** Tells where a run of marks may end, and what kind it is. */
final class Runs {
    private static final char ZERO_WIDTH_JOINER = 0x200D;

    private Runs() {}

    /** Whether another mark follows, other than the dots that open {@code .NET} or {@code ...and}. */
    static boolean goesOn(Window window, int position, int boundary) {
        int following = Window.isBlank(window.at(boundary)) ? boundary + 1 : boundary;
        char c = window.at(following);
        if (!Chars.is(c, Chars.TERMINAL)) {
            return MarkSet.canonical(window.codePointAt(following)) == MarkSet.canonical(window.codePointAt(position));
        }
        int dotsEnd = following;
        while (window.at(dotsEnd) == '.' || window.at(dotsEnd) == '…') {
            dotsEnd++;
        }
        return following == boundary || !Chars.is(window.at(dotsEnd), Chars.ALPHANUMERIC);
    }

    static boolean cutsGrapheme(Window window, int boundary, int gapEnd) {
        if (gapEnd == boundary) {
            return window.before(boundary) == ZERO_WIDTH_JOINER && window.at(boundary) != Window.EDGE;
        }
        char c = window.at(gapEnd);
        boolean joinsSpace = (Chars.of(c) & (Chars.EXTEND | Chars.INVISIBLE)) == Chars.EXTEND
                || (Character.isHighSurrogate(c) && Chars.extendsGrapheme(window.codePointAt(gapEnd)));
        return joinsSpace && !Chars.is(window.before(gapEnd), Chars.NEWLINE);
    }

    /** The kind of a run that holds both. */
    static int combine(int left, int right) {
        if (left == '?' || right == '?') {
            return '?';
        }
        if (left == '!' || right == '!') {
            return '!';
        }
        return left == '。' || right == '。' ? '。' : '…';
    }
}
