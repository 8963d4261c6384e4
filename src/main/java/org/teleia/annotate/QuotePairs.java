package org.teleia.annotate;

import org.teleia.annotate.Traits.Break;
import org.teleia.text.Chars;
import org.teleia.text.Sign;
import org.teleia.text.Window;

/**
 * Tells whether a quote closes, where its shape and its spaces do not say. Straight quotes alternate, so they are
 * counted from the nearest place where the side is sure: an edge of the paragraph, or a quote whose spaces do say.
 */
final class QuotePairs {
    private enum Side { OPENS, CLOSES, UNKNOWN }

    private QuotePairs() {
    }

    /** Whether the {@code "} at the position closes. With no sure place in reach, it does if another precedes it. */
    static boolean straightQuoteCloses(Window window, int position) {
        Side side = countBack(window, position);
        side = side == Side.UNKNOWN ? countForward(window, position) : side;
        return side == Side.UNKNOWN ? window.lastIndexOf('"', position) >= 0 : side == Side.CLOSES;
    }

    /** Whether a {@code „} earlier in the paragraph is open, so that the {@code “} at the position closes it. */
    static boolean followsLowQuote(Window window, int position) {
        for (int i = position - 1; i >= window.floor() && window.at(i) != '“' && !partsParagraphs(window, i); i--) {
            if (window.at(i) == '„') {
                return true;
            }
        }
        return false;
    }

    private static Side countBack(Window window, int position) {
        boolean odd = false;
        for (int i = position - 1; i >= window.floor(); i--) {
            if (partsParagraphs(window, i)) {
                return closesIf(odd);
            }
            if (window.at(i) == '"') {
                Side side = sideBySpaces(window, i);
                if (side != Side.UNKNOWN || mayBeInches(window, i)) {
                    return side == Side.UNKNOWN ? side : closesIf(odd ^ side == Side.OPENS);
                }
                odd = !odd;
            }
        }
        return window.seesStart() ? closesIf(odd) : Side.UNKNOWN;
    }

    private static Side countForward(Window window, int position) {
        boolean even = true;
        int i = position + 1;
        for (; !window.isBeyond(i); i++) {
            if (partsParagraphs(window, i)) {
                return closesIf(even);
            }
            if (window.at(i) == '"') {
                Side side = sideBySpaces(window, i);
                if (side != Side.UNKNOWN || mayBeInches(window, i)) {
                    return side == Side.UNKNOWN ? side : closesIf(even ^ side == Side.CLOSES);
                }
                even = !even;
            }
        }
        return window.isCutAt(i) ? Side.UNKNOWN : closesIf(even);
    }

    private static Side sideBySpaces(Window window, int quote) {
        char before = window.before(quote);
        char after = window.at(quote + 1);
        if (Chars.isSpace(before) || Chars.sign(before) == Sign.COLON || Chars.sign(before) == Sign.OPEN_BRACKET) {
            return Chars.is(after, Chars.ALPHANUMERIC) ? Side.OPENS : Side.UNKNOWN;
        }
        boolean endsWord = Chars.isSpace(after) || Chars.sign(after) == Sign.COMMA || after == '。';
        return endsWord && before != Window.EDGE ? Side.CLOSES : Side.UNKNOWN;
    }

    /** A count that passes {@code 5"} may be off by one. */
    private static boolean mayBeInches(Window window, int quote) {
        return Chars.is(window.before(quote), Chars.DIGIT);
    }

    private static boolean partsParagraphs(Window window, int position) {
        return Window.isNewline(window.at(position))
                && Surroundings.breakIn(window, position, window.skip(position, Chars.SPACE)) == Break.BLANK;
    }

    private static Side closesIf(boolean closes) {
        return closes ? Side.CLOSES : Side.OPENS;
    }
}
