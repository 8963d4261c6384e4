package org.teleia.io;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Work that may fail as reading does. */
public interface IoSupplier<T> {
    T get() throws IOException;

    /** Does work that should not fail, such as reading the jar's own files. */
    static <T> T unchecked(IoSupplier<T> work) {
        try {
            return work.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
