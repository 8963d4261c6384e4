package org.teleia;

import java.util.stream.Stream;
import org.teleia.markup.Syntax;

/** How a text is marked up. The rules see its prose, and offsets point into the untouched source. */
public enum Markup {
    /** Plain text. */
    NONE(Syntax.NONE),
    /** CommonMark with tables, strikethrough, footnotes, front matter and formulas. */
    MARKDOWN(Syntax.MARKDOWN),
    /** HTML, whole or in part, and SSML. */
    HTML(Syntax.HTML),
    /** SubRip subtitles, whose cues are joined into prose. */
    SRT(Syntax.SRT),
    /** WebVTT subtitles, likewise. */
    VTT(Syntax.VTT);

    final Syntax syntax;

    Markup(Syntax syntax) {
        this.syntax = syntax;
    }

    /** Returns the markup that a file's name shows, as {@code .md} and {@code .html} do. */
    public static Markup ofFile(String name) {
        Syntax shown = Syntax.ofFile(name);
        return Stream.of(values()).filter(markup -> markup.syntax == shown).findFirst().orElseThrow();
    }
}
