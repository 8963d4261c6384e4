package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;

/**
 * A run of words whose spans overlap, as those of a contraction do.
 *
 * @param from the position of its first word
 * @param to the position after its last
 * @param start where it starts in the text
 */
record Overlap(int from, int to, int start, int end) {
    static List<Overlap> runs(List<RewriteToken> words) {
        List<Overlap> runs = new ArrayList<>(words.size());
        for (int i = 0; i < words.size(); i++) {
            Overlap run = new Overlap(i, i + 1, words.get(i).span.start(), words.get(i).span.end());
            while (!runs.isEmpty() && runs.get(runs.size() - 1).end > run.start) {
                Overlap before = runs.remove(runs.size() - 1);
                run = new Overlap(before.from, run.to, Math.min(before.start, run.start),
                        Math.max(before.end, run.end));
            }
            runs.add(run);
        }
        return runs;
    }
}
