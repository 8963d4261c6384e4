package org.teleia.apply;

import org.jspecify.annotations.Nullable;

/** Splits a text that is handed over in pieces. Not thread-safe. */
public interface Intake {
    /** Hears a sentence, with its offset in the whole text; and its prose, if there is markup. */
    interface Listener {
        void accept(String sentence, long start, @Nullable String prose);
    }

    static Intake of(SpanFinder finder) {
        return finder.hasMarkup() ? new MarkupIntake(finder) : new PlainIntake(finder);
    }

    /** Gives out the sentences that no further text can change. */
    void add(String piece, Listener listener);

    /** Gives out all the rest, as if the text ended here. More may follow. */
    void flush(Listener listener);
}
