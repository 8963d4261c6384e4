package org.teleia.output;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.CsvWriter;

/**
 * A sentence or a chunk, and where it stands.
 *
 * @param gap the whitespace before it, kept only while chunks are being packed
 * @param paragraph counted from 1; blank lines separate paragraphs, and in HTML each block is one
 * @param headings those above a chunk of a text with markup; or else null
 */
record Unit(String gap, String text, long start, long end, long paragraph, @Nullable List<String> headings) {
    /** The headings in one cell of a table. */
    String headingPath() {
        return headings == null ? "" : CsvWriter.protect(String.join(" > ", headings));
    }
}
