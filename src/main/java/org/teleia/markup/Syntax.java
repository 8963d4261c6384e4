package org.teleia.markup;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.LinePolicy;
import org.teleia.io.Inputs;
import org.teleia.io.Limits;
import org.teleia.split.Options;
import org.teleia.split.SentenceFinder;
import org.teleia.split.SentenceKind;
import org.teleia.split.SplitListener;
import org.teleia.split.Splitter;
import org.teleia.split.TextFormat;

/** How a text is marked up. Only reading one loads its parser. */
public enum Syntax implements TextFormat {
    NONE, MARKDOWN, HTML, SRT, VTT;

    /** The markup that a file's name shows. */
    public static Syntax ofFile(String file) {
        return Inputs.hasEnding(file, ".md", ".markdown", ".mdx") ? MARKDOWN
                : Inputs.hasEnding(file, ".html", ".htm", ".xhtml", ".ssml") ? HTML
                : Inputs.hasEnding(file, ".srt") ? SRT : Inputs.hasEnding(file, ".vtt") ? VTT : NONE;
    }

    /** The splitter, with the markup that a file's name shows unless it was given one. */
    public static Splitter orOfFile(Splitter splitter, String file) {
        return splitter.options().markup() != null ? splitter
                : splitter.with(splitter.options().withMarkup(ofFile(file)));
    }

    /** The prose of a file whose name shows markup. Null for any other, and with a note if the markup is too much. */
    public static @Nullable Prose proseOfFile(String file, String source, Consumer<String> notes) {
        Syntax syntax = ofFile(file);
        try {
            return syntax.isMarkup() ? syntax.read(source, Options.DEFAULT, (event, offset) -> { }) : null;
        } catch (TooMuchMarkup e) {
            notes.accept(file + " is taken for plain text, as " + e.getMessage() + ".");
            return null;
        }
    }

    /** Whether the options are for subtitles. */
    public static boolean areSubtitles(Options options) {
        return options.markup() instanceof Syntax syntax && syntax.isSubtitles();
    }

    private boolean isSubtitles() {
        return this == SRT || this == VTT;
    }

    @Override
    public boolean isMarkup() {
        return this != NONE;
    }

    @Override
    public SentenceFinder finder(Splitter splitter, SplitListener listener, boolean early) {
        return new MarkupFinder(splitter, this, listener, early);
    }

    /** Finds the prose of a source. */
    public Prose read(String source, Options options, SplitListener listener) throws TooMuchMarkup {
        checkSize(source.length());
        try {
            Prose prose = parse(source, options, listener);
            // A page whose markup says that none of its text is content is wrong.
            return options.mainText() && this == HTML && prose.blocks().stream()
                    .allMatch(block -> block.kind() == null || block.kind() == SentenceKind.MARKUP)
                    ? parse(source, options.withMainText(false), listener) : prose;
        } catch (OutOfMemoryError e) {
            // The tree is garbage by now. How large it grows depends on the markup, so no size could rule this out.
            throw new TooMuchMarkup("its markup takes more memory than Java was given (-Xmx)");
        } catch (NoClassDefFoundError e) {
            throw new IllegalStateException("Markup needs commonmark-java and jsoup; do not exclude them", e);
        } catch (StackOverflowError e) {
            throw TooMuchMarkup.nested();
        }
    }

    static void checkSize(int length) throws TooMuchMarkup {
        if (length > Limits.MARKUP) {
            throw new TooMuchMarkup("it is longer than the limit of " + Limits.MARKUP + " characters for markup");
        }
    }

    private Prose parse(String source, Options options, SplitListener listener) throws TooMuchMarkup {
        // A reader sees the source's own line breaks as spaces, and so as a rule do the rules.
        ProseBuilder prose = new ProseBuilder(source, options.lines() == LinePolicy.EVERY);
        if (this == HTML) {
            new HtmlReader(source, prose, options.mainText()).read(0, source.length());
        } else if (isSubtitles()) {
            new SubtitleReader(source, prose).read(Cues.of(source, this == VTT, listener));
        } else {
            new MarkdownReader(source, prose).read();
        }
        return prose.build();
    }
}
