package org.teleia.split;

import java.util.function.ToIntFunction;

/**
 * The size of a chunk that no sentence may exceed, so that no chunk does.
 *
 * @param size measures a text in the chunks' unit
 * @param ofProse whether a text with markup is measured without that
 */
public record ChunkLimit(int maxSize, ToIntFunction<String> size, boolean ofProse) {
    /** A text of up to so many characters for each unit of size is likely to fit, and is measured in one go. */
    private static final int LIKELY = 8;

    /** How many of so many characters fit. The time does not grow with those beyond. */
    int fitting(char[] chars, int start, int length) {
        return length <= (long) LIKELY * maxSize && fits(chars, start, length) ? length
                : Chunker.most(length, count -> fits(chars, start, count));
    }

    boolean fits(char[] chars, int start, int length) {
        return size.applyAsInt(new String(chars, start, length)) <= maxSize;
    }
}
