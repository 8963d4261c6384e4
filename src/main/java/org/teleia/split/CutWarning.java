package org.teleia.split;

import java.util.function.Consumer;

/** Warns of the first sentence of a text that is cut. Thread-safe. */
public final class CutWarning implements SplitListener {
    private final Options options;
    private final Consumer<String> notes;
    private final String place;
    private boolean warned;

    /** The place names a file, perhaps with a line; or it is empty for a text in memory. */
    public CutWarning(Options options, Consumer<String> notes, String place) {
        this.options = options;
        this.notes = notes;
        this.place = place;
    }

    @Override
    public void accept(Event event, long offset) {
        if (event == Event.CUT) {
            warn(offset);
        }
    }

    private synchronized void warn(long offset) {
        if (!warned) {
            warned = true;
            String cut = "a sentence longer than " + options.maxLength() + " characters was cut";
            notes.accept(place.isEmpty() ? cut + " at offset " + offset : "warning: " + place + ": " + cut
                    + " near character " + offset + ", as any others will be. No text is lost; --max-length sets the"
                    + " limit.");
        }
    }
}
