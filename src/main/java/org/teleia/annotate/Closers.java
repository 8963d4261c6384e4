package org.teleia.annotate;

import org.teleia.annotate.Traits.Close;
import org.teleia.text.Chars;
import org.teleia.text.Sign;
import org.teleia.text.Window;

/** Finds what closes a sentence after its mark: quotes, brackets, footnote marks and emoji. */
final class Closers {
    private static final int LONGEST_NOTE = 24;

    private final Window window;
    private final boolean acrossLines;
    private Close first = Close.NONE;
    /** Set on looking back for a quote, or at which capital follows; a {@link Glance} sees neither. */
    boolean odd;

    /** Across lines, it also takes a closer that wrapping has moved to the next. */
    Closers(Window window, boolean acrossLines) {
        this.acrossLines = acrossLines;
        this.window = window;
    }

    /** The kind of the first closer that the last {@link #skip} passed. */
    Close first() {
        return first;
    }

    /** The position after all the closers that follow the mark that ends at the given position. */
    int skip(int markEnd) {
        first = Close.NONE;
        if (Chars.is(window.at(window.at(markEnd) <= ' ' ? markEnd + 1 : markEnd), Chars.LETTER | Chars.IDEOGRAPH)
                && !Character.isSurrogate(window.at(markEnd))) {
            // No closer starts with a letter, and this is by far the commonest case.
            return markEnd;
        }
        int end = skipExtenders(markEnd);
        int noteEnd = bareNoteEnd(end);
        if (noteEnd > end) {
            first = Close.NOTE;
            return noteEnd;
        }
        while (true) {
            int start = window.skipBlanks(end);
            start = acrossLines && Window.isNewline(window.at(start)) ? wrappedCloser(start) : start;
            int next = start == end ? attachedEnd(start) : spacedEnd(start);
            if (next == start) {
                return end;
            }
            if (first == Close.NONE) {
                first = kindAt(start);
            }
            end = skipExtenders(next);
        }
    }

    /** The start of the next line, if a closing quote or bracket stands there; or else the line break itself. */
    private int wrappedCloser(int lineBreak) {
        int first = window.at(lineBreak) == '\r' && window.at(lineBreak + 1) == '\n' ? lineBreak + 2 : lineBreak + 1;
        char c = window.at(first);
        boolean closes = Chars.sign(c) == Sign.CLOSE_QUOTE || Chars.sign(c) == Sign.CLOSE_BRACKET || c == '»';
        return closes && window.at(lineBreak) != 0x2029 ? first : lineBreak;
    }

    private int skipExtenders(int position) {
        int i = window.skip(position, Chars.EXTEND);
        while (Character.isHighSurrogate(window.at(i)) && Chars.extendsGrapheme(window.codePointAt(i))) {
            i = window.skip(i + 1, Chars.EXTEND);
        }
        return i;
    }

    private Close kindAt(int position) {
        return switch (Chars.sign(window.at(position))) {
            case CLOSE_BRACKET -> Close.BRACKET;
            case CLOSE_QUOTE, QUOTE -> Close.QUOTE;
            case OPEN_BRACKET, SUPERSCRIPT, STAR -> Close.NOTE;
            default -> Close.EMOJI;
        };
    }

    /** The end of a closer that touches the mark, or the position itself if there is none. */
    private int attachedEnd(int position) {
        char c = window.at(position);
        return switch (Chars.sign(c)) {
            case CLOSE_BRACKET, CLOSE_QUOTE, SUPERSCRIPT, EMOJI -> position + 1;
            case QUOTE -> !opensWord(position) || closesUnspacedQuotation(position) ? position + 1 : position;
            case STAR -> opensWord(position) ? position : position + 1;
            case OPEN_BRACKET -> bracketedNoteEnd(position, true);
            case COMMA -> Chars.sign(window.at(position + 1)) == Sign.SUPERSCRIPT
                    ? position + 1 : emoticonEnd(position);
            case COLON -> emoticonEnd(position);
            default -> position;
        };
    }

    /** The end of a closer set off by a space, as in French, or the position itself if there is none. */
    private int spacedEnd(int position) {
        char c = window.at(position);
        return switch (Chars.sign(c)) {
            case CLOSE_BRACKET -> position + 1;
            case EMOJI -> emojiOpensWord(position) ? position : position + 1;
            // Swedish and Finnish open with the closing quote, but Chinese never; Danish opens with ».
            case CLOSE_QUOTE -> c < 0x3000 && opensWord(position)
                    && !Chars.is(window.at(position + 1), Chars.IDEOGRAPH) ? position : position + 1;
            case QUOTE -> closesAfterSpace(position) ? position + (c == '\'' ? 2 : 1) : position;
            case OPEN_BRACKET -> bracketedNoteEnd(position, false);
            case COMMA, COLON -> emoticonEnd(position);
            default -> position;
        };
    }

    /** One that stands apart from the mark and touches the next word is that word's bullet. */
    private boolean emojiOpensWord(int position) {
        int i = position;
        while (Chars.sign(window.at(i)) == Sign.EMOJI) {
            i = window.skip(i + 1, Chars.EXTEND);
        }
        return Chars.is(window.at(i), Chars.UPPER | Chars.DIGIT);
    }

    private boolean closesAfterSpace(int position) {
        char c = window.at(position);
        if (opensWord(position) || window.at(position + 1) == '.' || window.at(position + 1) == '…') {
            return c == '»' && !opensWord(position);
        }
        return c == '»' || c == '›' || (c == '\'' && window.at(position + 1) == '\'')
                || (c == '"' && isInQuotation(position)) || (c == '“' && followsLowQuote(position));
    }

    /** Whether the run of quotes or stars at the position leads straight into a word. */
    private boolean opensWord(int position) {
        int i = position + 1;
        while (Chars.sign(window.at(i)) == Sign.QUOTE || Chars.sign(window.at(i)) == Sign.STAR) {
            i++;
        }
        char c = window.at(i);
        Sign sign = Chars.sign(c);
        return Chars.is(c, Chars.ALPHANUMERIC) || sign == Sign.INVERTED || sign == Sign.OPEN_QUOTE
                || (sign == Sign.OPEN_BRACKET && bracketedNoteEnd(i, false) == i);
    }

    /** Without spaces, only the count of the straight quotes before it tells whether one closes. */
    private boolean closesUnspacedQuotation(int position) {
        return window.at(position) == '"' && isInQuotation(position);
    }

    private boolean isInQuotation(int position) {
        odd = true;
        return QuotePairs.straightQuoteCloses(window, position);
    }

    private boolean followsLowQuote(int position) {
        odd = true;
        return QuotePairs.followsLowQuote(window, position);
    }

    /** The end of {@code [7]} or {@code [2, 5]}; with {@code worded}, also of {@code [citation needed]}. */
    private int bracketedNoteEnd(int position, boolean worded) {
        int content = worded ? Chars.DIGIT | Chars.LOWER : Chars.DIGIT;
        if (window.at(position) != '[' || !Chars.is(window.at(position + 1), content)) {
            return position;
        }
        for (int i = position + 2; i <= position + LONGEST_NOTE; i++) {
            char c = window.at(i);
            if (c == ']') {
                return i + 1;
            }
            if (!Chars.is(c, content | Chars.EXTEND) && !Window.isBlank(c) && c != ',' && c != '-' && c != '–') {
                break;
            }
        }
        return position;
    }

    /** The end of footnote numbers that lost their superscript: {@code sunlight.12,13 Museums}. */
    private int bareNoteEnd(int position) {
        if (!Chars.is(window.at(position), Chars.DIGIT) || window.before(position) != '.'
                || !Chars.is(window.before(position - 1), Chars.LOWER | Chars.EXTEND)) {
            return position;
        }
        int end = position - 1;
        do {
            int digits = end + 1;
            end = window.skip(digits, Chars.DIGIT);
            if (end == digits || end - digits > 2) {
                return position;
            }
        } while (",-–".indexOf(window.at(end)) >= 0);
        if (!Chars.isSpace(window.at(end))) {
            return position;
        }
        int wordStart = window.skipBack(position - 1, Chars.LOWER | Chars.EXTEND);
        int letters = 0;
        for (int i = wordStart; i < position - 1; i++) {
            letters += Chars.is(window.at(i), Chars.LOWER) ? 1 : 0;
        }
        boolean note = letters > 4 && Chars.isSpace(window.before(wordStart))
                && Chars.is(window.at(window.skip(end, Chars.SPACE)), Chars.UPPER);
        return note ? end : position;
    }

    /** The end of {@code :)} or {@code ;-)} and their kin, or the position itself. */
    int emoticonEnd(int position) {
        char eyes = window.at(position);
        if (eyes != ':' && eyes != ';') {
            return position;
        }
        int mouth = window.at(position + 1) == '-' ? position + 2 : position + 1;
        odd |= Chars.is(window.at(mouth), Chars.UPPER);
        boolean face = "()DP".indexOf(window.at(mouth)) >= 0 && !Chars.is(window.at(mouth + 1), Chars.ALPHANUMERIC);
        return face ? mouth + 1 : position;
    }
}
