package org.teleia.srx;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.teleia.text.Excerpt;
import org.teleia.text.Text;

/**
 * How Teleia and another engine compare on a text.
 *
 * @param boundaries those that either of them found
 * @param differences those that only one found
 */
record Agreement(int boundaries, List<String> differences) {
    static final double TARGET = 99.8;

    static Agreement of(String text, int[] ours, int[] theirs) {
        int[] all = IntStream.concat(Arrays.stream(ours), Arrays.stream(theirs)).distinct().sorted().toArray();
        return new Agreement(all.length, Arrays.stream(all).filter(end -> has(ours, end) != has(theirs, end))
                .mapToObj(end -> (has(ours, end) ? "only Teleia: " : "only the other: ") + Excerpt.at(text, end))
                .toList());
    }

    /** Where the segments between these breaks end, without their whitespace. */
    static int[] ends(String text, IntStream breaks) {
        Text chars = Text.of(text);
        return IntStream.concat(breaks, IntStream.of(text.length())).map(end -> chars.trimEnd(0, end))
                .filter(end -> end > 0).distinct().sorted().toArray();
    }

    private static boolean has(int[] ends, int end) {
        return Arrays.binarySearch(ends, end) >= 0;
    }

    double percent() {
        return 100.0 * (boundaries - differences.size()) / boundaries;
    }
}
