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

    private static final char[] EMPTY = {};

    char[] chars = EMPTY;
    int floor;
    private int ceiling;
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

    public static boolean isBlank(char c) {
        return (Chars.of(c) & (Chars.SPACE | Chars.NEWLINE)) == Chars.SPACE;
    }
}
