package org.teleia.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.Corpus;
import org.teleia.io.Inputs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a corpus. */
final class CorpusOptions {
    static final String DESCRIPTION = "Files or folders: a sentence a line, CoNLL-U, <s> tags, marked text, CSV or TSV;"
            + " each may be gzipped. None, or -, means standard input.";

    @Option(names = "--marker", paramLabel = "TEXT",
            description = "Read the corpus as running text in which this follows each sentence.")
    @Nullable String marker;

    @Option(names = "--column", paramLabel = "NAME",
            description = "The name or number of a table's sentence column (default: sentence or text).")
    @Nullable String column;

    @Mixin
    InputOptions input = new InputOptions();

    Inputs inputs(Console console) {
        return input.inputs(console);
    }

    Corpus corpus(List<Path> paths, Console console) {
        return new Corpus(InputOptions.orStandardInput(paths), inputs(console), marker, column);
    }
}
