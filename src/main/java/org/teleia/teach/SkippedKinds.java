package org.teleia.teach;

import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.teleia.annotate.Environment;

/** The kinds of place that a person has skipped, and how long ago. */
final class SkippedKinds {
    /** For so many answers, any other kind is asked about first. */
    static final int PUT_OFF = 20;

    /** For each kind, how many answers had been given at its last skip. */
    private final LongIntHashMap skips = new LongIntHashMap();
    private int answers;

    void addSkip(Environment place) {
        skips.put(GroupTemplate.kindOf(place), answers);
    }

    void addAnswer() {
        answers++;
    }

    /** Whether the kind of this place has not been skipped within so many answers. */
    boolean hasWaited(Environment place, int wait) {
        return skips.isEmpty() || answers - skips.getIfAbsent(GroupTemplate.kindOf(place), -wait) >= wait;
    }
}
