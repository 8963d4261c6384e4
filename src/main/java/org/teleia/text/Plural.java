package org.teleia.text;

/** Counts for messages. */
public final class Plural {
    private Plural() {}

    /** As in "1 place" and "2 places". */
    public static String of(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
