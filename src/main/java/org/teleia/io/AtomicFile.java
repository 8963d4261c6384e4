package org.teleia.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a file whole or not at all: a full disk or a kill leaves the old one as it was. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;
    private static final long PROCESS = ThreadLocalRandom.current().nextLong();

    /** What goes into the file. A {@link BadInputException} from it passes through unchanged. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Makes sure, before any work, that the file can be written and is none of the inputs. Those may be folders. As
     * the file, {@code -} is standard output, and among the inputs it is standard input.
     *
     * @throws IllegalArgumentException if writing would destroy an input
     */
    public static void checkIsNoInput(Path file, List<Path> inputs) throws IOException {
        boolean standard = file.toString().equals("-");
        Path target = standard ? Path.of("/dev/stdout") : file;
        if (Files.isRegularFile(target)) {
            for (Path input : Folders.files(inputs)) {
                Path source = input.toString().equals("-") ? Path.of("/dev/stdin") : input;
                if (Files.exists(source) && Files.isSameFile(source, target)) {
                    throw new IllegalArgumentException((standard ? "standard output" : file) + " is also an input ("
                            + input + "). Write to another file, outside any folder that is read.");
                }
            }
        }
        if (!standard && descriptor(file) < 0) {
            checkIsWritable(file);
        }
    }

    /** Whether the two names lead to one file, which need not be there yet. */
    public static boolean isSameFile(Path one, Path other) throws IOException {
        return (Files.exists(one) && Files.exists(other)) ? Files.isSameFile(one, other)
                : realPath(one).equals(realPath(other));
    }

    /** The name with all links followed, as far as its folders exist. */
    static Path realPath(Path file) throws IOException {
        Path path = target(file);
        Path folder = path.getParent();
        return Files.exists(path) && !isDescriptor(path) ? path.toRealPath()
                : folder == null ? path : realPath(folder).resolve(String.valueOf(path.getFileName())).normalize();
    }

    /** Writes UTF-8. */
    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Packs the content if the name ends in {@code .gz}. */
    public static void write(Path file, Content content) throws IOException {
        int descriptor = descriptor(file);
        try {
            if (descriptor == 1 || descriptor == 2) {
                // Opening it again would start at the top of a file that the shell is adding to.
                fill(file, new FileOutputStream(descriptor == 1 ? FileDescriptor.out : FileDescriptor.err), content);
            } else if (descriptor >= 0 || (Files.exists(file) && !Files.isRegularFile(file))) {
                // A device or pipe cannot be replaced.
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                    fill(file, out, content);
                }
            } else {
                replace(file, content);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException e) {
            throw unwritable(file, BadInputException.reason(e));
        }
    }

    private static void checkIsWritable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file.toString(), "cannot write it: it is a folder", "Name a file in it");
        }
        Path folder = target(file).getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw unwritable(file, "no such file or folder");
        }
        boolean device = Files.exists(file) && !Files.isRegularFile(file);
        if (folder != null && !device && !Files.isWritable(folder)) {
            throw unwritable(file, "permission denied");
        }
        checkIsNotReadOnly(file);
    }

    /** Replacing a file needs only the right to write its folder. */
    private static void checkIsNotReadOnly(Path file) throws IOException {
        if (Files.isRegularFile(file) && (!Files.isWritable(file) || (hasPermissions(file)
                && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file)).contains("w")))) {
            throw new BadInputException(file.toString(), "cannot write it: it is read-only",
                    "Make it writable, or name another file");
        }
    }

    private static boolean hasPermissions(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
    }

    /**
     * A name for the unfinished file, which goes when Java does, also on Ctrl-C. Java keeps such names to the end, so
     * a thread that writes a file again uses the same one.
     */
    private static Path temporaryFor(Path file) {
        Path temporary = file.resolveSibling(".teleia-" + Long.toHexString(PROCESS + file.hashCode()) + "-"
                + Thread.currentThread().getId() + ".tmp");
        if (temporary.getFileSystem().equals(FileSystems.getDefault())) {
            temporary.toFile().deleteOnExit();
        }
        return temporary;
    }

    private static void replace(Path name, Content content) throws IOException {
        checkIsNotReadOnly(name);
        Path file = target(name);
        Path temporary = temporaryFor(file);
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file) && hasPermissions(file)) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(file));
                }
                fill(name, Channels.newOutputStream(channel), content);
                channel.force(true);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void fill(Path name, OutputStream out, Content content) throws IOException {
        if (name.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
            GZIPOutputStream packed = new GZIPOutputStream(out, 1 << 16);
            content.writeTo(packed);
            packed.finish();
        } else {
            content.writeTo(out);
        }
    }

    /** Where a link leads, even if nothing is there yet; it stops at the name of an open descriptor. */
    private static Path target(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int i = 0; i < MOST_LINKS && !isDescriptor(path) && Files.isSymbolicLink(path); i++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    /** The number of the open descriptor that a name such as {@code /dev/stdout} stands for, or -1. */
    private static int descriptor(Path file) throws IOException {
        Path path = target(file);
        return isDescriptor(path) ? Integer.parseInt(String.valueOf(path.getFileName())) : -1;
    }

    private static boolean isDescriptor(Path path) {
        return path.normalize().toString().matches("/(dev|proc/self)/fd/\\d{1,9}");
    }

    private static BadInputException unwritable(Path file, String reason) {
        return new BadInputException(file.toString(), "cannot write it: " + reason,
                "Check that its folder exists, is writable and has room");
    }
}
