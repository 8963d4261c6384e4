package org.teleia.output;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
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

/** Splits files of running text. A job is some whole files, or a batch of a long plain text. */
public final class TextJobs implements Jobs {
    private final Splitter splitter;
    private final OutputOptions options;
    private final TextFiles files;
    private final Consumer<String> notes;
    private final FormatHint hint;
    private final ExtraColumns columns;
    private @Nullable Source source;
    private boolean started;

    public TextJobs(Splitter splitter, OutputOptions options, TextFiles files, Consumer<String> notes) {
        this.splitter = splitter;
        this.options = options;
        this.files = files;
        this.notes = notes;
        this.hint = new FormatHint(notes);
        ExtraColumns all = ExtraColumns.of(splitter, options);
        for (Path file : files.paths()) {
            all = all.or(ExtraColumns.of(splitterFor(file.toString()), options));
        }
        this.columns = all;
    }

    private Splitter splitterFor(String file) {
        return Syntax.orOfFile(splitter, file);
    }

    /** Chunks follow the structure of the whole text, so they wait for it. */
    private boolean streams(String name) {
        return splitter.options().markup() == Syntax.MARKDOWN && options.chunks() == null
                && !TextFiles.isOnDisk(Path.of(name));
    }

    @Override
    public @Nullable Job next(Worker worker) throws IOException {
        String header = started ? "" : options.printer().header(columns);
        started = true;
        if (source == null) {
            TextInput input = files.next();
            if (input == null) {
                return null;
            }
            String name = files.name();
            boolean isShort = files.sizeOfOpenFile() <= worker.readSize;
            if (isShort || (splitterFor(name).options().hasMarkup() && !streams(name))) {
                return wholeFiles(input, name, header, worker);
            }
            source = new Source(input, name, Runnable::run);
        }
        Source from = source;
        boolean end = !from.read(worker);
        source = end ? null : from;
        return () -> {
            worker.text.finish();
            worker.out.add(header);
            print(from, end, from.needsOffsets ? worker.inOrder(() -> from.locate(worker, end)) : List.of(), worker);
        };
    }

    /** One job for this file and those that follow it. Jobs of uneven size would keep threads waiting to write. */
    private Job wholeFiles(TextInput first, String name, String header, Worker worker) {
        files.handOver();
        List<Path> more = files.takeUpTo(worker.readSize);
        return () -> {
            splitWhole(first, name, header, worker);
            for (Path file : more) {
                TextInput input = files.open(file);
                if (input != null) {
                    splitWhole(input, file.toString(), "", worker);
                }
            }
        };
    }

    private void splitWhole(TextInput input, String name, String header, Worker worker) throws IOException {
        try (input) {
            Source whole = new Source(input, name, worker::whenWritten);
            boolean end = !whole.read(worker);
            worker.out.add(header);
            while (true) {
                worker.text.finish();
                print(whole, end, whole.needsOffsets ? whole.locate(worker, end) : List.of(), worker);
                worker.writeIfLarge();
                if (end) {
                    break;
                }
                end = !whole.read(worker);
            }
        }
        files.addProgress(input.bytesRead());
    }

    private void print(Source from, boolean end, List<OutputSentence> located, Worker worker) throws IOException {
        Batch batch = worker.text;
        if (from.needsOffsets) {
            options.printer().print(located, from.name, columns, worker.out);
        }
        for (int i = 0; !from.needsOffsets && !end && i < batch.sentenceCount(); i++) {
            worker.out.addLine(batch.text().chars, batch.start(i), batch.end(i));
        }
    }

    /** One file. */
    private final class Source {
        final String name;
        final boolean needsOffsets;
        private final Locator locator;
        private final TextInput input;
        private final Consumer<String> notes;
        private final Reader text;
        private final SplitRun run;

        /** The executor gives its notes: at once, or when the job's output has been written. */
        Source(TextInput input, String name, Executor inTurn) {
            Splitter own = options.limited(splitterFor(name), input::charset);
            this.input = input;
            this.notes = note -> inTurn.execute(() -> TextJobs.this.notes.accept(note));
            this.name = name;
            this.text = own.options().hasMarkup() ? input : hint.watch(input, inTurn);
            Warnings warnings = new Warnings(own.options(), notes, input.name());
            this.run = streams(name) ? own.startFeed(warnings) : own.start(warnings);
            this.locator = new Locator(options.of(own), input, own, null);
            this.needsOffsets = options.of(own).needsOffsets();
        }

        List<OutputSentence> locate(Worker worker, boolean end) {
            return end ? locator.finish() : locator.locate(worker.text);
        }

        /** Markup that only the file's name asked for is ignored if there is too much of it. */
        boolean read(Worker worker) throws IOException {
            try {
                return run.read(text, worker.readSize, worker.text, worker.shared);
            } catch (MarkupLimitException e) {
                if (splitter.options().markup() != null || options.proseOnly()) {
                    throw new BadInputException(input.name(), e.problem(), MarkupLimitException.REMEDY);
                }
                notes.accept("warning: " + input.name() + " is split as plain text, since "
                        + e.problem() + ".");
                run.ignoreMarkup();
                return read(worker);
            }
        }
    }
}
