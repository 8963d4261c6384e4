package org.teleia.split;

/**
 * How large chunks are to be.
 *
 * @param overlap a chunk starts with as many of the last sentences of the one before as fit into this
 * @param min a smaller chunk joins a neighbour in another section, if both fit into one
 */
public record ChunkSizes(int max, int overlap, int min) {
    public ChunkSizes {
        if (max < 1 || overlap < 0 || overlap >= max) {
            throw new IllegalArgumentException("The chunk size must be 1 or more, and the overlap from 0 to below it;"
                    + " they are " + max + " and " + overlap);
        }
        if (min < 0 || min > max) {
            throw new IllegalArgumentException("The least size of a chunk must be from 0 to the chunk size (" + max
                    + "), not " + min);
        }
    }
}
