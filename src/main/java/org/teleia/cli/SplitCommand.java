package org.teleia.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.ReadOptions;
import org.teleia.Segmenter;
import org.teleia.SentenceWriter;
import org.teleia.SentenceWriter.Format;
import org.teleia.SentenceWriter.Offsets;
import org.teleia.io.AtomicFile;
import org.teleia.io.Folders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "split", description = "Split text into sentences.", footer = {
    "  echo 'Dr. Lee is in. Knock first.' | teleia split --lang en",
    "  teleia split --lang en --chunk 1000 --strip-markup --format jsonl manual.md",
    "  teleia split --rules el.csv --format jsonl books/ -o sentences.jsonl",
    "  teleia split --lang en --field body --chunk 1000 --overlap 200 articles.jsonl",
    "  teleia split --field text --lang-field lang --lang auto crawl.jsonl"})
final class SplitCommand implements Subcommand {
    @Parameters(paramLabel = "FILE",
            description = "Text, perhaps gzipped, or a folder of it. None, or -, means standard input.")
    List<Path> files = new ArrayList<>();

    @Option(names = {"-o", "--output"}, paramLabel = "FILE",
            description = "Write to this file, whole or not at all (default: standard output).")
    @Nullable Path output;

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--format", paramLabel = "NAME", description = "lines (default): a sentence a line. jsonl or csv:"
            + " the exact text, with start, end, file and paragraph.")
    @Nullable Format format;

    @Option(names = "--offsets", paramLabel = "UNIT", description = "code-points (default), utf-16 or bytes.")
    Offsets unit = Offsets.CODE_POINTS;

    @Mixin
    TextOptions layout = new TextOptions();

    @Option(names = "--strip-markup", description = "Print only the prose, with the offsets of its source.")
    boolean stripMarkup;

    @Mixin
    SentenceOptions sentences = new SentenceOptions();

    @Option(names = "--field", paramLabel = "NAME",
            description = "Read JSON Lines, and split this field of each record; a.b is b inside a.")
    @Nullable String field;

    @Option(names = "--column", paramLabel = "NAME",
            description = "Read CSV or TSV, and split the column of this name or number (from 1).")
    @Nullable String column;

    @Option(names = "--lang-field", paramLabel = "NAME", description = "Take each record's language from this field or"
            + " column: de, deu_Latn, __label__de or German. If it names none, --lang serves.")
    @Nullable String languageField;

    @Option(names = "--chunk", paramLabel = "SIZE",
            description = "Pack whole sentences into chunks of at most this size, in the unit of --offsets.")
    @Nullable Integer chunk;

    @Option(names = "--overlap", paramLabel = "SIZE",
            description = "Start each chunk with the last sentences of the one before, up to this size.")
    int overlap;

    @Option(names = "--min-chunk", paramLabel = "SIZE",
            description = "Join a section that is smaller than this to its neighbour, while both fit into a chunk.")
    int minChunk;

    @Option(names = "--per-record", description = "Print each record once, with its sentences or chunks as an array.")
    boolean perRecord;

    @Option(names = "--line-numbers", description = "Add the number of the line on which each sentence starts.")
    boolean lineNumbers;

    @Option(names = "--skip-faulty",
            description = "Skip a faulty record and go on. The first few are named, and all are counted.")
    boolean skipFaulty;

    @Option(names = "--threads", paramLabel = "N",
            description = "Threads to use (default: the machine's cores, for large input). The output is the same.")
    @Nullable Integer threads;

    /** Kept for a server, which runs the same command again and again. */
    private @Nullable Segmenter segmenter;

    @Override
    public int run(Console console) throws IOException {
        checkOptions();
        List<Path> texts = InputOptions.orStandardInput(files);
        Path file = output == null || output.toString().equals("-") ? null : output;
        if (file != null) {
            List<Path> read = new ArrayList<>(texts);
            read.addAll(rules.files);
            read.addAll(rules.abbreviations);
            AtomicFile.checkIsNoInput(file, read);
        } else if (console.out() instanceof FileOutputStream) {
            checkIsNotRedirectedTo(texts);
        }
        ReadOptions options = input.options(console);
        segmenter = segmenter != null ? segmenter : load(options);
        SentenceWriter writer = new SentenceWriter(segmenter, options).offsets(unit).useAllCores();
        if (threads != null) {
            writer.threads(threads);
        }
        if (perRecord) {
            writer.perRecord();
        }
        if (lineNumbers) {
            writer.lineNumbers();
        }
        if (skipFaulty) {
            writer.skipFaultyRecords();
        }
        if (stripMarkup) {
            writer.stripMarkup();
        }
        if (chunk != null) {
            writer.chunks(chunk, overlap, minChunk);
        }
        if (languageField != null) {
            writer.languageField(languageField);
        }
        if (field != null) {
            writer.field(field);
        } else if (column != null) {
            writer.column(column);
        } else if (format != null) {
            writer.format(format);
        }
        try (Progress progress = Progress.ofBytes(console, texts, file == null)) {
            writer.progress(progress);
            if (file == null) {
                writer.write(texts, console.results());
            } else {
                writer.write(texts, file);
            }
        }
        return 0;
    }

    private Segmenter load(ReadOptions options) throws IOException {
        return sentences.applyTo(layout.applyTo(rules.load(options, languageField != null)));
    }

    /** Sentences added to a file that is being read would be read again, until the disk is full. */
    private static void checkIsNotRedirectedTo(List<Path> inputs) throws IOException {
        Path out = Path.of("/dev/stdout");
        if (!Files.isRegularFile(out)) {
            return;
        }
        for (Path input : inputs) {
            boolean piped = input.toString().equals("-");
            for (Path file : !piped && Files.isDirectory(input) ? Folders.visibleFiles(input, new ArrayList<>())
                    : List.of(piped ? Path.of("/dev/stdin") : input)) {
                if (Files.exists(file) && Files.isSameFile(file, out)) {
                    throw new IllegalArgumentException("The output goes to " + file + ", which is also an input."
                            + " Write to another file.");
                }
            }
        }
    }

    private void checkOptions() {
        if (chunk == null && (overlap != 0 || minChunk != 0)) {
            throw new IllegalArgumentException((overlap != 0 ? "--overlap" : "--min-chunk")
                    + " needs a --chunk larger than it.");
        }
        if ((stripMarkup || layout.mainText) && layout.markup == null && (field != null || column != null
                || InputOptions.orStandardInput(files).contains(Path.of("-")))) {
            throw new IllegalArgumentException((stripMarkup ? "--strip-markup needs --markup markdown or html"
                    : "--main-text needs --markup html") + " here, as no file's name tells which.");
        }
        if (field != null && column != null) {
            throw new IllegalArgumentException("Give --field for JSON Lines or --column for CSV, not both.");
        }
        if (format != null && ((field != null && format != Format.JSONL)
                || (column != null && format != Format.CSV))) {
            throw new IllegalArgumentException("Records keep their own format; leave out --format.");
        }
    }
}
