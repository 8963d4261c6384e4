package org.teleia.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.TextInput;

/** The files that {@code split} reads, opened one after another, and the progress through them. */
final class TextFiles implements Closeable {
    private final List<Path> files;
    private final InputOptions options;
    private final Console console;
    private final Progress progress;
    private int opened;
    private long finishedBytes;
    private @Nullable TextInput current;

    TextFiles(List<Path> files, InputOptions options, Console console) {
        this.files = files;
        this.options = options;
        this.console = console;
        this.progress = Progress.ofBytes(console, this);
    }

    /** Closes the file before, and opens the next; null after the last. */
    @Nullable TextInput next() throws IOException {
        if (current != null) {
            finishedBytes += current.bytesRead();
            current.close();
        }
        current = opened < files.size() ? options.open(files.get(opened++), console) : null;
        return current;
    }

    /** The open file's name as the user gave it. */
    String name() {
        return files.get(opened - 1).toString();
    }

    void showProgress() {
        progress.reach(finishedBytes + (current == null ? 0 : current.bytesRead()));
    }

    /** The bytes of text in all files, or -1 if a pipe or a packed file hides that. */
    long size() {
        long size = 0;
        for (Path file : files) {
            if (!Files.isRegularFile(file) || file.toString().endsWith(".gz")) {
                return -1;
            }
            size += file.toFile().length();
        }
        return size;
    }

    @Override
    public void close() throws IOException {
        progress.close();
        if (current != null) {
            current.close();
        }
    }
}
