package org.teleia.annotate;

import org.teleia.annotate.Traits.Punctuation;
import org.teleia.text.Chars;
import org.teleia.text.Window;

/**
 * The paper's four features. It reads the token that holds the mark and the token after it, from space to space, and
 * parts each into a word and the punctuation at the word's ends.
 */
public final class PaperMeasures {
    /** Only so many characters of a token are read, from the mark's side on. */
    public static final int LONGEST = 48;

    private static final int MEASURES = 3;
    private static final int LONG = 6;

    private final Window window;
    /** The left word runs from here to its end, and the left punctuation from there to the mark. */
    private final int wordStart;
    private final int wordEnd;
    private final int markStart;
    /** The right punctuation runs from here to the right word, across the space between the tokens. */
    private final int markEnd;
    private final int nextStart;
    private final int nextEnd;
    private final boolean inside;

    PaperMeasures(Window window, int markStart, int markEnd) {
        this.window = window;
        this.markStart = markStart;
        this.markEnd = markEnd;
        int start = markStart;
        while (markStart - start < LONGEST && isInToken(window.before(start))) {
            start--;
        }
        wordEnd = lastLetterEnd(start, markStart);
        wordStart = firstLetter(start, wordEnd);

        int ownEnd = tokenEnd(markEnd);
        inside = firstLetter(markEnd, ownEnd) < ownEnd;
        int following = inside ? markEnd : window.skip(ownEnd, Chars.SPACE);
        int end = tokenEnd(following);
        nextStart = firstLetter(following, end);
        nextEnd = lastLetterEnd(nextStart, end);
    }

    /** The index of the feature's value. */
    int trait(Feature feature) {
        if (feature == Feature.INSIDE) {
            return inside ? 1 : 0;
        }
        int index = feature.ordinal() - Feature.LEFT_WORD_LENGTH.ordinal();
        return switch (index / MEASURES) {
            case 0 -> measure(index % MEASURES, wordStart, wordEnd);
            case 1 -> measure(index % MEASURES, wordEnd, markStart);
            case 2 -> measure(index % MEASURES, markEnd, nextStart);
            default -> measure(index % MEASURES, nextStart, nextEnd);
        };
    }

    /** Measure 0 is the length, 1 the type of the first character, and 2 that of the last. */
    private int measure(int measure, int from, int to) {
        int length = 0;
        for (int i = 0; i < to - from && length < LONG; i++) {
            char c = window.at(measure == 2 ? to - 1 - i : from + i);
            if (!Chars.is(c, Chars.EXTEND | Chars.SPACE)) {
                if (measure > 0) {
                    return Chars.is(c, Chars.ALPHANUMERIC) ? RightSide.first(c).ordinal() : punctuation(c).ordinal();
                }
                length++;
            }
        }
        return length;
    }

    private static Punctuation punctuation(char c) {
        if (Chars.is(c, Chars.TERMINAL)) {
            return c == '.' ? Punctuation.PERIOD : Punctuation.MARK;
        }
        return switch (Chars.sign(c)) {
            case COMMA, COLON -> Punctuation.COMMA;
            case QUOTE, OPEN_QUOTE, CLOSE_QUOTE -> Punctuation.QUOTE;
            case OPEN_BRACKET -> Punctuation.OPEN;
            case CLOSE_BRACKET -> Punctuation.CLOSE;
            case DASH -> Punctuation.DASH;
            default -> Punctuation.OTHER;
        };
    }

    private int tokenEnd(int start) {
        int end = start;
        while (end - start < LONGEST && isInToken(window.at(end))) {
            end++;
        }
        return end;
    }

    private int firstLetter(int from, int to) {
        int i = from;
        while (i < to && !Chars.is(window.at(i), Chars.ALPHANUMERIC)) {
            i++;
        }
        return i;
    }

    private int lastLetterEnd(int from, int to) {
        int i = to;
        while (i > from && !Chars.is(window.before(i), Chars.ALPHANUMERIC)) {
            i--;
        }
        return i;
    }

    private static boolean isInToken(char c) {
        return c != Window.EDGE && !Chars.isSpace(c);
    }
}
