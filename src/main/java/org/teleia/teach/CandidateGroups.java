package org.teleia.teach;

import java.util.List;
import java.util.Set;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.teleia.annotate.Environment;

/** Numbers the groups of places: the sets of those that are alike in one way. */
final class CandidateGroups {
    private final LongIntHashMap numbers = new LongIntHashMap();
    private final DoubleArrayList spreads = new DoubleArrayList();
    private final Set<String> starters;

    CandidateGroups(Set<String> starters) {
        this.starters = starters;
    }

    /** The place's group for each {@link GroupTemplate#forMark template}. */
    int[] of(Environment place) {
        List<GroupTemplate> templates = GroupTemplate.forMark(place.mark());
        int[] groups = new int[templates.size()];
        for (int i = 0; i < groups.length; i++) {
            groups[i] = numbers.getIfAbsentPut(templates.get(i).key(place, starters), size());
            if (groups[i] == size()) {
                spreads.add(templates.get(i).spread());
            }
        }
        return groups;
    }

    int size() {
        return spreads.size();
    }

    double spread(int group) {
        return spreads.get(group);
    }
}
