package org.teleia.annotate;

import java.util.List;
import org.teleia.annotate.FeatureValues.Before;
import org.teleia.annotate.FeatureValues.Inner;
import org.teleia.annotate.FeatureValues.Script;
import org.teleia.text.Chars;
import org.teleia.text.Sign;
import org.teleia.text.Newlines;
import org.teleia.text.Window;

/** Measures the punctuation to the left of a mark and of its word. */
public final class LeftSide {
    /** How far before a mark its script is looked for. */
    public static final int FURTHEST_LETTER = 16;

    private static final int LONGEST_GAP = 8;
    /** Unicode's blocks in their order, and where each ends. Java's own table of scripts is slow to load. */
    private static final List<Script> BLOCKS = List.of(Script.LATIN, Script.GREEK, Script.CYRILLIC, Script.ARMENIAN,
            Script.HEBREW, Script.ARABIC, Script.OTHER, Script.INDIC, Script.OTHER, Script.ETHIOPIC, Script.OTHER,
            Script.LATIN, Script.GREEK);
    private static final String BLOCK_ENDS =
            "\u0370\u0400\u0530\u0590\u0600\u0700\u0900\u0e00\u1200\u13a0\u1e00\u1f00\u2000";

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

    static Script script(Window window, int markStart) {
        for (int i = markStart; i > Math.max(window.floor(), markStart - FURTHEST_LETTER); i--) {
            char c = window.before(i);
            if (Chars.is(c, Chars.IDEOGRAPH)) {
                return Script.HAN;
            }
            if (Chars.is(c, Chars.LETTER)) {
                return scriptOfBlock(c);
            }
        }
        return Script.NONE;
    }

    /** The script of a letter that is no ideograph. */
    public static Script scriptOfBlock(char c) {
        int block = 0;
        while (block < BLOCK_ENDS.length() && c >= BLOCK_ENDS.charAt(block)) {
            block++;
        }
        return block < BLOCKS.size() ? BLOCKS.get(block) : Script.OTHER;
    }

    static Before before(Window window, int wordStart) {
        int start = window.skipBack(wordStart, Chars.EXTEND);
        while (window.before(start) == '*') {
            start = window.skipBack(start - 1, Chars.EXTEND);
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
        int end = window.skipBack(start, Chars.SPACE | Chars.EXTEND);
        if (end == window.floor() || window.before(end) == '#' || startsParagraph(window, start)) {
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

    private static boolean startsParagraph(Window window, int start) {
        return Newlines.is(window.before(window.skipBlanksBack(start)))
                && LinePolicy.BLANK.endsSentence(window, window.skipBack(start, Chars.SPACE));
    }
}
