package org.teleia.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.TextFiles;
import org.teleia.io.TextInput;
import org.teleia.markup.MarkupLimitException;
import org.teleia.markup.Syntax;
import org.teleia.records.FormatHint;
import org.teleia.split.Batch;
import org.teleia.split.SplitRun;
import org.teleia.split.Splitter;
import org.teleia.split.Warnings;

/**
 * Splits files to a destination. Each thread reads a batch in its turn, splits and formats it while the others read,
 * and writes it in its turn; so the output is in input order, and memory is one batch a thread.
 */
public final class Pipeline {
    private static final int READ_SIZE = 1 << 16;
    private static final int SHARED_READ_SIZE = 1 << 20;

    private final Splitter splitter;
    private final OutputOptions options;
    private final TextFiles files;
    private final Destination destination;
    private final FormatHint hint;
    private final ExtraColumns columns;
    private final AtomicLong tickets = new AtomicLong();
    private final TicketLock reading = new TicketLock();
    private final TicketLock locating = new TicketLock();
    private final TicketLock writing = new TicketLock();
    private @Nullable Source source;
    private int readSize = READ_SIZE;
    private boolean exhausted;
    /** Held back until the batches before it have been written. */
    private @Nullable IOException readFailure;

    /** The right to handle one batch of a file, or its end. */
    private record Ticket(long number, Source source, boolean end) {}

    public Pipeline(Splitter splitter, OutputOptions options, TextFiles files, Destination destination) {
        this.splitter = splitter;
        this.options = options;
        this.files = files;
        this.destination = destination;
        this.hint = new FormatHint(destination.notes());
        ExtraColumns all = ExtraColumns.of(splitter, options);
        for (Path file : files.paths()) {
            all = all.or(ExtraColumns.of(splitterFor(file.toString()), options));
        }
        this.columns = all;
    }

    private Splitter splitterFor(String file) {
        return splitter.options().markup() != null ? splitter
                : splitter.with(splitter.options().withMarkup(Syntax.ofFile(file)));
    }

    public void run(int threads) throws IOException {
        if (threads == 1) {
            work(false);
        } else {
            // A batch takes up to eight bytes for each character, in and out.
            readSize = (int) Math.max(READ_SIZE,
                    Math.min(SHARED_READ_SIZE, Runtime.getRuntime().maxMemory() / threads / 64));
            workInParallel(threads);
        }
        if (readFailure != null) {
            throw readFailure;
        }
    }

    private void workInParallel(int threads) throws IOException {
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
                started.add(workers.submit(() -> work(true)));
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

    private boolean work(boolean shared) throws IOException {
        Batch batch = new Batch();
        OutputBuffer out = new OutputBuffer();
        for (Ticket ticket = take(batch, shared); ticket != null; ticket = take(batch, shared)) {
            batch.finish();
            // Each ticket must pass this lock, as another file may need it.
            List<OutputSentence> located = locate(ticket, batch);
            if (ticket.source.needsOffsets) {
                options.printer().print(located, ticket.source.name, columns, out);
            } else if (!ticket.end) {
                for (int i = 0; i < batch.sentenceCount(); i++) {
                    out.addLine(batch.text().chars, batch.start(i), batch.end(i));
                }
            }
            writing.await(ticket.number);
            if (ticket.number == 0) {
                destination.print(options.printer().header(columns));
            }
            out.drainTo(destination);
            writing.pass(ticket.number);
        }
        return true;
    }

    private List<OutputSentence> locate(Ticket ticket, Batch batch) throws IOException {
        locating.await(ticket.number);
        Locator locator = ticket.source.locator;
        List<OutputSentence> sentences = !ticket.source.needsOffsets ? List.of()
                : ticket.end ? locator.finish() : locator.locate(batch);
        locating.pass(ticket.number);
        return sentences;
    }

    private @Nullable Ticket take(Batch batch, boolean shared) throws IOException {
        long number = tickets.getAndIncrement();
        reading.await(number);
        try {
            if (source == null && !exhausted) {
                TextInput input = files.next();
                source = input == null ? null : new Source(input, files.name());
                exhausted = input == null;
            }
            Source from = source;
            if (from == null) {
                return null;
            }
            boolean end = !from.read(batch, shared);
            source = end ? null : from;
            files.showProgress();
            return new Ticket(number, from, end);
        } catch (IOException | UncheckedIOException e) {
            readFailure = e instanceof UncheckedIOException wrapped ? wrapped.getCause() : (IOException) e;
            exhausted = true;
            source = null;
            return null;
        } finally {
            reading.pass(number);
        }
    }

    /** One file. */
    private final class Source {
        final String name;
        final Locator locator;
        final boolean needsOffsets;
        private final TextInput input;
        private final Reader text;
        private final SplitRun run;

        Source(TextInput input, String name) {
            Splitter own = options.limited(splitterFor(name), input::charset);
            this.input = input;
            this.name = name;
            this.text = own.options().hasMarkup() ? input : hint.watch(input);
            Warnings warnings = new Warnings(own.options(), destination.notes(), input.name());
            // Chunks follow the structure of the whole text.
            boolean streams = splitter.options().markup() == Syntax.MARKDOWN && options.chunks() == null
                    && (name.equals("-") || !Files.isRegularFile(Path.of(name)));
            this.run = streams ? own.startFeed(warnings) : own.start(warnings);
            this.locator = new Locator(options.of(own), input, own, null);
            this.needsOffsets = options.of(own).needsOffsets();
        }

        /** Markup that only the file's name asked for is ignored if there is too much of it. */
        boolean read(Batch batch, boolean shared) throws IOException {
            try {
                return run.read(text, readSize, batch, shared);
            } catch (MarkupLimitException e) {
                if (splitter.options().markup() != null || options.proseOnly()) {
                    throw new BadInputException(input.name(), e.problem(), MarkupLimitException.REMEDY);
                }
                destination.notes().accept("warning: " + input.name() + " is split as plain text, since "
                        + e.problem() + ".");
                run.ignoreMarkup();
                return read(batch, shared);
            }
        }
    }
}
