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
 * @param mainText whether HTML's navigation and the like are left out
 * @param chunkLimit if it is not null, a sentence that is too large for a chunk is cut too
 */
public record Options(LinePolicy lines, boolean keepQuotes, int minLength, int maxLength, @Nullable TextFormat markup,
        boolean mainText, @Nullable ChunkLimit chunkLimit) {
    public static final Options DEFAULT = new Options(LinePolicy.RULES, false, 0, 1_000_000, null);

    public Options(LinePolicy lines, boolean keepQuotes, int minLength, int maxLength, @Nullable TextFormat markup) {
        this(lines, keepQuotes, minLength, maxLength, markup, false, null);
    }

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
        return new Options(policy, keepQuotes, minLength, maxLength, markup, mainText, chunkLimit);
    }

    public Options withQuotesKept(boolean keep) {
        return new Options(lines, keep, minLength, maxLength, markup, mainText, chunkLimit);
    }

    public Options withLengths(int shortest, int longest) {
        return new Options(lines, keepQuotes, shortest, longest, markup, mainText, chunkLimit);
    }

    public Options withMarkup(@Nullable TextFormat format) {
        return new Options(lines, keepQuotes, minLength, maxLength, format, mainText, chunkLimit);
    }

    public Options withMainText(boolean only) {
        return new Options(lines, keepQuotes, minLength, maxLength, markup, only, chunkLimit);
    }

    public Options withChunkLimit(@Nullable ChunkLimit limit) {
        return new Options(lines, keepQuotes, minLength, maxLength, markup, mainText, limit);
    }

    /** Whoever cuts sentences to no more than the size of a chunk wants no chunk over it, in whatever unit. */
    public boolean limitsChunks(ChunkSizes sizes) {
        return maxLength <= sizes.max();
    }

    public boolean hasMarkup() {
        return markup != null && markup.isMarkup();
    }
}
