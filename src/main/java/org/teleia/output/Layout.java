package org.teleia.output;

/**
 * What is made of sentences on their way out.
 *
 * @param chunkSize 0 for single sentences
 * @param proseOnly whether markup is left out
 */
public record Layout(Format format, Offsets offsets, int chunkSize, int overlap, boolean proseOnly) {
    public enum Format { LINES, JSONL, CSV }

    public enum Offsets { CODE_POINTS, UTF_16, BYTES }

    /** Plain lines are written without counting anything. */
    boolean needsPlaces() {
        return format != Format.LINES || chunkSize > 0 || proseOnly;
    }
}
