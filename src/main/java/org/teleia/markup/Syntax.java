package org.teleia.markup;

import org.teleia.io.Limits;

/** How a text is marked up. Only reading one loads its parser. */
public enum Syntax {
    NONE, MARKDOWN, HTML;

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

    public static void checkSize(int length) throws TooMuchMarkup {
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
