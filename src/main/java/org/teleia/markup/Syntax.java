package org.teleia.markup;

import org.teleia.io.Inputs;
import org.teleia.io.Limits;
import org.teleia.split.SentenceFinder;
import org.teleia.split.SplitListener;
import org.teleia.split.Splitter;
import org.teleia.split.TextFormat;

/** How a text is marked up. Only reading one loads its parser. */
public enum Syntax implements TextFormat {
    NONE, MARKDOWN, HTML;

    /** The markup that a file's name shows. */
    public static Syntax ofFile(String file) {
        return Inputs.hasEnding(file, ".md", ".markdown") ? MARKDOWN
                : Inputs.hasEnding(file, ".html", ".htm", ".xhtml", ".ssml") ? HTML : NONE;
    }

    @Override
    public boolean isMarkup() {
        return this != NONE;
    }

    @Override
    public SentenceFinder finder(Splitter splitter, SplitListener listener, boolean early) {
        return new MarkupFinder(splitter, this, listener, early);
    }

    /**
     * Finds the prose of a source.
     *
     * @param keepLineBreaks whether the rules see the source's own line breaks, which a reader sees as spaces
     */
    public Prose read(String source, boolean keepLineBreaks) throws TooMuchMarkup {
        checkSize(source.length());
        try {
            return parse(source, keepLineBreaks);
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

    private Prose parse(String source, boolean keepLineBreaks) throws TooMuchMarkup {
        ProseBuilder prose = new ProseBuilder(source, keepLineBreaks);
        if (this == HTML) {
            new HtmlReader(source, prose).read(0, source.length());
        } else {
            new MarkdownReader(source, prose).read();
        }
        return prose.build();
    }
}
