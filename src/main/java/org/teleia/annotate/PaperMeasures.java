package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.Punctuation;
import org.teleia.text.Chars;
import org.teleia.text.Window;
import org.teleia.text.Word;

/**
 * The paper's four features. It reads the token that holds the mark and the token after it, from space to space, and
 * parts each into a word and the punctuation at the word's ends.
 */
public final class PaperMeasures {
    /** Only so many characters of a token are read, from the mark's side on. */
    public static final int LONGEST = 48;


    /** Whether more letters follow in the mark's own token. */
    final boolean inside;
    final Part leftWord;
    final Part leftSigns;
    /** Runs across the space between the tokens. */
    final Part rightSigns;
    final Part rightWord;
    private final Window window;

    PaperMeasures(Window window, int markStart, int markEnd) {
        this.window = window;
        int start = markStart;
        while (markStart - start < LONGEST && isInToken(window.before(start))) {
            start--;
        }
        int wordEnd = lastLetterEnd(start, markStart);
        leftWord = new Part(window, firstLetter(start, wordEnd), wordEnd);
        leftSigns = new Part(window, wordEnd, markStart);

        int ownEnd = tokenEnd(markEnd);
        inside = firstLetter(markEnd, ownEnd) < ownEnd;
        int following = inside ? markEnd : window.skipSpace(ownEnd);
        int end = tokenEnd(following);
        int nextStart = firstLetter(following, end);
        rightSigns = new Part(window, markEnd, nextStart);
        rightWord = new Part(window, nextStart, lastLetterEnd(nextStart, end));
    }

    /** A word or a run of punctuation. Each measure is the index of its value, and leaves out accents and spaces. */
    record Part(Window window, int from, int to) {
        private static final int UNSEEN = Chars.EXTEND | Chars.SPACE;

        int length() {
            int length = 0;
            for (int i = from; i < to && length < Word.LONG; i++) {
                length += Chars.is(window.at(i), UNSEEN) ? 0 : 1;
            }
            return length;
        }

        int first() {
            return typeFrom(from, 1);
        }

        int last() {
            return typeFrom(to - 1, -1);
        }

        private int typeFrom(int position, int step) {
            for (int i = position; i >= from && i < to; i += step) {
                char c = window.at(i);
                if (!Chars.is(c, UNSEEN)) {
                    return Chars.is(c, Chars.ALPHANUMERIC) ? RightSide.firstOfWord(Chars.of(c)) : punctuation(c)
                            .ordinal();
                }
            }
            return 0;
        }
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
