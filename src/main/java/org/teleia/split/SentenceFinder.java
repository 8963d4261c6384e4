package org.teleia.split;

import org.jspecify.annotations.Nullable;
import org.teleia.identify.Identification;
import org.teleia.text.Text;

/** Finds the sentences of one text as that grows. A {@link SplitRun} drives it. Not thread-safe. */
public interface SentenceFinder {
    /** Adds to the batch the sentences that no further text can change; all the rest, if its text is complete. */
    void advance(Batch batch);

    /**
     * Returns how many characters at the front of the text it no longer needs. They are then dropped, and its positions
     * count from what is left. More may follow even a text that was complete.
     */
    int release(Text text);

    /** May leave the search of most of the batch's text to {@link Batch#finish}, which another thread can run. */
    default void defer(Batch batch) {}

    /** The language of the last sentences; null if it is not identified, or not yet. */
    default @Nullable Identification language() {
        return null;
    }
}
