package org.teleia.markup;

/** While markup is still arriving, the part whose parse is final, whatever follows. Only that part is split. */
interface SettledPrefix {
    /** The text, without an end of which nothing can be said yet. */
    String source();

    /** The prose of the source before this position will stay as it is, and no block will end inside it anew. */
    int settled();

    /** The blocks before this position are complete, and other prose is sure to follow them. */
    int closed();
}
