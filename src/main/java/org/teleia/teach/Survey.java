package org.teleia.teach;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.teleia.annotate.Environment;
import org.teleia.annotate.MarkSet;
import org.teleia.apply.SpanFinder;

/** The lesson's one pass over the raw text: each environment, how often it occurs, and where it first does. */
final class Survey {
    /** The pass stops at so many, which bounds the time that a question takes. */
    static final int MOST_ROWS = 250_000;

    final List<Spot> spots = new ArrayList<>();
    final IntArrayList counts = new IntArrayList();
    final IntArrayList files = new IntArrayList();
    final IntArrayList positions = new IntArrayList();

    Survey(List<RawFile> raw, MarkSet marks, SpanFinder rules) {
        ObjectIntHashMap<Spot> rows = new ObjectIntHashMap<>();
        for (int i = 0; i < raw.size() && spots.size() < MOST_ROWS; i++) {
            int file = i;
            Spot.forEach(raw.get(file).text(), marks, rules, (spot, end) -> {
                if (!spot.isEndedByLayout()) {
                    int row = rows.getIfAbsentPut(spot, spots.size());
                    if (row == spots.size()) {
                        spots.add(spot);
                        counts.add(0);
                        files.add(file);
                        positions.add(end);
                    }
                    counts.set(row, counts.get(row) + 1);
                }
                return spots.size() < MOST_ROWS;
            });
        }
    }

    int size() {
        return spots.size();
    }

    Environment environment(int row) {
        return spots.get(row).environment();
    }
}
