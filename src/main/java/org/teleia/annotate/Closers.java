package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.Close;
import org.teleia.text.Chars;
import org.teleia.text.Newlines;
import org.teleia.text.Sign;
import org.teleia.text.Window;

/** Finds what closes a sentence after its mark: quotes, brackets, footnote marks and emoji. */
final class Closers {
    private static final int LONGEST_NOTE = 24;

    private Closers() {}

    /** The kind of the first of the closers that stand between a mark and the end of its candidate. */
    static Close first(Window window, int markEnd, int end) {
        int start = end == markEnd ? end : skipExtenders(window, markEnd);
        start = start >= end ? end : window.skip(start, Chars.SPACE | Chars.INVISIBLE);
        if (start >= end) {
            return Close.NONE;
        }
        char c = window.at(start);
        return switch (Chars.sign(c)) {
            case CLOSE_BRACKET -> Close.BRACKET;
            case CLOSE_QUOTE, QUOTE -> Close.QUOTE;
            case OPEN_BRACKET, SUPERSCRIPT, STAR -> Close.NOTE;
            default -> Chars.is(c, Chars.DIGIT) ? Close.NOTE : Close.EMOJI;
        };
    }

    /**
     * The position after all the closers that follow a mark.
     *
     * @param acrossLines whether to take a closer that wrapping has moved to the next line
     */
    static int end(Window window, int markEnd, boolean acrossLines) {
        int end = skipExtenders(window, markEnd);
        int noteEnd = bareNoteEnd(window, end);
        if (noteEnd > end) {
            return noteEnd;
        }
        while (true) {
            int start = window.skipBlanks(end);
            start = acrossLines && Newlines.is(window.at(start)) ? wrappedCloser(window, start) : start;
            int next = closerEnd(window, start, start > end);
            if (next == start) {
                return end;
            }
            end = skipExtenders(window, next);
        }
    }

    /** The start of the next line, if a closing quote or bracket stands there; or else the line break itself. */
    private static int wrappedCloser(Window window, int lineBreak) {
        int first = window.at(lineBreak) == '\r' && window.at(lineBreak + 1) == '\n' ? lineBreak + 2 : lineBreak + 1;
        char c = window.at(first);
        boolean closes = Chars.sign(c) == Sign.CLOSE_QUOTE || Chars.sign(c) == Sign.CLOSE_BRACKET || c == '»';
        return closes && window.at(lineBreak) != 0x2029 ? first : lineBreak;
    }

    static int skipExtenders(Window window, int position) {
        int i = window.skip(position, Chars.EXTEND);
        while (Character.isHighSurrogate(window.at(i)) && Chars.extendsGrapheme(window.codePointAt(i))) {
            i = window.skip(i + 1, Chars.EXTEND);
        }
        return i;
    }

    /**
     * The end of the closer at the position, or the position itself if there is none.
     *
     * @param spaced whether a space sets it off, as in French
     */
    static int closerEnd(Window window, int position, boolean spaced) {
        char c = window.at(position);
        int after = position + 1;
        return switch (Chars.sign(c)) {
            case CLOSE_BRACKET -> after;
            case SUPERSCRIPT -> spaced ? position : after;
            case EMOJI -> spaced && emojiOpensWord(window, position) ? position : after;
            // Swedish and Finnish open with the closing quote, but Chinese never.
            case CLOSE_QUOTE -> spaced && c < 0x3000 && opensWord(window, position)
                    && !Chars.is(window.at(after), Chars.IDEOGRAPH) ? position : after;
            case QUOTE -> spaced ? closesAfterSpace(window, position) ? after + (c == '\'' ? 1 : 0) : position
                    : !opensWord(window, position) || (c == '"' && Quotations.isOpenAt(window, position)) ? after
                    : position;
            case STAR -> spaced || opensWord(window, position) ? position : after;
            case OPEN_BRACKET -> bracketedNoteEnd(window, position, !spaced);
            case COMMA -> !spaced && Chars.sign(window.at(after)) == Sign.SUPERSCRIPT ? after
                    : emoticonEnd(window, position);
            case COLON -> emoticonEnd(window, position);
            default -> spaced && Chars.is(c, Chars.INVISIBLE) ? invisibleEnd(window, position) : position;
        };
    }

    /** Direction marks that touch no word would otherwise start the next sentence, or be one. */
    private static int invisibleEnd(Window window, int position) {
        int end = window.skip(position, Chars.INVISIBLE);
        return Chars.isSpace(window.at(end)) || window.at(end) == Window.EDGE ? end : position;
    }

    /** One that stands apart from the mark and touches the next word is that word's bullet. */
    private static boolean emojiOpensWord(Window window, int position) {
        int i = position;
        while (Chars.sign(window.at(i)) == Sign.EMOJI) {
            i = window.skip(i + 1, Chars.EXTEND);
        }
        return Chars.is(window.at(i), Chars.UPPER | Chars.DIGIT);
    }

    private static boolean closesAfterSpace(Window window, int position) {
        char c = window.at(position);
        if (opensWord(window, position) || window.at(position + 1) == '.' || window.at(position + 1) == '…') {
            return c == '»' && !opensWord(window, position);
        }
        return c == '»' || c == '›' || (c == '\'' && window.at(position + 1) == '\'')
                || ((c == '"' || c == '“') && Quotations.isOpenAt(window, position));
    }

    /** Whether the run of quotes or stars at the position leads straight into a word. */
    private static boolean opensWord(Window window, int position) {
        int i = position + 1;
        while (Chars.sign(window.at(i)) == Sign.QUOTE || Chars.sign(window.at(i)) == Sign.STAR) {
            i++;
        }
        char c = window.at(i);
        Sign sign = Chars.sign(c);
        return Chars.is(c, Chars.ALPHANUMERIC) || sign == Sign.INVERTED || sign == Sign.OPEN_QUOTE
                || (sign == Sign.OPEN_BRACKET && bracketedNoteEnd(window, i, false) == i);
    }

    /**
     * The end of {@code [7]}, {@code [2, 5]}, {@code [^name]} or {@code 【2†source】}; with {@code worded}, also of
     * {@code [citation needed]}.
     */
    private static int bracketedNoteEnd(Window window, int position, boolean worded) {
        char open = window.at(position);
        if (open != '[' && open != '【') {
            return position;
        }
        int content = worded ? Chars.DIGIT | Chars.LOWER : Chars.DIGIT;
        char first = window.at(position + 1);
        boolean named = open == '[' ? first == '^' : Chars.is(first, Chars.DIGIT);
        if (!named && (open != '[' || !Chars.is(first, content))) {
            return position;
        }
        boolean anyText = named && open == '[';
        for (int i = position + 2; i <= position + LONGEST_NOTE; i++) {
            char c = window.at(i);
            if (c == (open == '[' ? ']' : '】')) {
                return i + 1;
            }
            // A chat model names its source after a dagger.
            anyText |= named && c == '†';
            if (anyText ? Newlines.is(c) || c == Window.EDGE : !Chars.is(c, (named ? Chars.DIGIT : content)
                    | Chars.EXTEND) && !Window.isBlank(c) && c != ',' && c != '-' && c != '–' && !(named && c == ':')) {
                break;
            }
        }
        return position;
    }

    /** The end of footnote numbers that lost their superscript: {@code sunlight.12,13 Museums}. */
    private static int bareNoteEnd(Window window, int position) {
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
                && Chars.is(window.at(window.skipSpace(end)), Chars.UPPER);
        return note ? end : position;
    }

    /** The end of {@code :)} or {@code ;-)} and their kin, or the position itself. */
    static int emoticonEnd(Window window, int position) {
        char eyes = window.at(position);
        if (eyes != ':' && eyes != ';') {
            return position;
        }
        int mouth = window.at(position + 1) == '-' ? position + 2 : position + 1;
        boolean face = "()DP".indexOf(window.at(mouth)) >= 0 && !Chars.is(window.at(mouth + 1), Chars.ALPHANUMERIC);
        return face ? mouth + 1 : position;
    }
}
