package org.teleia.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.teleia.Segmenter;
import org.teleia.io.AtomicFile;
import org.teleia.io.BadInputException;
import org.teleia.rules.RuleFile;
import org.teleia.rules.Shipped;
import org.teleia.select.Recipe;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job for {@code spark-submit}. */
@Command(name = "teleia-spark.jar", mixinStandardHelpOptions = true, scope = CommandLine.ScopeType.INHERIT)
public final class SparkJob {
    private SparkJob() {}

    public static void main(String[] args) {
        int status = run(args);
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(String... args) {
        return new CommandLine(new SparkJob()).setExecutionExceptionHandler((failure, command, parsed) -> {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof BadInputException || cause instanceof IllegalArgumentException) {
                    command.getErr().println("teleia: " + cause.getMessage());
                    return cause instanceof BadInputException ? 1 : 2;
                }
            }
            throw failure;
        }).execute(args);
    }

    @Command(description = "Add a column 'sentences', with text, start and end, to a table.")
    void split(
            @Parameters(paramLabel = "INPUT") String input,
            @Option(names = {"-o", "--output"}, required = true, paramLabel = "FOLDER") String output,
            @Option(names = "--lang", paramLabel = "CODE") @Nullable String language,
            @Option(names = "--rules", paramLabel = "FILE", description = "On the driver.") Path @Nullable [] rules,
            @Option(names = "--column", defaultValue = "text", description = "Default: text.") String column,
            @Option(names = "--format", defaultValue = "parquet",
                    description = "Of input and output: parquet (default), json or orc.") String format)
            throws IOException {
        Segmenter segmenter = rules != null && language == null ? Segmenter.load(rules)
                : Segmenter.forLanguage(language == null ? Shipped.ANY_LANGUAGE : language)
                        .withRules(rules == null ? new Path[0] : rules);
        Dataset<Row> table = session().read().format(format).option("mode", "FAILFAST").load(input);
        List<String> columns = Arrays.asList(table.columns());
        if (!columns.contains(column) || columns.contains("sentences")) {
            throw new BadInputException(input, "its columns are " + columns,
                    "Name the text column with --column, and rename any that is called 'sentences'");
        }
        table.withColumn("sentences", TeleiaSpark.sentences(segmenter).apply(table.col("`" + column + "`")))
                .write().format(format).save(output);
    }

    @Command(description = "Learn a rule file by the default method.")
    void learn(
            @Parameters(paramLabel = "CORPUS", arity = "1..*") List<String> names,
            @Option(names = {"-o", "--output"}, required = true, paramLabel = "RULES.csv",
                    description = "On the driver.") Path output,
            @Option(names = "--lang", paramLabel = "CODE", defaultValue = "") String language,
            @Option(names = "--part-size", paramLabel = "BYTES", defaultValue = "67108864",
                    description = "How much of a large file one task reads (default: 64 MiB).") long partSize)
            throws IOException {
        if (partSize < 1) {
            throw new IllegalArgumentException("--part-size must be 1 or more.");
        }
        ClusterCorpus corpus = new ClusterCorpus(session(), names);
        AtomicFile.write(output, RuleFile.format(
                Recipe.usual(language).apply(corpus.tally(partSize), String.join(", ", names), corpus.credits())
                        .rules()));
    }

    private static SparkSession session() {
        return SparkSession.builder().appName("Teleia").getOrCreate();
    }
}
