package org.teleia.srx;

import org.teleia.text.Text;

/** The whitespace around a break. Some files break before the space and some after it, and all mean one boundary. */
record WhitespaceSpan(int start, int end) {
    static final int WIDEST_SIDE = 64;

    static WhitespaceSpan around(Text text, int position) throws NeedsMoreText {
        int end = text.skipSpace(position, Math.min(text.limit, position + WIDEST_SIDE));
        if (end == text.limit && !text.complete) {
            throw new NeedsMoreText();
        }
        return new WhitespaceSpan(text.trimEnd(Math.max(0, position - WIDEST_SIDE), position), end);
    }
}
