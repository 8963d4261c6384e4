package org.teleia.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.Inputs;
import org.teleia.io.TextInput;
import picocli.CommandLine.Option;

/** The option that says how files are encoded. */
final class InputOptions {
    private static final String STANDARD_INPUT = "-";

    @Option(names = "--encoding", paramLabel = "NAME", description = "The input's encoding (default: detected).")
    @Nullable Charset encoding;

    Inputs inputs(Console console) {
        return new Inputs(encoding, console);
    }

    static List<Path> orStandardInput(List<Path> files) {
        return files.isEmpty() ? List.of(Path.of(STANDARD_INPUT)) : files;
    }

    TextInput open(Path file, Console console) throws IOException {
        return file.toString().equals(STANDARD_INPUT) ? inputs(console).open(Inputs.STANDARD_INPUT, console.in())
                : inputs(console).open(file);
    }
}
