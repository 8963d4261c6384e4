package org.teleia.identify;

import org.teleia.text.Chars;

/**
 * Turns text into trigrams, a character at a time. They are in lower case, and all between two words is one gap. A
 * character of Chinese, Japanese or Korean says as much as three letters, so it counts as a trigram by itself.
 */
final class Trigrams {
    static final long NONE = 0;

    private static final char GAP = '_';
    private static final char FIRST_OF_EAST_ASIA = 0x2E80;

    /** The last three characters, 16 bits each. */
    private long last = GAP;

    /** The trigram that the character ends, or {@link #NONE}. */
    long next(char c) {
        int kind = Chars.of(c);
        boolean inWord = (kind & (Chars.LETTER | Chars.IDEOGRAPH | Chars.EXTEND)) != 0 && c < Character.MIN_SURROGATE;
        if ((kind & Chars.INVISIBLE) != 0 || (!inWord && (char) last == GAP)) {
            return NONE;
        }
        if (inWord && c >= FIRST_OF_EAST_ASIA) {
            last = GAP;
            return c;
        }
        last = append(last, !inWord ? GAP : (kind & Chars.UPPER) != 0 ? Character.toLowerCase(c) : c);
        return last >>> (2 * Character.SIZE) == 0 ? NONE : last;
    }

    static long append(long trigram, char c) {
        return ((trigram << (2 * Character.SIZE)) >>> Character.SIZE) | c;
    }

    static String toString(long trigram) {
        StringBuilder text = new StringBuilder();
        for (long rest = trigram; rest != 0; rest >>>= Character.SIZE) {
            text.insert(0, (char) rest);
        }
        return text.toString();
    }
}
