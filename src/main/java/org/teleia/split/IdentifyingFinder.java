package org.teleia.split;

import org.jspecify.annotations.Nullable;
import org.teleia.identify.Identification;
import org.teleia.identify.LanguageIdentifier;
import org.teleia.text.Text;

/** Holds plain text back until its language is known, and then has it split by that language's rules. */
final class IdentifyingFinder implements SentenceFinder {
    private final Splitter splitter;
    private final SplitListener listener;
    private LanguageIdentifier identifier = new LanguageIdentifier();
    /** How much of the text the identifier has read. */
    private int read;
    private @Nullable Identification language;
    private @Nullable PlainTextFinder finder;

    IdentifyingFinder(Splitter splitter, SplitListener listener) {
        this.splitter = splitter;
        this.listener = listener;
    }

    @Override
    public void advance(Batch batch) {
        if (finder == null) {
            boolean sure = identifier.read(batch.text.chars, read, batch.text.limit);
            read = batch.text.limit;
            if (!sure && !batch.text.complete) {
                return;
            }
            language = identifier.result();
            finder = new PlainTextFinder(splitter.in(language), listener);
        }
        finder.advance(batch);
    }

    @Override
    public int release(Text text) {
        if (!text.complete) {
            return finder == null ? 0 : finder.release(text);
        }
        // What follows a complete text is a new one, and may be in another language.
        identifier = new LanguageIdentifier();
        read = 0;
        finder = null;
        return text.limit;
    }

    @Override
    public void defer(Batch batch) {
        if (finder != null) {
            finder.defer(batch);
        }
    }

    @Override
    public @Nullable Identification language() {
        return language;
    }
}
