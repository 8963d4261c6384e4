package org.teleia.apply;

import org.teleia.text.Marks;

/** Finds the next character at which there is anything to decide: a line break, or the first unit of a mark. */
final class Stops {
    private static final String NEWLINES = "\n\u000b\f\r\u0085\u2028\u2029";
    private static final int STRIDE = 8;

    /** 1 for a stop, else 0. */
    private final byte[] table = new byte[Character.MAX_VALUE + 1];

    Stops(Marks marks) {
        for (int c = marks.next(0); c >= 0; c = marks.next(c + 1)) {
            table[Character.toChars(c)[0]] = 1;
        }
        for (int i = 0; i < NEWLINES.length(); i++) {
            table[NEWLINES.charAt(i)] = 1;
        }
    }

    /** The first stop in {@code [from, to)}, or {@code to}. */
    int next(char[] chars, int from, int to) {
        byte[] stops = table;
        // Proving the length once spares a bounds check on every character.
        int mask = stops.length - 1;
        int i = from;
        for (; i < to - STRIDE + 1; i += STRIDE) {
            // One branch for eight characters, and none to tell which of them it was.
            int found = stops[chars[i] & mask] | stops[chars[i + 1] & mask] << 1 | stops[chars[i + 2] & mask] << 2
                    | stops[chars[i + 3] & mask] << 3 | stops[chars[i + 4] & mask] << 4
                    | stops[chars[i + 5] & mask] << 5 | stops[chars[i + 6] & mask] << 6
                    | stops[chars[i + 7] & mask] << 7;
            if (found != 0) {
                return i + Integer.numberOfTrailingZeros(found);
            }
        }
        while (i < to && stops[chars[i]] == 0) {
            i++;
        }
        return i;
    }
}
