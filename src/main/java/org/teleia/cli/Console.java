package org.teleia.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.teleia.io.AtomicFile;

/**
 * A command's streams. Results go to {@code out} in UTF-8; everything else, such as a note it accepts, to {@code err}.
 */
record Console(InputStream in, OutputStream out, PrintStream err) implements Consumer<String> {
    /** Standard output could not be written. */
    static final class OutputFailure extends IOException {
        private static final long serialVersionUID = 1;
        private static final int FILE_TYPE = 0xF000;
        private static final int PIPE = 0x1000;

        private final boolean isSystem;

        OutputFailure(IOException cause, boolean isSystem) {
            super(cause.getMessage(), cause);
            this.isSystem = isSystem;
        }

        /** Whether the reader went away, as {@code head} does. The message depends on the locale, so the type helps. */
        boolean isClosedPipe() {
            try {
                return String.valueOf(getMessage()).matches("(?i).*\\bpipe\\b.*")
                        || (isSystem && (mode() & FILE_TYPE) == PIPE);
            } catch (IOException | RuntimeException e) {
                return false;
            }
        }

        private static int mode() throws IOException {
            return (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode");
        }
    }

    static Console system() {
        return new Console(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
    }

    @Override
    public void accept(String note) {
        err.println("teleia: " + note);
    }

    void print(String text) throws IOException {
        results().write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Standard output, whose failures can be told from all others. */
    OutputStream results() {
        return new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                try {
                    out.write(bytes, offset, length);
                    out.flush();
                } catch (IOException e) {
                    throw new OutputFailure(e, out instanceof FileOutputStream);
                }
            }
        };
    }

    /** Writes a file whole or not at all; {@code -} is standard output. */
    void save(Path output, String text) throws IOException {
        if (output.toString().equals("-")) {
            print(text);
        } else {
            AtomicFile.write(output, text);
        }
    }
}
