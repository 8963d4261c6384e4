package org.teleia.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Where results go, in UTF-8 and at once; and where notes go. */
public record Destination(OutputStream out, Consumer<String> notes) {
    /** A larger write has the JDK map and unmap memory for its copy each time. */
    private static final int WRITE_SIZE = 1 << 16;

    void write(byte[] bytes, int length) throws IOException {
        for (int i = 0; i < length; i += WRITE_SIZE) {
            out.write(bytes, i, Math.min(WRITE_SIZE, length - i));
        }
        out.flush();
    }
}
