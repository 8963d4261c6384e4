package org.teleia.text;

/** The part of a text that is in memory: {@code chars[0, limit)}. Whoever fills it may change it between searches. */
public final class Text {
    public static final Text EMPTY = new Text(new char[0], 0, true);

    public char[] chars;
    public int limit;
    /** Whether the text ends at {@code limit}; if not, more is to come. */
    public boolean complete;

    public Text(char[] chars, int limit, boolean complete) {
        this.chars = chars;
        this.limit = limit;
        this.complete = complete;
    }

    public static Text of(String whole) {
        return new Text(whole.toCharArray(), whole.length(), true);
    }

    public String slice(int start, int end) {
        return new String(chars, start, end - start);
    }

    /** The first position in {@code [from, to)} that is no whitespace, or {@code to}. */
    public int skipSpace(int from, int to) {
        int i = from;
        while (i < to && Chars.isSpace(chars[i])) {
            i++;
        }
        return i;
    }

    /** The end of {@code [from, to)} without its trailing whitespace. */
    public int trimEnd(int from, int to) {
        int i = to;
        while (i > from && Chars.isSpace(chars[i - 1])) {
            i--;
        }
        return i;
    }
}
