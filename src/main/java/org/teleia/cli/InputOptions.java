package org.teleia.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.ReadOptions;
import picocli.CommandLine.Option;

/** The option that says how files are encoded. */
final class InputOptions {
    @Option(names = "--encoding", paramLabel = "NAME", description = "The input's encoding (default: detected).")
    @Nullable Charset encoding;

    ReadOptions options(Console console) {
        ReadOptions options = ReadOptions.defaults().withWarnings(console).withStandardInput(console.in());
        return encoding == null ? options : options.withEncoding(encoding);
    }

    static List<Path> orStandardInput(List<Path> files) {
        return files.isEmpty() ? List.of(Path.of("-")) : files;
    }
}
