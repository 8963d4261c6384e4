package org.teleia.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.teleia.io.Inputs;
import org.teleia.io.TextInput;

/** The files that {@code split} reads, opened one after another, and the progress through them. */
public final class TextFiles implements Closeable {
    private final List<Path> files;
    private final Inputs inputs;
    private final @Nullable LongConsumer progress;
    private int opened;
    private long finishedBytes;
    private @Nullable TextInput current;

    /** The progress hears how many bytes have been read. */
    public TextFiles(List<Path> files, Inputs inputs, @Nullable LongConsumer progress) {
        this.files = files;
        this.inputs = inputs;
        this.progress = progress;
    }

    /** Closes the file before, and opens the next; null after the last. */
    @Nullable TextInput next() throws IOException {
        if (current != null) {
            finishedBytes += current.bytesRead();
            current.close();
        }
        current = opened < files.size() ? inputs.open(files.get(opened++)) : null;
        return current;
    }

    /** The open file's name as the user gave it. */
    String name() {
        return files.get(opened - 1).toString();
    }

    void showProgress() {
        if (progress != null) {
            progress.accept(finishedBytes + (current == null ? 0 : current.bytesRead()));
        }
    }

    @Override
    public void close() throws IOException {
        if (current != null) {
            current.close();
        }
    }
}
