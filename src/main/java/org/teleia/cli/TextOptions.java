package org.teleia.cli;

import org.jspecify.annotations.Nullable;
import org.teleia.LineBreaks;
import org.teleia.Markup;
import org.teleia.Segmenter;
import picocli.CommandLine.Option;

/** The options that say how a text is laid out. */
final class TextOptions {
    @Option(names = "--line-breaks", paramLabel = "WHICH", description = "Which end a sentence: blank (blank lines and"
            + " list items), every, or none. By default the rules decide; with SRX, none does.")
    @Nullable LineBreaks lines;

    @Option(names = "--markup", paramLabel = "NAME", description = "markdown, html (which includes SSML), srt, vtt"
            + " or none (default: what the file's name says, such as .md or .html).")
    @Nullable Markup markup;

    @Option(names = "--main-text", description = "Leave out what HTML marks as no content: navigation, the page's"
            + " header and footer, asides, forms, hidden elements, and all outside <main>.")
    boolean mainText;

    Segmenter applyTo(Segmenter segmenter) {
        Segmenter lined = lines == null ? segmenter : segmenter.withLineBreaks(lines);
        Segmenter marked = markup == null ? lined : lined.withMarkup(markup);
        return mainText ? marked.withMainText(true) : marked;
    }
}
