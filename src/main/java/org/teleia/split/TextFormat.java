package org.teleia.split;

/** How a text is written. The package {@code markup} has the formats, so that this one needs no parser. */
public interface TextFormat {
    /** False for plain text. */
    boolean isMarkup();

    /**
     * A finder for one text with this markup.
     *
     * @param early whether to give out sentences before the text has ended, which takes more time
     */
    SentenceFinder finder(Splitter splitter, SplitListener listener, boolean early);
}
