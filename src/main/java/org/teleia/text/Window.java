package org.teleia.text;

/**
 * The text within reach of one decision. Whatever lies further away reads as the edge of the text, so a decision
 * depends on a bounded part and on no other decision: that makes one pass, streaming and threads exact.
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
    private int centre;
    private boolean moreIsToCome;
    private boolean needsMoreText;

    public void centre(Text text, int position) {
        if (chars != text.chars) {
            chars = text.chars;
        }
        centre = position;
        floor = Math.max(0, position - REACH);
        ceiling = Math.min(text.limit, position + REACH);
        moreIsToCome = text.limit - position < REACH && !text.complete;
        needsMoreText = false;
    }

    /** Whether something was read that has not arrived yet, so that the decision must be made again later. */
    public boolean needsMoreText() {
        return needsMoreText;
    }

    /** The first position within reach. */
    public int floor() {
        return floor;
    }

    /** Whether the floor is the start of the text, not just the end of reach. */
    public boolean seesStart() {
        return centre < REACH;
    }

    /** The character at a position at or after the floor. */
    public char at(int position) {
        if (position < ceiling) {
            return chars[position];
        }
        needsMoreText |= moreIsToCome;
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

    public int skipSpace(int position) {
        int i = position;
        while (Chars.isSpace(at(i))) {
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
        return position == floor ? seesStart() : Newlines.is(chars[position - 1]);
    }

    /** The start of the line that holds the position, or the floor. */
    public int lineStart(int position) {
        int i = position;
        while (i - 8 >= floor && !Newlines.inEight(chars, i - 8)) {
            i -= 8;
        }
        while (i > floor && !Newlines.is(chars[i - 1])) {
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

    /** A set of characters for {@link #lastOf}. It goes by their low byte, so it also holds some others. */
    public static boolean[] tableOf(String characters) {
        boolean[] table = new boolean[1 << Byte.SIZE];
        for (int i = 0; i < characters.length(); i++) {
            table[characters.charAt(i) & 0xFF] = true;
        }
        return table;
    }

    /** The last position in {@code [from, to)} whose character may be in the set; or else {@code from - 1}. */
    public int lastOf(boolean[] set, int from, int to) {
        int i = to - 1;
        while (i >= from && !set[chars[i] & 0xFF]) {
            i--;
        }
        return i;
    }

    /** The next line break, or the end of reach. */
    public int lineEnd(int position) {
        int i = position;
        while (i + 8 <= ceiling && !Newlines.inEight(chars, i)) {
            i += 8;
        }
        while (i < ceiling && !Newlines.is(chars[i])) {
            i++;
        }
        needsMoreText |= i >= ceiling && moreIsToCome;
        return i;
    }

    /** Whether the position lies past all that can be read. */
    public boolean isBeyond(int position) {
        needsMoreText |= position >= ceiling && moreIsToCome;
        return position >= ceiling;
    }

    /** Whether the position is the end of reach, and not merely that of the text. */
    public boolean isCutAt(int position) {
        return position >= centre + REACH;
    }

    public static boolean isBlank(char c) {
        return (Chars.ifKnown(c) & (Chars.SPACE | Chars.NEWLINE)) == Chars.SPACE;
    }
}
