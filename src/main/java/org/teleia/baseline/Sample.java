package org.teleia.baseline;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Candidates with their answers, tallied by the cues that hold at them. */
record Sample(List<Row> rows) {
    /** Of the candidates with this {@link Cue#context}, n1 ended no sentence and n2 ended one. */
    record Row(int context, long n1, long n2) {
        Row plus(Row other) {
            return new Row(context, n1 + other.n1, n2 + other.n2);
        }
    }

    static Sample of(List<Passage> passages, Vocabulary words) {
        Map<Integer, Row> rows = new TreeMap<>();
        for (Passage passage : passages) {
            for (Place place : passage.places()) {
                int ends = passage.endsSentence(place) ? 1 : 0;
                int context = Cue.context(place, words);
                rows.merge(context, new Row(context, 1 - ends, ends), Row::plus);
            }
        }
        return new Sample(List.copyOf(rows.values()));
    }

    /** The same candidates as a model with only these cues sees them. */
    Sample seenThrough(List<Cue> cues) {
        int mask = cues.stream().mapToInt(Cue::bit).sum();
        Map<Integer, Row> merged = new TreeMap<>();
        rows.forEach(row -> merged.merge(row.context & mask, new Row(row.context & mask, row.n1, row.n2), Row::plus));
        return new Sample(List.copyOf(merged.values()));
    }
}
