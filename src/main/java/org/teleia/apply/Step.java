package org.teleia.apply;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Candidate;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Feature.Cost;

/** A point in a decision: the clauses that can still match, and what to test next. Immutable but for its cache. */
final class Step {
    static final Step BOUNDARY = new Step(new BitSet(), true, Set.of(), null, null);
    static final Step NO_BOUNDARY = new Step(new BitSet(), false, Set.of(), null, null);

    final BitSet clauses;
    /** Whether there is a boundary if none of those clauses matches. */
    final boolean otherwise;
    /** The features of those clauses whose values are not known yet. */
    final Set<Feature> untested;
    // A step tests either a frame or form, and so several features at once, or else one feature.
    final @Nullable Cost frameOrForm;
    final @Nullable FeatureMasks single;
    /** For each result of the test, the step after; null until text has needed it. Empty if the outcome is known. */
    final @Nullable Step[] next;

    Step(BitSet clauses, boolean otherwise, Set<Feature> untested, @Nullable Cost frameOrForm,
            @Nullable FeatureMasks single) {
        this.clauses = clauses;
        this.otherwise = otherwise;
        this.untested = untested;
        this.frameOrForm = frameOrForm;
        this.single = single;
        this.next = new Step[single != null ? single.valueCount() : frameOrForm == null ? 0
                : frameOrForm == Cost.FRAME ? Candidate.FRAMES
                : frameOrForm == Cost.WORD_FORM ? Candidate.WORD_FORMS : Candidate.NEXT_FORMS];
    }

    /** The features whose values follow from this result of its test. */
    Set<Feature> tested(int key, Candidate candidate) {
        Set<Feature> tested = EnumSet.noneOf(Feature.class);
        for (Feature feature : untested) {
            if (single != null ? single.feature == feature
                    : frameOrForm != null && feature.followsFrom(frameOrForm, key, candidate)) {
                tested.add(feature);
            }
        }
        return tested;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Step step && otherwise == step.otherwise && clauses.equals(step.clauses)
                && untested.equals(step.untested) && frameOrForm == step.frameOrForm;
    }

    @Override
    public int hashCode() {
        return Objects.hash(clauses, untested);
    }
}
