package org.teleia.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.teleia.LineBreaks;
import org.teleia.Markup;
import org.teleia.ReadOptions;
import org.teleia.RuleLoader;
import org.teleia.Segmenter;
import org.teleia.output.LanguageFallbacks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "split", description = "Add a column 'sentences' or 'chunks', with text, start and end, to a table.")
final class TableCommand implements Callable<Integer> {
    @Parameters(paramLabel = "INPUT")
    String input = "";

    @Option(names = {"-o", "--output"}, required = true, paramLabel = "FOLDER")
    String output = "";

    @Option(names = "--column", description = "Default: text.")
    String column = "text";

    @Option(names = "--format", description = "Of input and output: parquet (default), json or orc.")
    String format = "parquet";

    @Option(names = "--lang", paramLabel = "CODE", description = "A code, or auto. With --lang-column: for rows"
            + " whose language is missing or unknown.")
    @Nullable String language;

    @Option(names = {"--lang-column", "--lang-field"}, paramLabel = "NAME",
            description = "The column with each row's language: de, deu_Latn, __label__de or German.")
    @Nullable String languageColumn;

    @Option(names = "--rules", paramLabel = "FILE", description = "On the driver. Repeat it for each file.")
    List<Path> rules = new ArrayList<>();

    @Option(names = "--abbreviations", paramLabel = "FILE", description = "Likewise.")
    List<Path> abbreviations = new ArrayList<>();

    @Option(names = "--domain", paramLabel = "NAME", description = "legal or science.")
    @Nullable String domain;

    @Option(names = "--unmarked", negatable = true, description = "Make the space a mark too.")
    @Nullable Boolean unmarked;

    @Option(names = "--markup", paramLabel = "NAME", description = "markdown, html or none (default).")
    Markup markup = Markup.NONE;

    @Option(names = "--strip-markup", description = "Give only the prose, with the offsets of its source.")
    boolean stripMarkup;

    @Option(names = "--line-breaks", paramLabel = "WHICH",
            description = "blank, every or none (default: by the rules).")
    @Nullable LineBreaks lines;

    @Option(names = "--quotes", paramLabel = "HOW", description = "split (default) or keep.")
    Quotes quotes = Quotes.SPLIT;

    @Option(names = "--max-length", paramLabel = "N")
    @Nullable Integer maxLength;

    @Option(names = "--min-length", paramLabel = "N")
    int minLength;

    @Option(names = "--chunk", paramLabel = "SIZE", description = "Pack sentences into chunks of so many code points.")
    @Nullable Integer chunk;

    @Option(names = "--overlap", paramLabel = "SIZE")
    int overlap;

    enum Quotes { SPLIT, KEEP }

    @Override
    public Integer call() throws IOException {
        if ((chunk == null && overlap != 0) || (stripMarkup && markup == Markup.NONE)) {
            throw new IllegalArgumentException("--overlap needs --chunk, and --strip-markup needs --markup.");
        }
        Cells whole = chunk == null ? Cells.sentences() : Cells.chunks(chunk, overlap);
        Cells cells = stripMarkup ? whole.stripped() : whole;
        String byRow = languageColumn;
        Segmenter usual = segmenter(byRow != null && language == null ? "und" : language);
        ClusterTable table = new ClusterTable(SparkJob.session(), input, format);
        if (byRow == null) {
            table.add(cells.name(), List.of(column), output, rows -> cells.of(usual));
        } else {
            table.add(cells.name(), List.of(column, byRow), output, rows -> {
                reportFallbacks(rows, byRow);
                return cells.byLanguage(usual::withLanguage);
            });
        }
        return 0;
    }

    private void reportFallbacks(Dataset<Row> rows, String byRow) throws IOException {
        LanguageFallbacks fallbacks = new LanguageFallbacks(byRow, language == null ? "und" : language);
        rows.groupBy(ClusterTable.column(rows, byRow)).count().toLocalIterator()
                .forEachRemaining(row -> fallbacks.add(row.isNullAt(0) ? null : row.getString(0), row.getLong(1)));
        fallbacks.note().ifPresent(SparkJob::say);
    }

    private Segmenter segmenter(@Nullable String code) throws IOException {
        RuleLoader loader = new RuleLoader(ReadOptions.defaults().withWarnings(SparkJob::say)).orNearestLanguage();
        for (Path file : rules) {
            loader.rules(file);
        }
        for (Path file : abbreviations) {
            loader.abbreviations(file);
        }
        if (domain != null && languageColumn != null) {
            loader.domainWhereShipped(domain);
        }
        Segmenter segmenter = (code == null ? loader : loader.language(code)).load();
        segmenter = domain == null || languageColumn != null ? segmenter : segmenter.withDomain(domain);
        segmenter = unmarked == null ? segmenter : segmenter.withUnmarked(unmarked);
        segmenter = lines == null ? segmenter : segmenter.withLineBreaks(lines);
        segmenter = maxLength == null ? segmenter : segmenter.withMaxSentenceLength(maxLength);
        return segmenter.withMinSentenceLength(minLength).withQuotesKept(quotes == Quotes.KEEP).withMarkup(markup);
    }
}
