package org.teleia.tokens;

/**
 * Where a token stands in its text, in UTF-16 units. The words of a contraction all have its span.
 *
 * @param exact whether the token's surface is just the text there
 */
public record Span(int start, int end, boolean exact) {
    /** That of a token which was given without a text. */
    public static final Span NONE = new Span(-1, -1, false);

    /** The span of something that stands for all from this one to another. */
    Span through(Span last) {
        return start < 0 || last.start < 0 ? NONE
                : new Span(Math.min(start, last.start), Math.max(end, last.end), false);
    }

    Span shifted(int distance) {
        return new Span(start + distance, end + distance, exact);
    }
}
