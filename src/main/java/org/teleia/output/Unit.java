package org.teleia.output;

/**
 * A sentence or a chunk, and where it stands.
 *
 * @param gap the whitespace before it, kept only while chunks are being packed
 * @param paragraph counted from 1; blank lines separate paragraphs
 */
record Unit(String gap, String text, long start, long end, long paragraph) {}
