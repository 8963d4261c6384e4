package org.teleia;

import java.util.List;
import java.util.Optional;
import org.teleia.explain.ExplainedPlace;

/**
 * Why one place is a sentence boundary, or is none. Its string says all of it for a reader, with the line and column,
 * the context, and the features that rules can test there.
 */
public final class Explanation {
    private final ExplainedPlace place;

    Explanation(ExplainedPlace place) {
        this.place = place;
    }

    /** Returns the UTF-16 offset at which the sentence ends, or would. */
    public int position() {
        return place.position();
    }

    /** Returns whether a sentence ends here. */
    public boolean isBoundary() {
        return place.isBoundary();
    }

    /** Returns the rules that fired, in order, each with its file and line. The last one decided. */
    public List<String> rules() {
        return place.rules();
    }

    /** Returns a row for a CSV rule file that would turn the outcome round, if a rule can. */
    public Optional<String> reversal() {
        return Optional.ofNullable(place.reversal());
    }

    @Override
    public String toString() {
        return place.report();
    }
}
