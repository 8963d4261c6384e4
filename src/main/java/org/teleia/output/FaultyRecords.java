package org.teleia.output;

import java.util.function.Consumer;
import org.teleia.io.BadInputException;

/** Stops a run at a faulty record; or skips it, and counts such records for a note at the end. */
public final class FaultyRecords {
    private static final int NAMED = 5;

    private final boolean skips;
    private long count;

    public FaultyRecords(boolean skips) {
        this.skips = skips;
    }

    /** A record's fault must be found before any of it is written. */
    void add(BadInputException fault, Worker worker, Consumer<String> notes) throws BadInputException {
        if (!skips) {
            throw fault;
        }
        String message = fault.getMessage();
        worker.whenWritten(() -> {
            if (++count <= NAMED) {
                notes.accept("skipped " + message);
            }
        });
    }

    void report(Consumer<String> notes) {
        if (count > 0) {
            notes.accept(count + (count == 1 ? " faulty record was" : " faulty records were") + " skipped"
                    + (count > NAMED ? "; the first " + NAMED + " are named above." : "."));
        }
    }
}
