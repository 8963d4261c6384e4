package org.teleia.output;

/**
 * What is made of sentences on their way out.
 *
 * @param chunkSize 0 for single sentences
 * @param proseOnly whether markup is left out
 */
public record OutputOptions(Printer printer, OffsetUnit unit, int chunkSize, int overlap, boolean proseOnly) {
    /** Plain lines are written without counting anything. */
    boolean needsOffsets() {
        return printer != Printer.LINES || chunkSize > 0 || proseOnly;
    }
}
