package org.teleia;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Why one place is a sentence boundary, or is none. Its string says all of it for a reader, with the line and column,
 * the context, and the features that rules can test there.
 */
public final class Explanation {
    private final int position;
    private final boolean boundary;
    private final List<String> rules;
    private final @Nullable String reversal;
    private final String report;

    Explanation(int position, boolean boundary, List<String> rules, @Nullable String reversal, String report) {
        this.position = position;
        this.boundary = boundary;
        this.rules = List.copyOf(rules);
        this.reversal = reversal;
        this.report = report;
    }

    /** Returns the UTF-16 offset at which the sentence ends, or would. */
    public int position() {
        return position;
    }

    /** Returns whether a sentence ends here. */
    public boolean isBoundary() {
        return boundary;
    }

    /** Returns the rules that fired, in order, each with its file and line. The last one decided. */
    public List<String> rules() {
        return rules;
    }

    /** Returns a row for a CSV rule file that would turn the outcome round, if a rule can. */
    public Optional<String> reversal() {
        return Optional.ofNullable(reversal);
    }

    @Override
    public String toString() {
        return report;
    }
}
