package org.teleia.cli;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** One run of the command inside the test's own JVM. */
public record Run(int status, String out, String err) {
    public static Run teleia(Object... args) {
        return withInput("", args);
    }

    public static Run withInput(String input, Object... args) {
        return withInput(input.getBytes(StandardCharsets.UTF_8), args);
    }

    public static Run withInput(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        // Like the real standard input, a buffered stream fails once it has been closed.
        int status = Main.run(Arrays.stream(args).map(Object::toString).toArray(String[]::new),
                new Console(new BufferedInputStream(new ByteArrayInputStream(input)), out,
                        new PrintStream(err, true, StandardCharsets.UTF_8)));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The lines of standard output, of a run that must have succeeded. */
    public List<String> lines() {
        if (status != 0) {
            throw new AssertionError("Exit status " + status + ": " + err);
        }
        return out.lines().toList();
    }
}
