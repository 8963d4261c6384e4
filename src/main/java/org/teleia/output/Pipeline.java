package org.teleia.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.teleia.io.TextFiles;

/**
 * Runs the jobs of texts, records or folders. Each thread reads a batch in its turn, splits and formats it while the
 * others read, and writes it in its turn; so the output is in input order, and memory is one batch a thread.
 */
public final class Pipeline {
    /** In place of a number of threads: one, and the machine's cores once the input has proved large. */
    public static final int CORES = 0;

    private static final int READ_SIZE = 1 << 16;
    private static final int SHARED_READ_SIZE = 1 << 20;
    private static final int LARGE_INPUT = 1 << 20;
    /** Unless told to, it starts no more threads than have so much memory each, as a large record or page needs. */
    private static final long THREAD_MEMORY = 1 << 28;

    private final Jobs jobs;
    private final TextFiles files;
    private final Destination destination;
    private final AtomicLong tickets = new AtomicLong();
    private final TicketLock reading = new TicketLock();
    private final TicketLock counting = new TicketLock();
    private final TicketLock writing = new TicketLock();
    private boolean exhausted;

    /** The jobs read these files. */
    public Pipeline(Jobs jobs, TextFiles files, Destination destination) {
        this.jobs = jobs;
        this.files = files;
        this.destination = destination;
    }

    public void run(int threads) throws IOException {
        Runtime machine = Runtime.getRuntime();
        int most = threads != CORES ? threads
                : (int) Math.max(1, Math.min(machine.availableProcessors(), machine.maxMemory() / THREAD_MEMORY));
        if (threads <= 1) {
            work(newWorker(READ_SIZE, false), () -> most == 1 || files.bytesRead() < LARGE_INPUT);
        }
        if (!exhausted) {
            workInParallel(most);
        }
        files.finish();
        jobs.finish();
    }

    private Worker newWorker(int readSize, boolean shared) {
        return new Worker(destination, counting, writing, readSize, shared);
    }

    private void workInParallel(int threads) throws IOException {
        // A batch takes up to eight bytes for each character, in and out.
        int readSize = (int) Math.max(READ_SIZE,
                Math.min(SHARED_READ_SIZE, Runtime.getRuntime().maxMemory() / threads / 64));
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            // One may still be waiting for input when another finds the output closed.
            Thread thread = new Thread(task, "teleia-split");
            thread.setDaemon(true);
            return thread;
        });
        try {
            CompletionService<Boolean> workers = new ExecutorCompletionService<>(pool);
            List<Future<Boolean>> started = new ArrayList<>();
            while (started.size() < threads) {
                started.add(workers.submit(() -> work(newWorker(readSize, true), () -> true)));
            }
            for (int i = 0; i < started.size(); i++) {
                workers.take().get();
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private boolean work(Worker worker, BooleanSupplier goesOn) throws IOException {
        while (goesOn.getAsBoolean()) {
            long ticket = tickets.getAndIncrement();
            Jobs.Job job = read(ticket, worker);
            if (job == null) {
                break;
            }
            worker.run(ticket, job);
        }
        return true;
    }

    /** A failure to read is held back until the batches before it have been written. */
    private Jobs.@Nullable Job read(long ticket, Worker worker) throws IOException {
        reading.await(ticket);
        try {
            Jobs.Job job = exhausted ? null : jobs.next(worker);
            exhausted = job == null;
            files.showProgress();
            return job;
        } catch (IOException | UncheckedIOException e) {
            exhausted = true;
            return () -> {
                throw e instanceof UncheckedIOException wrapped ? Objects.requireNonNull(wrapped.getCause())
                        : (IOException) e;
            };
        } finally {
            reading.pass(ticket);
        }
    }
}
