package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.After;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.annotate.FeatureValues.Open;
import org.teleia.text.Chars;
import org.teleia.text.Sign;
import org.teleia.text.Window;

/** Measures the punctuation around the word that follows a candidate. */
final class RightSide {
    private static final First[] FIRSTS = First.values();

    private RightSide() {}

    /** The kind of opener that the character is, if it stands between a sentence end and the next word. */
    static Open opener(Window window, int position) {
        char c = window.at(position);
        return switch (Chars.sign(c)) {
            // Two commas are typed for the low quote.
            case COMMA -> c == ',' && Chars.isSpace(window.before(position)) && window.at(position + 1) == ','
                    ? Open.QUOTE : Open.NONE;
            case OPEN_QUOTE, CLOSE_QUOTE, QUOTE -> Open.QUOTE;
            case OPEN_BRACKET -> Open.BRACKET;
            case DASH -> Open.DASH;
            case INVERTED -> Open.INVERTED;
            case STAR, BULLET, EMOJI -> Open.OTHER;
            default -> c == '.' || c == '…' ? Open.OTHER : Open.NONE;
        };
    }

    static int skipOpeners(Window window, int position) {
        int i = position;
        while (opener(window, i) != Open.NONE) {
            i = window.skip(window.at(i) == ',' ? i + 2 : i + 1, Chars.SPACE | Chars.EXTEND);
        }
        return i;
    }

    /** The kind of the first character after any whitespace and openers. */
    static First firstAt(Window window, int position) {
        return first(window, skipOpeners(window, window.skipSpace(position)));
    }

    static First first(Window window, int position) {
        char c = window.at(position);
        int entry = Chars.of(c);
        if ((entry & Chars.ALPHANUMERIC) != 0) {
            return FIRSTS[firstOfWord(entry)];
        }
        // A colon that opens a word is code, as in :func:`send` or :smile:.
        if (c == ':' && Chars.isSpace(window.before(position)) && Chars.is(window.at(position + 1), Chars.LOWER)) {
            return First.SYMBOL;
        }
        Sign sign = Chars.sign(c);
        if (sign == Sign.COMMA || sign == Sign.COLON || sign == Sign.CLOSE_BRACKET || (entry & Chars.TERMINAL) != 0) {
            return First.PUNCTUATION;
        }
        return c == Window.EDGE ? First.NONE : First.SYMBOL;
    }

    /** The index of that kind for a letter or digit, by its entry in {@link Chars}. The values go by their flags. */
    static int firstOfWord(int entry) {
        return Integer.numberOfTrailingZeros((entry & Chars.IDEOGRAPH) != 0 ? Chars.CASELESS : entry) + 1;
    }

    static After after(char c) {
        if (Chars.is(c, Chars.SPACE | Chars.ALPHANUMERIC) || c == Window.EDGE) {
            return After.SPACE;
        }
        if (Chars.is(c, Chars.TERMINAL)) {
            return c == '.' ? After.PERIOD : After.MARK;
        }
        return switch (Chars.sign(c)) {
            case COMMA -> After.COMMA;
            case COLON -> After.COLON;
            case CLOSE_BRACKET -> After.BRACKET;
            case DASH -> After.JOINER;
            default -> c == '\'' || c == '’' ? After.JOINER : After.OTHER;
        };
    }
}
