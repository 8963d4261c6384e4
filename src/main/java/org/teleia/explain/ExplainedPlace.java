package org.teleia.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why one place is a boundary, or is none.
 *
 * @param rules those that fired, in order
 * @param reversal a row for a rule file that would turn the outcome round, if one can
 * @param report all of that for a reader
 */
public record ExplainedPlace(int position, boolean isBoundary, List<String> rules, @Nullable String reversal,
        String report) {}
