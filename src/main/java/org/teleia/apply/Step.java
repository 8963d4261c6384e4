package org.teleia.apply;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Feature;
import org.teleia.text.Lexicon;

/**
 * A point in a decision: the clauses that can still match, and the feature to test next. Immutable but for its cache.
 */
final class Step {
    static final Step BOUNDARY = new Step(null, null, new BitSet(), true, 0);
    static final Step NO_BOUNDARY = new Step(null, null, new BitSet(), false, 0);

    /** Null when the outcome is known. */
    final @Nullable Feature feature;
    /** Numbers the feature's values, if they are words. */
    final @Nullable Lexicon lexicon;
    final BitSet alive;
    /** The outcome if none of the living clauses matches. */
    final boolean otherwise;
    /** For each value, the step after; null until text has needed it. */
    final @Nullable Step[] next;

    Step(@Nullable Feature feature, @Nullable Lexicon lexicon, BitSet alive, boolean otherwise, int values) {
        this.feature = feature;
        this.lexicon = lexicon;
        this.alive = alive;
        this.otherwise = otherwise;
        this.next = new Step[values];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Step step && feature == step.feature && otherwise == step.otherwise
                && alive.equals(step.alive);
    }

    @Override
    public int hashCode() {
        return alive.hashCode() * 31 + (feature == null ? 0 : feature.ordinal());
    }
}
