package org.teleia.text;

/**
 * The text within reach of one decision. Whatever lies further away reads as the edge of the text, so a decision
 * depends on a bounded stretch and on no other decision: that makes one pass, streaming and threads exact.
 */
public final class Window {
    /** How far a decision looks to either side of its mark or line break, in UTF-16 units. */
    public static final int REACH = 240;
    /** What positions out of reach read as; it is neither letter nor space nor sign. */
    public static final char EDGE = '\uffff';

    public static final String LINE_BREAKS = "\n\u000b\f\r\u0085\u2028\u2029";

    private static final char[] EMPTY = {};
    private static final boolean[] NEWLINES = new boolean[Character.MAX_VALUE + 1];

    static {
        for (int i = 0; i < LINE_BREAKS.length(); i++) {
            NEWLINES[LINE_BREAKS.charAt(i)] = true;
        }
    }

    char[] chars = EMPTY;
    int floor;
    private int ceiling;
    private int reachEnd;
    private boolean seesStart;
    private boolean moreToCome;
    private boolean starved;

    public void centre(Text text, int position) {
        if (chars != text.chars) {
            chars = text.chars;
        }
        floor = Math.max(0, position - REACH);
        seesStart = position < REACH;
        boolean cut = text.limit - position < REACH;
        ceiling = cut ? text.limit : position + REACH;
        reachEnd = position + REACH;
        moreToCome = cut && !text.complete;
        starved = false;
    }

    /** Whether something was read that has not arrived yet, so that the decision must be made again later. */
    public boolean starved() {
        return starved;
    }

    /** The first position within reach. */
    public int floor() {
        return floor;
    }

    /** Whether the floor is the start of the text, not just the end of reach. */
    public boolean seesStart() {
        return seesStart;
    }

    /** The character at a position at or after the floor. */
    public char at(int position) {
        if (position < ceiling) {
            return chars[position];
        }
        starved |= moreToCome;
        return EDGE;
    }

    /** The character just before a position that has been reached. */
    public char before(int position) {
        return position > floor ? chars[position - 1] : EDGE;
    }

    public int codePointAt(int position) {
        char c = at(position);
        if (Character.isHighSurrogate(c) && Character.isLowSurrogate(at(position + 1))) {
            return Character.toCodePoint(c, at(position + 1));
        }
        return c;
    }

    /** Moves forward over characters that have any of the {@link Chars} flags. */
    public int skip(int position, int flags) {
        int i = position;
        while (Chars.is(at(i), flags)) {
            i++;
        }
        return i;
    }

    public int skipBack(int position, int flags) {
        int i = position;
        while (Chars.is(before(i), flags)) {
            i--;
        }
        return i;
    }

    /** Moves forward over spaces within the line. */
    public int skipBlanks(int position) {
        int i = position;
        while (isBlank(at(i))) {
            i++;
        }
        return i;
    }

    public int skipBlanksBack(int position) {
        int i = position;
        while (isBlank(before(i))) {
            i--;
        }
        return i;
    }

    /** Whether a line starts at the position, as far as can be seen. */
    public boolean startsLine(int position) {
        return position == floor ? seesStart : isNewline(chars[position - 1]);
    }

    /** The start of the line that holds the position, or the floor. */
    public int lineStart(int position) {
        int i = position;
        while (i - 8 >= floor && !holdsNewline(chars, i - 8)) {
            i -= 8;
        }
        while (i > floor && !isNewline(chars[i - 1])) {
            i--;
        }
        return i;
    }

    /** Where the character last stands before the position; or -1. */
    public int lastIndexOf(char c, int position) {
        int i = position - 1;
        while (i >= floor && chars[i] != c) {
            i--;
        }
        return i < floor ? -1 : i;
    }

    /** The next line break, or the end of reach. */
    public int lineEnd(int position) {
        int i = position;
        while (i + 8 <= ceiling && !holdsNewline(chars, i)) {
            i += 8;
        }
        while (i < ceiling && !isNewline(chars[i])) {
            i++;
        }
        starved |= i >= ceiling && moreToCome;
        return i;
    }

    /** Testing eight characters at once spares seven branches. */
    @SuppressWarnings("ShortCircuitBoolean")
    private static boolean holdsNewline(char[] text, int from) {
        return NEWLINES[text[from]] | NEWLINES[text[from + 1]] | NEWLINES[text[from + 2]] | NEWLINES[text[from + 3]]
                | NEWLINES[text[from + 4]] | NEWLINES[text[from + 5]] | NEWLINES[text[from + 6]]
                | NEWLINES[text[from + 7]];
    }

    /** Whether the position lies past all that can be read. */
    public boolean isBeyond(int position) {
        starved |= position >= ceiling && moreToCome;
        return position >= ceiling;
    }

    /** Whether the position is the end of reach, and not merely that of the text. */
    public boolean isCutAt(int position) {
        return position >= reachEnd;
    }

    public static boolean isNewline(char c) {
        return NEWLINES[c];
    }

    public static boolean isBlank(char c) {
        return (Chars.of(c) & (Chars.SPACE | Chars.NEWLINE)) == Chars.SPACE;
    }
}
