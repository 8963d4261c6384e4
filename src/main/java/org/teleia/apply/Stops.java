package org.teleia.apply;

import org.teleia.text.Marks;

/** Finds the characters at which there is anything to decide: line breaks, and the first unit of each mark. */
final class Stops {
    private static final String NEWLINES = "\n\u000b\f\r\u0085\u2028\u2029";

    private final boolean[] table = new boolean[Character.MAX_VALUE + 1];

    Stops(Marks marks) {
        for (int c = marks.next(0); c >= 0; c = marks.next(c + 1)) {
            table[Character.toChars(c)[0]] = true;
        }
        for (int i = 0; i < NEWLINES.length(); i++) {
            table[NEWLINES.charAt(i)] = true;
        }
    }

    /** The first stop in {@code [from, to)}, or {@code to}. */
    @SuppressWarnings("ShortCircuitBoolean")
    int next(char[] chars, int from, int to) {
        boolean[] stops = table;
        // The mask lets the compiler drop a bounds check, and testing eight at once spares seven branches.
        int mask = stops.length - 1;
        int i = from;
        while (i < to - 7 && !(stops[chars[i] & mask] | stops[chars[i + 1] & mask] | stops[chars[i + 2] & mask]
                | stops[chars[i + 3] & mask] | stops[chars[i + 4] & mask] | stops[chars[i + 5] & mask]
                | stops[chars[i + 6] & mask] | stops[chars[i + 7] & mask])) {
            i += 8;
        }
        while (i < to && !stops[chars[i]]) {
            i++;
        }
        return i;
    }
}
