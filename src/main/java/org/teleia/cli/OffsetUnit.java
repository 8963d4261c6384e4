package org.teleia.cli;

/** What the offsets of {@code split} count. */
enum OffsetUnit { CODE_POINTS, UTF_16, BYTES }
