package org.teleia.text;

/** What a line break is, and what a blank line is. Rules, options and paragraph numbers all count them here. */
public final class Newlines {
    public static final String CHARACTERS = "\n\u000b\f\r\u0085\u2028\u2029";
    /** Whitespace with so many line breaks holds a blank line. */
    public static final int BLANK_LINE = 2;

    private static final char PARAGRAPH_SEPARATOR = 0x2029;
    private static final boolean[] TABLE = new boolean[Character.MAX_VALUE + 1];

    static {
        for (int i = 0; i < CHARACTERS.length(); i++) {
            TABLE[CHARACTERS.charAt(i)] = true;
        }
    }

    private Newlines() {}

    public static boolean is(char c) {
        return TABLE[c];
    }

    /** Whether one is among the eight characters from the position on. Testing them at once spares seven branches. */
    @SuppressWarnings("ShortCircuitBoolean")
    static boolean inEight(char[] text, int from) {
        return TABLE[text[from]] | TABLE[text[from + 1]] | TABLE[text[from + 2]] | TABLE[text[from + 3]]
                | TABLE[text[from + 4]] | TABLE[text[from + 5]] | TABLE[text[from + 6]] | TABLE[text[from + 7]];
    }

    /** How many line breaks a character adds towards a blank line. A new page may start inside a paragraph. */
    public static int count(char c, char before) {
        if (c == PARAGRAPH_SEPARATOR) {
            return BLANK_LINE;
        }
        return is(c) && c != '\f' && !(c == '\n' && before == '\r') ? 1 : 0;
    }

    /** Whether the whitespace from the position on holds a blank line. It reads no further than it must. */
    public static boolean blankLineAt(Window window, int position) {
        int breaks = 0;
        int i = position;
        for (; breaks < BLANK_LINE && Chars.isSpace(window.at(i)); i++) {
            breaks += count(window.at(i), window.before(i));
        }
        return isBlankLine(breaks, window.isCutAt(i));
    }

    /** Whether whitespace with so many line breaks holds one. A line that is blank to the end of reach counts. */
    public static boolean isBlankLine(int breaks, boolean runsOutOfReach) {
        return breaks >= BLANK_LINE || (breaks > 0 && runsOutOfReach);
    }
}
