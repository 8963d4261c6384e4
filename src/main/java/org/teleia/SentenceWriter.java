package org.teleia;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.teleia.io.AtomicFile;
import org.teleia.io.Inputs;
import org.teleia.io.TextFiles;
import org.teleia.output.CsvRecords;
import org.teleia.output.Destination;
import org.teleia.output.FaultyRecords;
import org.teleia.output.FieldSplitter;
import org.teleia.output.Jobs;
import org.teleia.output.JsonRecords;
import org.teleia.output.LanguageFallbacks;
import org.teleia.output.LanguageField;
import org.teleia.output.OffsetUnit;
import org.teleia.output.OutputOptions;
import org.teleia.output.Pipeline;
import org.teleia.output.Printer;
import org.teleia.output.TextJobs;
import org.teleia.split.ChunkSizes;

/**
 * Splits files of any size to a stream in UTF-8, as {@code teleia split} does. Each sentence is written as soon as it
 * is certain. Unless the segmenter has been given a {@link Markup}, a file's name says which it has.
 *
 * <p>It is a builder: each setting returns this writer, which is not thread-safe.
 */
public final class SentenceWriter {
    /** How sentences are written. */
    public enum Format {
        /** A sentence a line, with any line break inside it as a space. The default. */
        LINES(Printer.LINES),
        /** The exact text and its place, as JSON Lines. */
        JSONL(Printer.JSONL),
        /** The same as a table. */
        CSV(Printer.CSV);

        private final Printer printer;

        Format(Printer printer) {
            this.printer = printer;
        }
    }

    /** What offsets and the sizes of chunks count. */
    public enum Offsets {
        /** The default. */
        CODE_POINTS(OffsetUnit.CODE_POINTS),
        /** As Java's strings do. */
        UTF_16(OffsetUnit.UTF_16),
        /** Of the file, after unpacking. In a record, of the field's text as UTF-8. */
        BYTES(OffsetUnit.BYTES);

        private final OffsetUnit unit;

        Offsets(OffsetUnit unit) {
            this.unit = unit;
        }
    }

    private static final int MOST_THREADS = 1024;

    private final Segmenter segmenter;
    private final Inputs inputs;
    private Format format = Format.LINES;
    private Offsets offsets = Offsets.CODE_POINTS;
    private @Nullable ChunkSizes chunks;
    private boolean proseOnly;
    private boolean lineNumbers;
    private boolean perRecord;
    private boolean skipsFaulty;
    private int threads = 1;
    private @Nullable String field;
    private @Nullable String column;
    private @Nullable String languageField;
    private @Nullable LongConsumer progress;

    /** Makes a writer that splits with the segmenter's rules and options, and reads files so. */
    public SentenceWriter(Segmenter segmenter, ReadOptions options) {
        this.segmenter = segmenter;
        inputs = options.inputs();
    }

    /** Sets the format for plain text. Records keep their own. */
    public SentenceWriter format(Format value) {
        format = value;
        return this;
    }

    /** Sets the unit. */
    public SentenceWriter offsets(Offsets unit) {
        offsets = unit;
        return this;
    }

    /** Writes {@link Segmenter#chunks(CharSequence, int, int) chunks} in place of sentences. */
    public SentenceWriter chunks(int maxSize, int overlapSize) {
        return chunks(maxSize, overlapSize, 0);
    }

    /** Likewise, and has a section that is smaller than the least size join its neighbour, while the two fit. */
    public SentenceWriter chunks(int maxSize, int overlapSize, int minSize) {
        chunks = new ChunkSizes(maxSize, overlapSize, minSize);
        return this;
    }

    /** Writes only the {@link Sentence#prose} of a text with markup, at the same offsets; chunks measure that. */
    public SentenceWriter stripMarkup() {
        proseOnly = true;
        return this;
    }

    /** Adds to each sentence the number of the line on which it starts; in a record, the line of the field's text. */
    public SentenceWriter lineNumbers() {
        lineNumbers = true;
        return this;
    }

    /** Writes each record once, with all its sentences or chunks added as an array. */
    public SentenceWriter perRecord() {
        perRecord = true;
        return this;
    }

    /** Skips a faulty record where it would stop. Warnings name the first few, and count all. */
    public SentenceWriter skipFaultyRecords() {
        skipsFaulty = true;
        return this;
    }

    /** Uses the machine's cores if the input proves large, in place of a number of {@link #threads}. */
    public SentenceWriter useAllCores() {
        threads = Pipeline.CORES;
        return this;
    }

    /** Sets how many threads it takes; 1 by default. The output is the same for any number. */
    public SentenceWriter threads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw new IllegalArgumentException("The threads must be from 1 to " + MOST_THREADS + ", not " + count);
        }
        threads = count;
        return this;
    }

    /** Tells the listener now and then how many bytes have been read. */
    public SentenceWriter progress(LongConsumer listener) {
        progress = listener;
        return this;
    }

    /**
     * Reads JSON Lines, and splits this field; {@code a.b} names one inside an object. Each record comes out once for
     * each sentence, with the rest unchanged. It takes the place of any {@link #column}.
     */
    public SentenceWriter field(String name) {
        field = name;
        column = null;
        return this;
    }

    /** Reads CSV or TSV, and likewise splits the column of this name or number (from 1), in place of any field. */
    public SentenceWriter column(String nameOrNumber) {
        column = nameOrNumber;
        field = null;
        return this;
    }

    /**
     * Takes each record's {@link Segmenter#withLanguage language} from this field or column. Where that is missing or
     * unknown, the segmenter serves as it is, and a warning counts such records.
     */
    public SentenceWriter languageField(String name) {
        languageField = name;
        return this;
    }

    /** Splits files, and all texts in folders. The stream is flushed, and not closed. */
    public void write(List<Path> files, OutputStream out) throws IOException {
        try (TextFiles texts = open(files)) {
            split(texts, out);
        }
    }

    /**
     * Splits to a file, which is written whole or not at all.
     *
     * @throws IllegalArgumentException if it is one of the files to be read
     */
    public void write(List<Path> files, Path output) throws IOException {
        try (TextFiles texts = open(files)) {
            AtomicFile.checkIsNoInput(output, texts.paths());
            AtomicFile.write(output, out -> split(texts, out));
        }
    }

    private TextFiles open(List<Path> files) throws IOException {
        if ((languageField != null || perRecord || skipsFaulty) && field == null && column == null) {
            throw new IllegalArgumentException((perRecord ? "--per-record" : skipsFaulty ? "--skip-faulty"
                    : "--lang-field") + " needs records: give --field or --column too.");
        }
        List<String> endings = field != null ? List.of(".jsonl", ".ndjson", ".json")
                : column != null ? List.of(".csv", ".tsv") : List.of();
        return new TextFiles(files, endings, inputs, progress);
    }

    private void split(TextFiles texts, OutputStream out) throws IOException {
        OutputOptions options =
                new OutputOptions(format.printer, offsets.unit, chunks, proseOnly, lineNumbers, perRecord);
        Jobs jobs = field != null ? new JsonRecords(field, fieldSplitter(options), texts)
                : column != null ? new CsvRecords(column, fieldSplitter(options), texts)
                : new TextJobs(segmenter.splitter(), options, texts, inputs.notes());
        new Pipeline(jobs, texts, new Destination(out, inputs.notes())).run(threads);
    }

    private FieldSplitter fieldSplitter(OutputOptions options) {
        LanguageField languages = languageField == null ? null
                : new LanguageField(languageField, code -> segmenter.withLanguage(code).splitter(),
                        new LanguageFallbacks(languageField,
                                Objects.requireNonNullElse(segmenter.stack().language(), "the given rules")));
        return new FieldSplitter(segmenter.splitter(), languages, options, new FaultyRecords(skipsFaulty),
                inputs.notes());
    }
}
