package org.teleia.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
    final List<Location> firsts = new ArrayList<>();

    CandidateSurvey(List<RawFile> raw, MarkSet marks, Splitter rules) {
        ObjectIntHashMap<DecidedCandidate> rows = new ObjectIntHashMap<>();
        for (int file = 0; file < raw.size(); file++) {
            for (Passage passage : raw.get(file).passages()) {
                if (size() < MOST_ROWS) {
                    add(file, passage, marks, rules, rows);
                }
            }
        }
    }

    private void add(int file, Passage passage, MarkSet marks, Splitter rules,
            ObjectIntHashMap<DecidedCandidate> rows) {
        DecidedCandidate.forEach(passage.seen(), marks, rules, (candidate, end) -> {
            int row = rows.getIfAbsentPut(candidate, size());
            if (row == size()) {
                candidates.add(candidate);
                counts.add(0);
                firsts.add(new Location(file, passage, end));
            }
            counts.set(row, counts.get(row) + 1);
            return size() < MOST_ROWS;
        });
    }

    int size() {
        return candidates.size();
    }

    /** The rows that may be asked about. Those that the layout ends are kept only to count a rule's harm there. */
    int[] askable() {
        return IntStream.range(0, size()).filter(row -> !candidates.get(row).byLayout()).toArray();
    }

    Environment environment(int row) {
        return candidates.get(row).environment();
    }
}
