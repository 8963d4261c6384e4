package org.teleia;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.Corpus;
import org.teleia.io.Inputs;

/** How files are read, and who hears of warnings. Immutable. */
public final class ReadOptions {
    private final Inputs inputs;
    private final @Nullable String marker;
    private final @Nullable String column;

    private ReadOptions(Inputs inputs, @Nullable String marker, @Nullable String column) {
        this.inputs = inputs;
        this.marker = marker;
        this.column = column;
    }

    /** Returns options that detect encodings and formats, and warn through the logger {@code org.teleia}. */
    public static ReadOptions defaults() {
        return new ReadOptions(Inputs.logged(), null, null);
    }

    /** Names the encoding of texts and corpora. Rule files and word lists take it only if they are not Unicode. */
    public ReadOptions withEncoding(Charset encoding) {
        return new ReadOptions(new Inputs(encoding, inputs.notes(), inputs.standardInput()), marker, column);
    }

    /** Sends each warning or note, a line of English, here. */
    public ReadOptions withWarnings(Consumer<String> warnings) {
        return new ReadOptions(new Inputs(inputs.encoding(), warnings, inputs.standardInput()), marker, column);
    }

    /** Reads a text or corpus named {@code -} from this stream, in place of {@link System#in}. */
    public ReadOptions withStandardInput(InputStream in) {
        return new ReadOptions(new Inputs(inputs.encoding(), inputs.notes(), in), marker, column);
    }

    /** Reads a corpus as running text in which this follows each sentence. */
    public ReadOptions withMarker(String endOfSentence) {
        return new ReadOptions(inputs, endOfSentence, column);
    }

    /**
     * Reads a corpus as a table, whose sentences stand in the column of this name or number (from 1); or JSON, in this
     * field.
     */
    public ReadOptions withColumn(String nameOrNumber) {
        return new ReadOptions(inputs, marker, nameOrNumber);
    }

    Inputs inputs() {
        return inputs;
    }

    Corpus corpus(Path... paths) {
        return new Corpus(List.of(paths), inputs, marker, column);
    }
}
