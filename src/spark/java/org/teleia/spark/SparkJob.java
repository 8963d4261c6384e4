package org.teleia.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.apache.spark.sql.SparkSession;
import org.teleia.count.CorpusCheck;
import org.teleia.count.Tally;
import org.teleia.io.AtomicFile;
import org.teleia.io.BadInputException;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.select.RuleLearner;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job for {@code spark-submit}. */
@Command(name = "teleia-spark.jar", mixinStandardHelpOptions = true, scope = CommandLine.ScopeType.INHERIT,
        subcommands = TableCommand.class)
public final class SparkJob {
    private SparkJob() {}

    public static void main(String[] args) {
        int status = run(args);
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(String... args) {
        return new CommandLine(new SparkJob()).setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, SparkJob::say))
                .execute(args);
    }

    @Command(description = "Learn a rule file by the default method.")
    void learn(
            @Parameters(paramLabel = "CORPUS", arity = "1..*") List<String> names,
            @Option(names = {"-o", "--output"}, required = true, paramLabel = "RULES.csv",
                    description = "On the driver.") Path output,
            @Option(names = "--lang", paramLabel = "CODE", defaultValue = "") String language,
            @Option(names = "--unmarked", description = "Also learn rules for the space.") boolean unmarked,
            @Option(names = "--part-size", paramLabel = "BYTES", defaultValue = "67108864",
                    description = "How much of a large file one task reads (default: 64 MiB).") long partSize)
            throws IOException {
        if (partSize < 1) {
            throw new IllegalArgumentException("--part-size must be 1 or more.");
        }
        if (output.toString().matches("\\w{2,}:/.*")) {
            throw new BadInputException(output.toString(), "cannot write it: it is an address",
                    "Name a file on the driver's own disk, and copy it from there");
        }
        RuleLearner recipe = unmarked ? RuleLearner.usual(language).withSpaces() : RuleLearner.usual(language);
        ClusterCorpus corpus = new ClusterCorpus(session(), names);
        AtomicFile.checkIsNoInput(output.toAbsolutePath(), corpus.localInputs());
        List<String> credits = corpus.credits();
        SortedMap<String, ClusterCorpus> languages = corpus.byLanguage();
        RuleSet rules;
        if (!languages.isEmpty() && recipe.canPool()) {
            rules = recipe.applyToAll(languages.keySet(),
                    (code, empty) -> Objects.requireNonNull(languages.get(code)).tally(empty, partSize), credits)
                    .rules();
        } else {
            Tally tally = corpus.tally(recipe.newTally(), partSize);
            String name = String.join(", ", names);
            rules = recipe.apply(tally, name, credits).rules();
            CorpusCheck.doubt(tally, rules.marks(), name).ifPresent(SparkJob::say);
        }
        AtomicFile.write(output, RuleFile.format(rules));
    }

    static void say(String line) {
        System.err.println("teleia: " + line);
    }

    static SparkSession session() {
        return SparkSession.builder().appName("Teleia").getOrCreate();
    }
}
