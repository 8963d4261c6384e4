package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.LinePolicy;
import org.teleia.apply.SpanFinder;
import org.teleia.srx.RuleStack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "split", description = "Split text into sentences.", footer = {
    "  echo 'Dr. Lee is in. Knock first.' | teleia split --lang en",
    "  teleia split --rules el.csv --format jsonl book.txt",
    "  teleia split --lang en --field body --chunk 1000 --overlap 200 articles.jsonl"})
final class SplitCommand implements Job {
    private static final int MOST_THREADS = 1024;

    enum Quotes { SPLIT, KEEP }

    @Parameters(paramLabel = "FILE", description = "Text, perhaps gzipped. None, or -, means standard input.")
    List<Path> files = new ArrayList<>();

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--format", paramLabel = "NAME", description = "lines (default): a sentence a line. jsonl or csv:"
            + " the exact text, with start, end, file and paragraph.")
    @Nullable OutputFormat format;

    @Option(names = "--offsets", paramLabel = "UNIT", description = "code-points (default), utf-16 or bytes.")
    OffsetUnit unit = OffsetUnit.CODE_POINTS;

    @Option(names = "--line-breaks", paramLabel = "WHICH", description = "Which end a sentence: blank (default: blank"
            + " lines and list items), every, or none (default with SRX).")
    @Nullable LinePolicy lines;

    @Option(names = "--quotes", paramLabel = "HOW",
            description = "split (default), or keep the sentences inside a quotation or bracket together.")
    Quotes quotes = Quotes.SPLIT;

    @Option(names = "--field", paramLabel = "NAME",
            description = "Read JSON Lines, and split this field of each record.")
    @Nullable String field;

    @Option(names = "--column", paramLabel = "NAME",
            description = "Read CSV or TSV, and split this column of each row.")
    @Nullable String column;

    @Option(names = "--chunk", paramLabel = "SIZE",
            description = "Pack whole sentences into chunks of at most this size, in the unit of --offsets.")
    @Nullable Integer chunk;

    @Option(names = "--overlap", paramLabel = "SIZE",
            description = "Start each chunk with the last sentences of the one before, up to this size.")
    int overlap;

    @Option(names = "--max-length", paramLabel = "N",
            description = "Cut a sentence longer than this many characters (default: 1000000).")
    int maxLength = SpanFinder.MAX_LENGTH;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: 1). The output is the same.")
    int threads = 1;

    @Override
    public int run(Console console) throws IOException {
        checkOptions();
        RuleStack.Compiled compiled = rules.stack(input.inputs(console)).compile(console);
        SpanFinder splitter = new SpanFinder(compiled.engine(), lines == null ? compiled.lines() : lines,
                quotes == Quotes.KEEP, maxLength);
        Layout layout = new Layout(unit, chunk == null ? 0 : chunk, overlap);
        try (TextFiles texts = new TextFiles(InputOptions.orStandardInput(files), input, console)) {
            if (field != null) {
                new JsonRecords(field, new FieldSplitter(splitter, layout, console), console).split(texts);
            } else if (column != null) {
                new CsvRecords(column, new FieldSplitter(splitter, layout, console), console).split(texts);
            } else {
                new SplitPipeline(splitter, layout, format == null ? OutputFormat.LINES : format, texts, console)
                        .run(threads);
            }
        }
        return 0;
    }

    private void checkOptions() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException("--threads must be from 1 to " + MOST_THREADS + ".");
        }
        if (chunk == null ? overlap != 0 : chunk < 1 || overlap < 0 || overlap >= chunk) {
            throw new IllegalArgumentException(
                    "--chunk must be 1 or more, and --overlap needs a --chunk larger than it.");
        }
        if (field != null && column != null) {
            throw new IllegalArgumentException("Give --field for JSON Lines or --column for CSV, not both.");
        }
        if (format != null && ((field != null && format != OutputFormat.JSONL)
                || (column != null && format != OutputFormat.CSV))) {
            throw new IllegalArgumentException("Records keep their own format; leave out --format.");
        }
    }
}
