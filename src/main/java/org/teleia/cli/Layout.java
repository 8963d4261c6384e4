package org.teleia.cli;

/**
 * What {@code split} makes of sentences.
 *
 * @param chunkSize 0 for single sentences
 */
record Layout(OffsetUnit unit, int chunkSize, int overlap) {}
