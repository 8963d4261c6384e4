package org.teleia.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.teleia.io.BadInputException;
import org.teleia.io.Inputs;
import org.teleia.io.TextInput;

/** Names and opens files that Hadoop knows by their full paths. */
final class HadoopFiles {
    private HadoopFiles() {}

    /** The same file as Java knows it, if it lies on this machine. */
    static Optional<java.nio.file.Path> local(Path file) {
        return "file".equals(file.toUri().getScheme())
                ? Optional.of(java.nio.file.Path.of(file.toUri().getPath())) : Optional.empty();
    }

    /** How messages name the file. */
    static String name(Path file) {
        return local(file).map(Object::toString).orElse(file.toString());
    }

    static TextInput open(Path file, Configuration settings) throws IOException {
        InputStream bytes;
        try {
            bytes = file.getFileSystem(settings).open(file);
        } catch (IOException e) {
            throw new BadInputException(name(file), "cannot read it: " + BadInputException.reason(e),
                    "Put it where the driver and every executor can read it");
        }
        return Inputs.logged().open(name(file), bytes);
    }
}
