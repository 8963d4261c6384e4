package org.teleia.teach;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.teleia.annotate.Environment;
import org.teleia.annotate.MarkSet;
import org.teleia.split.Splitter;

/** The lesson's one pass over the raw text: each environment, how often it occurs, and where it first does. */
final class CandidateSurvey {
    /** The pass stops at so many, which bounds the time that a question takes. */
    static final int MOST_ROWS = 250_000;

    final List<DecidedCandidate> candidates = new ArrayList<>();
    final IntArrayList counts = new IntArrayList();
    final IntArrayList files = new IntArrayList();
    final IntArrayList positions = new IntArrayList();

    CandidateSurvey(List<RawFile> raw, MarkSet marks, Splitter rules) {
        ObjectIntHashMap<DecidedCandidate> rows = new ObjectIntHashMap<>();
        for (int i = 0; i < raw.size() && candidates.size() < MOST_ROWS; i++) {
            int file = i;
            DecidedCandidate.forEach(raw.get(file).text(), marks, rules, (candidate, end) -> {
                if (!candidate.isEndedByLayout()) {
                    int row = rows.getIfAbsentPut(candidate, candidates.size());
                    if (row == candidates.size()) {
                        candidates.add(candidate);
                        counts.add(0);
                        files.add(file);
                        positions.add(end);
                    }
                    counts.set(row, counts.get(row) + 1);
                }
                return candidates.size() < MOST_ROWS;
            });
        }
    }

    int size() {
        return candidates.size();
    }

    Environment environment(int row) {
        return candidates.get(row).environment();
    }
}
