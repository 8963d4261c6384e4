package org.teleia.teach;

import java.util.List;
import java.util.Set;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.teleia.annotate.Environment;

/** Numbers the kinds of place: the sets of those that are alike in one way. */
final class Kinds {
    private final LongIntHashMap numbers = new LongIntHashMap();
    private final DoubleArrayList spreads = new DoubleArrayList();
    private final Set<String> starters;

    Kinds(Set<String> starters) {
        this.starters = starters;
    }

    /** The place's kind for each {@link Likeness#forMark likeness}. */
    int[] of(Environment place) {
        List<Likeness> ways = Likeness.forMark(place.mark());
        int[] kinds = new int[ways.size()];
        for (int i = 0; i < kinds.length; i++) {
            kinds[i] = numbers.getIfAbsentPut(ways.get(i).key(place, starters), size());
            if (kinds[i] == size()) {
                spreads.add(ways.get(i).spread());
            }
        }
        return kinds;
    }

    int size() {
        return spreads.size();
    }

    double spread(int kind) {
        return spreads.get(kind);
    }
}
