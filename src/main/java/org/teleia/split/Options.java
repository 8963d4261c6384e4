package org.teleia.split;

import org.jspecify.annotations.Nullable;
import org.teleia.annotate.LinePolicy;

/**
 * All that shapes sentences besides the rules. Lengths are in UTF-16 units.
 *
 * @param keepQuotes whether the sentences inside one quotation or bracket stay together
 * @param minLength a shorter sentence joins a neighbour
 * @param maxLength a longer sentence is cut
 * @param markup null if none was asked for, so that a file's name may say
 */
public record Options(LinePolicy lines, boolean keepQuotes, int minLength, int maxLength, @Nullable TextFormat markup) {
    public static final Options DEFAULT = new Options(LinePolicy.RULES, false, 0, 1_000_000, null);

    public Options {
        if (maxLength < 2) {
            throw new IllegalArgumentException("The longest sentence must be 2 characters or more, not " + maxLength);
        }
        if (minLength < 0 || minLength > maxLength) {
            throw new IllegalArgumentException("The shortest sentence must be from 0 characters to the longest ("
                    + maxLength + "), not " + minLength);
        }
    }

    public Options withLines(LinePolicy policy) {
        return new Options(policy, keepQuotes, minLength, maxLength, markup);
    }

    public Options withQuotesKept(boolean keep) {
        return new Options(lines, keep, minLength, maxLength, markup);
    }

    public Options withLengths(int shortest, int longest) {
        return new Options(lines, keepQuotes, shortest, longest, markup);
    }

    public Options withMarkup(@Nullable TextFormat format) {
        return new Options(lines, keepQuotes, minLength, maxLength, format);
    }

    public boolean hasMarkup() {
        return markup != null && markup.isMarkup();
    }
}
