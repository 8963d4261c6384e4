package org.teleia.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.teleia.LineBreaks;
import org.teleia.Markup;
import org.teleia.ReadOptions;
import org.teleia.RuleLoader;
import org.teleia.Segmenter;
import org.teleia.io.BadInputException;
import org.teleia.rules.LanguageCodes;
import org.teleia.rules.Shipped;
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

    @Option(names = "--lang", paramLabel = "CODE", description = "With --lang-column: for rows without shipped rules.")
    @Nullable String language;

    @Option(names = "--lang-column", paramLabel = "NAME", description = "The column with each row's language code.")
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
            table.add(cells.name(), List.of(column, byRow), output, rows -> cells.byLanguage(segmenters(rows, byRow,
                    usual)));
        }
        return 0;
    }

    /** The files are on the driver, so it makes a segmenter for each language that the table has. */
    private MapFunction<String, Segmenter> segmenters(Dataset<Row> rows, String byRow, Segmenter usual)
            throws IOException {
        Map<String, Segmenter> byCode = new HashMap<>();
        Map<String, Segmenter> byRules = new HashMap<>();
        List<String> unknown = new ArrayList<>();
        for (Row row : rows.select(ClusterTable.column(rows, byRow)).distinct().collectAsList()) {
            String code = row.isNullAt(0) ? "" : row.getString(0).strip();
            if (!code.isEmpty() && !Shipped.has(code)) {
                unknown.add(code);
            } else if (!code.isEmpty() && !code.equals("und")) {
                if (!byRules.containsKey(LanguageCodes.resolve(code))) {
                    byRules.put(LanguageCodes.resolve(code), segmenter(code));
                }
                byCode.put(code, byRules.get(LanguageCodes.resolve(code)));
            }
        }
        if (!unknown.isEmpty()) {
            SparkJob.say("no rules are shipped for " + String.join(", ", unknown.stream().sorted().limit(8)
                    .map(BadInputException::quote).toList())
                    + (unknown.size() > 8 ? " and more" : "") + "; those rows get " + (language == null ? "und"
                    : language) + ".");
        }
        return code -> byCode.getOrDefault(code, usual);
    }

    private Segmenter segmenter(@Nullable String code) throws IOException {
        RuleLoader loader = new RuleLoader(ReadOptions.defaults().withWarnings(SparkJob::say));
        for (Path file : rules) {
            loader.rules(file);
        }
        for (Path file : abbreviations) {
            loader.abbreviations(file);
        }
        Segmenter segmenter = (code == null ? loader : loader.language(code)).load();
        // Of many languages, only some have the domain.
        if (domain != null && (languageColumn == null || !Shipped.DOMAINS.contains(domain) || segmenter.domains()
                .contains(domain))) {
            segmenter = segmenter.withDomain(domain);
        }
        segmenter = unmarked == null ? segmenter : segmenter.withUnmarked(unmarked);
        segmenter = lines == null ? segmenter : segmenter.withLineBreaks(lines);
        segmenter = maxLength == null ? segmenter : segmenter.withMaxSentenceLength(maxLength);
        return segmenter.withMinSentenceLength(minLength).withQuotesKept(quotes == Quotes.KEEP).withMarkup(markup);
    }
}
