package org.teleia.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The files that {@code split} reads, opened one after another, and the progress through them. */
public final class TextFiles implements Closeable {
    private static final int MOST_NAMED = 8;
    /** Even an empty file takes time to open. */
    private static final int LEAST_SIZE = 1 << 10;

    private final List<Path> files = new ArrayList<>();
    /** The user did not name these, so one that is binary is passed over rather than refused. */
    private final Set<Path> inFolders = new HashSet<>();
    private final List<Path> binary = Collections.synchronizedList(new ArrayList<>());
    private final Inputs inputs;
    private final @Nullable LongConsumer progress;
    private int opened;
    private final AtomicLong finishedBytes = new AtomicLong();
    private @Nullable TextInput current;

    /**
     * Lists the folders at once, so that nothing written later is read.
     *
     * @param endings those of the records wanted, or none for prose
     * @param progress hears how many bytes have been read
     */
    public TextFiles(List<Path> paths, List<String> endings, Inputs inputs, @Nullable LongConsumer progress)
            throws IOException {
        this.inputs = inputs;
        this.progress = progress;
        for (Path path : paths) {
            if (!path.toString().equals("-") && Files.isDirectory(path)) {
                addFolder(path, endings);
            } else {
                files.add(path);
            }
        }
    }

    /** The files to be read, with folders replaced by what they hold. */
    public List<Path> paths() {
        return List.copyOf(files);
    }

    /** The first few names, for a message. */
    public static String some(List<String> names) {
        return String.join(", ", names.stream().limit(MOST_NAMED).map(BadInputException::quote).toList())
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /** Closes the file before, and opens the next; null after the last. */
    public @Nullable TextInput next() throws IOException {
        if (current != null) {
            addProgress(current.bytesRead());
            current.close();
            current = null;
        }
        while (current == null && opened < files.size()) {
            current = open(files.get(opened++));
        }
        return current;
    }

    /** Opens one of the files, on any thread; null if it is passed over. */
    public @Nullable TextInput open(Path file) throws IOException {
        try {
            return inputs.open(file);
        } catch (BadInputException e) {
            if (!inFolders.contains(file) || !Folders.isBinary(file) || binary.size() + 1 == files.size()) {
                throw e;
            }
            binary.add(file);
            return null;
        }
    }

    /**
     * Takes the next files, for the caller to {@link #open}, while they fit into so many bytes. It takes no pipe, which
     * could keep the files before it waiting.
     */
    public List<Path> takeUpTo(long bytes) {
        int first = opened;
        for (long room = bytes; opened < files.size(); opened++) {
            room -= Math.max(LEAST_SIZE, sizeOf(files.get(opened)));
            if (room < 0) {
                break;
            }
        }
        return files.subList(first, opened);
    }

    /** Whether it is a file on disk, and not standard input or a pipe, whose text may be slow to come. */
    public static boolean isOnDisk(Path file) {
        return !file.toString().equals("-") && Files.isRegularFile(file);
    }

    /** In bytes; {@link Long#MAX_VALUE} if the open file is not on disk. */
    public long sizeOfOpenFile() {
        return sizeOf(files.get(opened - 1));
    }

    private static long sizeOf(Path file) {
        try {
            return isOnDisk(file) ? Files.size(file) : Long.MAX_VALUE;
        } catch (IOException e) {
            // Opening it will give the error, in its turn.
            return Long.MAX_VALUE;
        }
    }

    /** Gives the note that is due when all files have been read. */
    public void finish() {
        // Threads find them in any order.
        notePassedOver("not plain text", files.stream().filter(new HashSet<>(binary)::contains).toList());
    }

    /** The open file's name as the user gave it. */
    public String name() {
        return files.get(opened - 1).toString();
    }

    /** Leaves it to the caller to close the open file, and to {@link #addProgress add} its size, on any thread. */
    public void handOver() {
        current = null;
    }

    public void addProgress(long bytes) {
        finishedBytes.addAndGet(bytes);
    }

    public long bytesRead() {
        return finishedBytes.get() + (current == null ? 0 : current.bytesRead());
    }

    public void showProgress() {
        if (progress != null) {
            progress.accept(bytesRead());
        }
    }

    @Override
    public void close() throws IOException {
        if (current != null) {
            current.close();
        }
    }

    private void addFolder(Path folder, List<String> endings) throws IOException {
        List<Path> hidden = new ArrayList<>();
        List<Path> visible = Folders.visibleFiles(folder, hidden);
        notePassedOver("hidden or special", hidden);
        List<Path> taken = endings.isEmpty() ? visible : records(visible, endings);
        if (taken.isEmpty()) {
            throw new BadInputException(folder.toString(), "the folder holds no file to split",
                    "Check its name, or name the files themselves");
        }
        files.addAll(taken);
        inFolders.addAll(taken);
    }

    /** Those named as records. Parts of an export often have no ending, so failing those, all but a README or such. */
    private List<Path> records(List<Path> all, List<String> endings) {
        String[] wanted = endings.toArray(new String[0]);
        List<Path> named = all.stream().filter(file -> Inputs.hasEnding(file.toString(), wanted)).toList();
        List<Path> taken = !named.isEmpty() ? named
                : all.stream().filter(file -> Folders.isText(file.getFileName().toString())).toList();
        List<Path> others = new ArrayList<>(all);
        others.removeAll(new HashSet<>(taken));
        notePassedOver("not named " + String.join(" or ", endings), others);
        return taken;
    }

    private void notePassedOver(String reason, List<Path> paths) {
        if (!paths.isEmpty()) {
            List<String> names = paths.stream().limit(MOST_NAMED).map(Path::toString).toList();
            inputs.notes().accept("passed over as " + reason + ": " + String.join(", ", names)
                    + (paths.size() > MOST_NAMED ? " and " + (paths.size() - MOST_NAMED) + " more." : "."));
        }
    }
}
