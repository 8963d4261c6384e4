package org.teleia.split;

/** What stands between two sentences, from the worst place for a chunk to end to the best. */
public enum BoundaryKind {
    AFTER_HEADING, SENTENCE, BEFORE_TABLE, CELL, ROW, BLOCK, SECTION;

    /** What stands between their prose. */
    public String separator() {
        return switch (this) {
            case SENTENCE, CELL -> " ";
            case ROW -> "\n";
            default -> "\n\n";
        };
    }
}
