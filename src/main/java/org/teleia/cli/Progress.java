package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.teleia.io.Folders;

/** A progress bar on standard error. It appears only on a terminal, and only once a run has turned out to be long. */
final class Progress implements AutoCloseable, LongConsumer {
    private static final long PATIENCE_NANOS = 1_000_000_000L;
    private static final int WIDTH = 78;

    private final Console console;
    private final String task;
    private final @Nullable List<Path> files;
    private final long steps;
    private final boolean printsResults;
    private final long started = System.nanoTime();
    private boolean decided;
    private long position;
    private @Nullable ProgressBar bar;

    private Progress(Console console, String task, @Nullable List<Path> files, long steps, boolean printsResults) {
        this.console = console;
        this.task = task;
        this.files = files;
        this.steps = steps;
        this.printsResults = printsResults;
    }

    static Progress ofSteps(Console console, String task, long steps) {
        return new Progress(console, task, null, steps, false);
    }

    static Progress ofBytes(Console console, List<Path> files, boolean printsResults) {
        return new Progress(console, "Splitting", files, 0, printsResults);
    }

    void step() {
        accept(position + 1);
    }

    @Override
    public void accept(long newPosition) {
        position = newPosition;
        if (!decided && System.nanoTime() - started > PATIENCE_NANOS) {
            decided = true;
            // A bar would garble sentences that scroll by on the same terminal.
            bar = isTerminal(2) && !(printsResults && isTerminal(1)) ? newBar() : null;
        }
        if (bar != null) {
            bar.stepTo(position);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            console.err().print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }

    private ProgressBar newBar() {
        ProgressBarBuilder builder = new ProgressBarBuilder().setTaskName(task).setStyle(ProgressBarStyle.ASCII)
                .setInitialMax(files == null ? steps : size(files)).setUpdateIntervalMillis(250)
                .startsFrom(position, Duration.ZERO)
                .setConsumer(new DelegatingProgressBarConsumer(line -> console.err().print("\r" + line), WIDTH));
        return (files == null ? builder : builder.setUnit(" MB", 1_000_000)).build();
    }

    /** The bytes of text in all files, or -1 if a pipe or a packed file hides that. */
    private static long size(List<Path> paths) {
        List<Path> files = new ArrayList<>();
        try {
            for (Path path : paths) {
                files.addAll(Files.isDirectory(path) ? Folders.visibleFiles(path, new ArrayList<>()) : List.of(path));
            }
        } catch (IOException e) {
            return -1;
        }
        return files.stream().allMatch(file -> Files.isRegularFile(file) && !file.toString().endsWith(".gz"))
                ? files.stream().mapToLong(file -> file.toFile().length()).sum() : -1;
    }

    /** Java cannot tell for one stream alone; the launcher says, and on Linux so does the process table. */
    static boolean isTerminal(int descriptor) {
        try {
            return Boolean.getBoolean("teleia.terminal." + descriptor)
                    || Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString()
                    .matches("/dev/(pts|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
