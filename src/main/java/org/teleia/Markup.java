package org.teleia;

import org.teleia.output.FormatHint;

/** How a text is marked up. The rules see its prose, and offsets point into the untouched source. */
public enum Markup {
    /** Plain text. */
    NONE,
    /** CommonMark with tables, strikethrough, footnotes, front matter and formulas. */
    MARKDOWN,
    /** HTML, whole or in part, and SSML. */
    HTML;

    /** Returns the markup that a file's name shows, as {@code .md} and {@code .html} do. */
    public static Markup ofFile(String name) {
        return valueOf(FormatHint.markupOf(name).name());
    }
}
