package org.teleia.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a file whole or not at all: a full disk or a kill leaves the old one as it was. */
public final class AtomicFile {
    /** What goes into the file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Makes sure that writing the file would destroy none of the inputs, which may be folders.
     *
     * @throws IllegalArgumentException if it would
     */
    public static void checkIsNoInput(Path file, List<Path> inputs) throws IOException {
        for (Path input : Files.isRegularFile(file) ? Folders.files(inputs) : List.<Path>of()) {
            if (Files.exists(input) && Files.isSameFile(input, file)) {
                throw new IllegalArgumentException(file + " is also an input. Write to another file, outside any"
                        + " corpus folder.");
            }
        }
    }

    /** Writes UTF-8, packed if the name ends in {@code .gz}. */
    public static void write(Path file, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        write(file, out -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
                GZIPOutputStream packed = new GZIPOutputStream(out);
                packed.write(bytes);
                packed.finish();
            } else {
                out.write(bytes);
            }
        });
    }

    public static void write(Path file, Content content) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or pipe cannot be replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, content);
            }
        } catch (IOException e) {
            throw new BadInputException(file.toString(), "cannot write it: " + BadInputException.reason(e),
                    "Check that its folder exists, is writable and has room");
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling(".teleia-" + Long.toHexString(ThreadLocalRandom.current().nextLong())
                + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
