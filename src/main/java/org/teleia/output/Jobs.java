package org.teleia.output;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The work of one run, in the order of its input. The {@link Pipeline} hands the jobs to its workers. */
public interface Jobs {
    /** What is left to do for a batch once it has been read. Several run at a time, each with its own worker. */
    interface Job {
        void run() throws IOException;
    }

    /** Reads the next batch for a worker; null after the last. Only one thread at a time calls this. */
    @Nullable Job next(Worker worker) throws IOException;

    /** Gives the notes that are due when all has been written. */
    default void finish() throws IOException {}
}
