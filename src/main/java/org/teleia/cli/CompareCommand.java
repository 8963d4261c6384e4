package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.Comparison;
import org.teleia.MarkedCorpus;
import org.teleia.ReadOptions;
import org.teleia.Segmenter;
import org.teleia.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Train, score and time several methods on the same marked text.", footer = {
    "  teleia compare --train train.txt --test test.txt --lang en --html report.html",
    "  teleia compare --folds 5 corpora/el/sample.txt --systems one-pass,tbl --format csv"})
final class CompareCommand implements Subcommand {
    private static final long PATIENCE_NANOS = 2_000_000_000L;

    enum Format { TABLE, CSV }

    @Parameters(paramLabel = "CORPUS", description = "With --folds. " + CorpusOptions.DESCRIPTION)
    List<Path> paths = new ArrayList<>();

    @Option(names = "--train", paramLabel = "CORPUS", arity = "1..*", description = "What the systems learn from.")
    List<Path> train = new ArrayList<>();

    @Option(names = "--test", paramLabel = "CORPUS", arity = "1..*", description = "What they are scored on.")
    List<Path> test = new ArrayList<>();

    @Option(names = "--folds", paramLabel = "K",
            description = "Test each of K contiguous parts of CORPUS after learning from the others.")
    @Nullable Integer folds;

    @Option(names = "--systems", paramLabel = "NAME", split = ",", completionCandidates = Names.class,
            description = "The systems to run (default: the first nine): ${COMPLETION-CANDIDATES}.")
    @Nullable List<String> systems;

    @Option(names = "--rules", paramLabel = "FILE", description = "Add this CSV or SRX rule file, alone, as a system.")
    List<Path> ruleFiles = new ArrayList<>();

    @Option(names = "--shipped", paramLabel = "CODE", completionCandidates = RuleOptions.Codes.class,
            description = "Add the shipped rules for this language as a system.")
    List<String> shipped = new ArrayList<>();

    @Option(names = "--lang", paramLabel = "CODE", completionCandidates = RuleOptions.Codes.class,
            description = "The JDK's locale, the word list of the +priors systems, and the code that an SRX file maps.")
    @Nullable String language;

    @Option(names = "--format", paramLabel = "NAME", description = "table (default) or csv.")
    Format format = Format.TABLE;

    @Option(names = "--html", paramLabel = "FILE",
            description = "Also write a page with the table, charts, and the places where systems disagree.")
    @Nullable Path html;

    @Option(names = "--marks", paramLabel = "CHARS",
            description = "The characters that may end a sentence (default: found in the corpus).")
    @Nullable String marks;

    @Option(names = "--clough-abbreviations", paramLabel = "FILE",
            description = "Clough's abbreviations, one on each line (default: found in the training corpus).")
    @Nullable Path abbreviations;

    @Option(names = "--clough-dictionary", paramLabel = "FILE",
            description = "Clough's common words, likewise; capitalised entries are left out.")
    @Nullable Path dictionary;

    @Mixin
    CorpusOptions reading = new CorpusOptions();

    @Override
    public int run(Console console) throws IOException {
        checkUsage();
        if (html != null) {
            List<Path> corpora = folds == null ? Stream.concat(train.stream(), test.stream()).toList()
                    : InputOptions.orStandardInput(paths);
            AtomicFile.checkIsNoInput(html, Stream.of(MarkedCorpus.filesAt(corpora).stream(), ruleFiles.stream(),
                    Stream.ofNullable(abbreviations), Stream.ofNullable(dictionary)).flatMap(files -> files).toList());
        }
        Comparison comparison = folds != null ? Comparison.ofFolds(reading.read(paths, marks, console), folds)
                : Comparison.of(reading.read(train, marks, console), reading.read(test, marks, console));
        chooseSystems(comparison, reading.options(console));
        Consumer<String> progress = progress(console);
        Comparison.Report report = comparison.run(progress);
        try {
            console.print(format == Format.CSV ? report.toCsv() : report.toString());
        } finally {
            // A reader that leaves early, as head does, still wants the page.
            if (html != null) {
                AtomicFile.write(html, report.toHtml(progress));
            }
        }
        return 0;
    }

    private void checkUsage() {
        boolean complete = folds == null ? !train.isEmpty() && !test.isEmpty() && paths.isEmpty()
                : train.isEmpty() && test.isEmpty();
        if (!complete) {
            throw new IllegalArgumentException("Give either --train CORPUS... and --test CORPUS..., or --folds K"
                    + " CORPUS...");
        }
        if (systems != null && systems.isEmpty()) {
            throw new IllegalArgumentException("--systems needs a name, such as one-pass.");
        }
    }

    private void chooseSystems(Comparison comparison, ReadOptions options) throws IOException {
        comparison.language(language == null ? "" : language);
        if (systems != null) {
            comparison.systems(systems);
        }
        if (abbreviations != null) {
            comparison.cloughAbbreviations(abbreviations);
        }
        if (dictionary != null) {
            comparison.cloughDictionary(dictionary);
        }
        shipped.stream().map(tag -> Segmenter.forLanguage(tag).about("language").get(0)).distinct()
                .forEach(code -> comparison.add("shipped-" + code, Segmenter.forLanguage(code)));
        for (Path file : new LinkedHashSet<>(ruleFiles)) {
            String name = file.toString();
            boolean taken = Comparison.systemNames().contains(name) || name.matches("shipped-[a-z]+");
            comparison.add(taken ? "./" + name : name,
                    RuleOptions.loader(language, List.of(file), options).withoutShippedRules().load());
        }
    }

    /** Lines, not a bar, so that a log shows them too; and none until the run has turned out to be long. */
    private static Consumer<String> progress(Console console) {
        long started = System.nanoTime();
        return step -> {
            if (System.nanoTime() - started > PATIENCE_NANOS) {
                console.accept(step);
            }
        };
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Comparison.systemNames().iterator();
        }
    }
}
