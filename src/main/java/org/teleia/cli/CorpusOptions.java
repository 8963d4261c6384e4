package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.MarkedCorpus;
import org.teleia.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a corpus. */
final class CorpusOptions {
    static final String DESCRIPTION = "Files or folders: a sentence a line, CoNLL-U, <s> tags, marked text, CSV, TSV"
            + " or JSON, also of whole documents; for learn, the answers of teach. Each may be gzipped. None, or -,"
            + " means standard input.";

    @Option(names = "--marker", paramLabel = "TEXT",
            description = "Read the corpus as running text in which this follows each sentence.")
    @Nullable String marker;

    @Option(names = "--column", paramLabel = "NAME",
            description = "The sentence column of a table, by name or number, or the field of JSON (default: sentence"
                    + " or text).")
    @Nullable String column;

    @Mixin
    InputOptions input = new InputOptions();

    ReadOptions options(Console console) {
        ReadOptions options = marker == null ? input.options(console) : input.options(console).withMarker(marker);
        return column == null ? options : options.withColumn(column);
    }

    MarkedCorpus read(List<Path> paths, @Nullable String marks, Console console) throws IOException {
        MarkedCorpus corpus = MarkedCorpus.read(options(console),
                InputOptions.orStandardInput(paths).toArray(new Path[0]));
        return marks == null ? corpus : corpus.withMarks(marks);
    }
}
