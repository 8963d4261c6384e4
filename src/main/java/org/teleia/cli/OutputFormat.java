package org.teleia.cli;

/** How {@code split} prints. */
enum OutputFormat { LINES, JSONL, CSV }
