package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.Enclosure;
import org.teleia.text.Chars;
import org.teleia.text.Newlines;
import org.teleia.text.Sign;
import org.teleia.text.Window;

/**
 * Which quotes open, which close, and so where a quotation is open. Closers, the feature {@code enclosed} and
 * {@code --quotes keep} all ask here.
 */
public final class Quotations {
    private enum Side { OPENS, CLOSES, UNKNOWN }

    /** The brackets and curved quotes that {@link #enclosure} counts. */
    private static final boolean[] ENCLOSING = Window.tableOf(")]）([（”»」«„「“");

    private Quotations() {}

    /** Whether the quote at the position stands where one may open. */
    public static boolean mayOpen(Window window, int position) {
        char c = window.at(position);
        char before = orSpace(window.before(position));
        char after = orSpace(window.at(position + 1));
        Sign signBefore = Chars.sign(before);
        boolean startsWord = Chars.is(before, Chars.SPACE | Chars.IDEOGRAPH) || signBefore == Sign.OPEN_BRACKET
                || signBefore == Sign.DASH || signBefore == Sign.COLON || (c != '”' && before >= 0x3000)
                || (signBefore.isQuote() && Chars.is(after, Chars.ALPHANUMERIC));
        return startsWord && !(c == '”' && Chars.is(before, Chars.IDEOGRAPH)) && (c == '«' || !Chars.isSpace(after));
    }

    /** Whether it stands where one may close. Without spaces, as in Chinese, it may do either. */
    public static boolean mayClose(Window window, int position) {
        char c = window.at(position);
        char before = window.before(position);
        char after = window.at(position + 1);
        if (Chars.is(after, Chars.LETTER | Chars.DIGIT) && before < 0x3000) {
            return false;
        }
        if (c == '\'' || c == '’') {
            // After a letter it may be an apostrophe, unless the sentence ends there.
            return Chars.is(before, Chars.TERMINAL) || before == ','
                    || (!Chars.isSpace(before) && Chars.is(after, Chars.TERMINAL) && !mayBeUnit(window, position));
        }
        return c == '»' || c == '”' || !Chars.isSpace(before);
    }

    /**
     * Whether a quotation is open for the {@code "} or {@code “} at the position to close. Straight quotes alternate,
     * so they are counted from the nearest sure place: an edge of the paragraph, or a quote whose side is sure.
     */
    static boolean isOpenAt(Window window, int position) {
        if (window.at(position) == '“') {
            int i = position - 1;
            while (i >= window.floor() && window.at(i) != '„' && window.at(i) != '“' && !partsParagraphs(window, i)) {
                i--;
            }
            return i >= window.floor() && window.at(i) == '„';
        }
        Side side = count(window, position, -1);
        side = side == Side.UNKNOWN ? count(window, position, 1) : side;
        return side == Side.UNKNOWN ? nearestQuoteIsBefore(window, position) : side == Side.CLOSES;
    }

    /** With no sure place in reach, a quote is taken to pair with its nearest neighbour. */
    private static boolean nearestQuoteIsBefore(Window window, int position) {
        int before = window.lastIndexOf('"', position);
        for (int i = position + 1; before >= 0 && i - position < position - before; i++) {
            if (window.at(i) == '"') {
                return false;
            }
        }
        return before >= 0;
    }

    /** The nearest bracket or curved quote that is open at the position. */
    static Enclosure enclosure(Window window, int position) {
        int brackets = 0;
        int quotes = 0;
        int from = Math.max(window.floor(), position - Brackets.LONGEST);
        for (int i = window.lastOf(ENCLOSING, from, position); i >= from; i = window.lastOf(ENCLOSING, from, i)) {
            switch (window.at(i)) {
                case ')', ']', '）' -> brackets--;
                case '(', '[', '（' -> brackets++;
                case '”', '»', '」', '«', '„', '「', '“' -> quotes += sureSide(window, i) == Side.OPENS ? 1 : -1;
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

    /** The side of a curved quote by its shape, and of a straight one where its spaces leave no doubt. */
    private static Side sureSide(Window window, int quote) {
        char c = window.at(quote);
        if (c != '"' && c != '“') {
            return closesIf(c == '”' || c == '»' || c == '」');
        }
        char before = window.before(quote);
        char after = window.at(quote + 1);
        if (c == '“') {
            return closesIf(!Chars.is(after, Chars.ALPHANUMERIC));
        }
        if (Chars.isSpace(before) || Chars.sign(before) == Sign.COLON || Chars.sign(before) == Sign.OPEN_BRACKET) {
            return Chars.is(after, Chars.ALPHANUMERIC) ? Side.OPENS : Side.UNKNOWN;
        }
        boolean endsWord = Chars.isSpace(after) || Chars.sign(after) == Sign.COMMA || after == '。';
        return endsWord && before != Window.EDGE ? Side.CLOSES : Side.UNKNOWN;
    }

    /** The side of a straight quote, by counting back (with a step of -1) or forward to a sure place. */
    private static Side count(Window window, int position, int step) {
        // What it is if no quotation is open at the sure place.
        boolean closes = step > 0;
        int i = position + step;
        for (; i >= window.floor() && !window.isBeyond(i); i += step) {
            if (partsParagraphs(window, i)) {
                return closesIf(closes);
            }
            if (window.at(i) == '"') {
                Side side = sureSide(window, i);
                if (side != Side.UNKNOWN || mayBeUnit(window, i)) {
                    return side == Side.UNKNOWN ? side
                            : closesIf(closes ^ side == (step > 0 ? Side.CLOSES : Side.OPENS));
                }
                closes = !closes;
            }
        }
        return (step > 0 ? window.isCutAt(i) : !window.seesStart()) ? Side.UNKNOWN : closesIf(closes);
    }

    /** As in {@code 5"} and {@code 6'}. */
    private static boolean mayBeUnit(Window window, int quote) {
        return Chars.is(window.before(quote), Chars.DIGIT);
    }

    private static boolean partsParagraphs(Window window, int position) {
        return Newlines.is(window.at(position)) && Newlines.blankLineAt(window, position);
    }

    private static Side closesIf(boolean closes) {
        return closes ? Side.CLOSES : Side.OPENS;
    }

    private static char orSpace(char c) {
        return c == Window.EDGE ? ' ' : c;
    }
}
