package org.teleia.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.teleia.apply.Piece;
import org.teleia.apply.SentenceReader;
import org.teleia.apply.SpanFinder;
import org.teleia.io.BadInputException;
import org.teleia.io.TextInput;
import org.teleia.markup.Syntax;
import org.teleia.markup.TooMuchMarkup;

/**
 * Splits files to a destination. Each thread reads a piece in its turn, splits and formats it while the others read,
 * and writes it in its turn; so the output is in input order, and memory is one piece a thread.
 */
public final class Pipeline {
    private static final int READ_SIZE = 1 << 16;
    private static final int SHARED_READ_SIZE = 1 << 20;

    private final SpanFinder finder;
    private final Layout layout;
    private final TextFiles files;
    private final Destination destination;
    private final FormatHint hint;
    private final boolean withHeadings;
    private final AtomicLong tickets = new AtomicLong();
    private final Turns reading = new Turns();
    private final Turns locating = new Turns();
    private final Turns writing = new Turns();
    private @Nullable Source source;
    private int readSize = READ_SIZE;
    private boolean exhausted;
    /** Held back until the pieces before it have been written. */
    private @Nullable IOException readFailure;

    /** The right to handle one piece of a file, or its end. */
    private record Ticket(long number, Source source, boolean end) {}

    public Pipeline(SpanFinder finder, Layout layout, TextFiles files, Destination destination) {
        this.finder = finder;
        this.layout = layout;
        this.files = files;
        this.destination = destination;
        this.hint = new FormatHint(destination.notes());
        this.withHeadings = layout.chunkSize() > 0
                && files.paths().stream().anyMatch(file -> finderFor(file.toString()).hasMarkup());
    }

    private SpanFinder finderFor(String file) {
        return finder.markup() != null ? finder : finder.with(FormatHint.markupOf(file));
    }

    public void run(int threads) throws IOException {
        if (threads == 1) {
            work(false);
        } else {
            // A piece takes up to eight bytes for each character, in and out.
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
        Piece piece = new Piece();
        OutputBuffer out = new OutputBuffer();
        for (Ticket ticket = take(piece, shared); ticket != null; ticket = take(piece, shared)) {
            if (!ticket.end) {
                piece.resolve(ticket.source);
            }
            if (layout.needsPlaces()) {
                Printer.write(layout.format(), locate(ticket, piece), ticket.source.name, withHeadings, out);
            } else if (!ticket.end) {
                for (int i = 0; i < piece.sentenceCount(); i++) {
                    out.addLine(piece.chars(), piece.start(i), piece.end(i));
                }
            }
            writing.await(ticket.number);
            if (ticket.number == 0 && layout.format() == Layout.Format.CSV) {
                destination.print(Printer.csvHeader(withHeadings));
            }
            out.drainTo(destination);
            writing.pass(ticket.number);
        }
        return true;
    }

    private List<Unit> locate(Ticket ticket, Piece piece) throws IOException {
        locating.await(ticket.number);
        Locator locator = ticket.source.locator;
        List<Unit> units = ticket.end ? locator.finish() : locator.locate(piece);
        locating.pass(ticket.number);
        return units;
    }

    private @Nullable Ticket take(Piece piece, boolean shared) throws IOException {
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
            boolean end = !from.reader.next(piece, shared);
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

    /** One file; it also hears of too much markup, and of cut sentences, of which it warns once. */
    private final class Source implements LongConsumer, SentenceReader.Overflow {
        final TextInput input;
        final String name;
        final SentenceReader reader;
        final Locator locator;
        private boolean warned;

        Source(TextInput input, String name) {
            this.input = input;
            this.name = name;
            SpanFinder own = finderFor(name);
            this.reader = new SentenceReader(own, own.hasMarkup() ? input : hint.watch(input), readSize, this);
            this.locator = new Locator(layout, input, own.markup() == Syntax.HTML);
        }

        @Override
        public void accept(TooMuchMarkup problem) throws BadInputException {
            if (finder.markup() != null || layout.proseOnly()) {
                throw new BadInputException(input.name(), String.valueOf(problem.getMessage()), FieldText.LESS_MARKUP);
            }
            destination.notes().accept("warning: " + input.name() + " is split as plain text, since "
                    + problem.getMessage() + ".");
        }

        @Override
        public synchronized void accept(long offset) {
            if (!warned) {
                warned = true;
                destination.notes().accept("warning: " + input.name() + ": " + finder.cutWarning() + " near character "
                        + offset + ", as any others will be. No text is lost; --max-length sets the limit.");
            }
        }
    }
}
