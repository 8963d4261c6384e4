package org.teleia.split;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.teleia.split.SplitListener.Event;

/** Warns of the first sentence of a text that is cut, and of its first faults. Thread-safe. */
public final class Warnings implements SplitListener {
    private static final int MOST_FAULTS = 5;

    private final Options options;
    private final Consumer<String> notes;
    private final Supplier<String> places;
    private boolean warned;
    private int faults;
    private int lastFault;

    /** The place names a file, perhaps with a line; or it is empty for a text in memory. */
    public Warnings(Options options, Consumer<String> notes, String place) {
        this(options, notes, () -> place);
    }

    /** Likewise, for a place that is worked out only if there is something to say. */
    public Warnings(Options options, Consumer<String> notes, Supplier<String> place) {
        this.options = options;
        this.notes = notes;
        this.places = place;
    }

    @Override
    public void accept(Event event, long offset) {
        if (event == Event.CUT) {
            warn(offset);
        }
    }

    /** A feed may read a line again. */
    @Override
    public synchronized void fault(int line, String problem) {
        if (line > lastFault && faults++ < MOST_FAULTS) {
            lastFault = line;
            String place = places.get();
            notes.accept((place.isEmpty() ? "" : "warning: " + place + ", ") + "line " + line + ": " + problem
                    + (faults == MOST_FAULTS ? " Any more such faults are not named." : ""));
        }
    }

    private synchronized void warn(long offset) {
        if (!warned) {
            warned = true;
            String place = places.get();
            String cut = "a sentence longer than " + options.maxLength() + " characters was cut";
            notes.accept(place.isEmpty() ? cut + " at offset " + offset : "warning: " + place + ": " + cut
                    + " near character " + offset + ", as any others will be. No text is lost; --max-length sets the"
                    + " limit.");
        }
    }
}
