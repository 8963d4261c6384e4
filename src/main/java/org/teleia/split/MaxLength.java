package org.teleia.split;

import org.teleia.text.Chars;

/** Where a sentence is cut that is too long. */
public final class MaxLength {
    private static final int LONGEST_GRAPHEME = 64;

    private MaxLength() {}

    /** At the last whitespace that leaves the first part short enough, or else between two graphemes. */
    public static int cut(char[] chars, int start, int maxLength) {
        int limit = start + maxLength;
        for (int i = limit; i > start; i--) {
            if (Chars.isSpace(chars[i])) {
                return i;
            }
        }
        for (int i = limit; i > Math.max(start, limit - LONGEST_GRAPHEME); i--) {
            // Whether two emoji form one takes context, so no cut falls between any two.
            boolean betweenEmoji = chars[i] == 0xD83C && Character.isLowSurrogate(chars[i - 1]);
            if (!Chars.is(chars[i], Chars.EXTEND) && chars[i - 1] != 0x200D && !betweenEmoji) {
                return i;
            }
        }
        return Character.isLowSurrogate(chars[limit]) ? limit - 1 : limit;
    }
}
