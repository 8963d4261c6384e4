package org.teleia.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.teleia.io.LineBatch;
import org.teleia.split.Batch;

/** One thread's buffers, and its place in the order of the output. Its present job alone uses it. */
public final class Worker {
    /** More output than this waits for its turn and is written, so that memory does not grow with it. */
    private static final int MOST_HELD = 1 << 22;

    final Batch text = new Batch();
    final LineBatch lines = new LineBatch();
    final OutputBuffer out = new OutputBuffer();
    /** How many characters or bytes to read for one job. */
    final int readSize;
    /** Whether there are other workers. */
    final boolean shared;

    private final Destination destination;
    private final TicketLock counting;
    private final TicketLock writing;
    private final List<Runnable> afterWriting = new ArrayList<>();
    private long ticket;
    private boolean counted;

    Worker(Destination destination, TicketLock counting, TicketLock writing, int readSize, boolean shared) {
        this.destination = destination;
        this.counting = counting;
        this.writing = writing;
        this.readSize = readSize;
        this.shared = shared;
    }

    /** Runs a job, and writes what it gave in its turn. A failure too comes in its turn, after that. */
    void run(long number, Jobs.Job job) throws IOException {
        ticket = number;
        counted = false;
        try {
            job.run();
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            write();
            throw e;
        }
        if (!counted) {
            inOrder(() -> true);
        }
        write();
        writing.pass(ticket);
    }

    /** Does a short step, such as counting lines, after all earlier jobs have done theirs. Once in a job at most. */
    <T> T inOrder(Supplier<T> step) throws IOException {
        counting.await(ticket);
        T result = step.get();
        counted = true;
        counting.pass(ticket);
        return result;
    }

    /** Gives a note when the output before it has been written. */
    void note(String note) {
        whenWritten(() -> destination.notes().accept(note));
    }

    /** Does something in the order of the output, while no other worker writes. */
    void whenWritten(Runnable step) {
        afterWriting.add(step);
    }

    void writeIfLarge() throws IOException {
        if (out.size() > MOST_HELD) {
            write();
        }
    }

    private void write() throws IOException {
        writing.await(ticket);
        out.drainTo(destination);
        afterWriting.forEach(Runnable::run);
        afterWriting.clear();
    }
}
