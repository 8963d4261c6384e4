package org.teleia.baseline;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Candidates with their answers, tallied by the features that hold at them. */
record MaxEntSample(List<Row> rows) {
    /** Of the candidates with this {@link MaxEntFeature#context}, n1 ended no sentence and n2 ended one. */
    record Row(int context, long n1, long n2) {
        Row plus(Row other) {
            return new Row(context, n1 + other.n1, n2 + other.n2);
        }
    }

    static MaxEntSample of(List<TrainingText> passages, Vocabulary words) {
        Map<Integer, Row> rows = new TreeMap<>();
        for (TrainingText passage : passages) {
            for (BaselineCandidate candidate : passage.candidates()) {
                int ends = passage.endsSentence(candidate) ? 1 : 0;
                int context = MaxEntFeature.context(candidate, words);
                rows.merge(context, new Row(context, 1 - ends, ends), Row::plus);
            }
        }
        return new MaxEntSample(List.copyOf(rows.values()));
    }

    /** The same candidates as a model with only these features sees them. */
    MaxEntSample seenThrough(List<MaxEntFeature> features) {
        int mask = features.stream().mapToInt(MaxEntFeature::bit).sum();
        Map<Integer, Row> merged = new TreeMap<>();
        rows.forEach(row -> merged.merge(row.context & mask, new Row(row.context & mask, row.n1, row.n2), Row::plus));
        return new MaxEntSample(List.copyOf(merged.values()));
    }
}
