package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.evaluate.Comparison;
import org.teleia.evaluate.ComparisonPage;
import org.teleia.evaluate.ComparisonTable;
import org.teleia.evaluate.Contender;
import org.teleia.evaluate.Roster;
import org.teleia.evaluate.Trial;
import org.teleia.io.AtomicFile;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;
import org.teleia.rules.WordList.Section;
import org.teleia.srx.RuleStack;
import org.teleia.text.Chars;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Train, score and time several methods on the same marked text.", footer = {
    "  teleia compare --train train.txt --test test.txt --lang en --html report.html",
    "  teleia compare --folds 5 corpora/el/sample.txt --systems one-pass,tbl --format csv"})
final class CompareCommand implements Job {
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
            description = "The JDK's locale, and the code that an SRX file maps.")
    @Nullable String language;

    @Option(names = "--format", paramLabel = "NAME", description = "table (default) or csv.")
    Format format = Format.TABLE;

    @Option(names = "--html", paramLabel = "FILE",
            description = "Also write a page with the table, charts, and the places where systems disagree.")
    @Nullable Path html;

    @Option(names = "--marks", paramLabel = "CHARS",
            description = "The characters that may end a sentence (default: found in the corpus).")
    @Nullable MarkSet marks;

    @Option(names = "--clough-abbreviations", paramLabel = "FILE",
            description = "Clough's abbreviations, one on each line (default: found in the training corpus).")
    @Nullable Path abbreviations;

    @Option(names = "--clough-dictionary", paramLabel = "FILE",
            description = "Clough's common words, likewise; capitalised entries are left out.")
    @Nullable Path dictionary;

    @Mixin
    CorpusOptions reading = new CorpusOptions();

    /** What the reader of the page must know, since standard error does not travel with it. */
    private final List<String> notes = new ArrayList<>();

    @Override
    public int run(Console console) throws IOException {
        checkUsage();
        Corpus tested = reading.corpus(folds == null ? test : paths, console);
        Corpus training = folds == null ? reading.corpus(train, console) : tested;
        checkPageIsNoInput(training, tested);
        Consumer<String> progress = progress(console);
        List<Contender> contenders = contenders(tested, console);
        List<Trial> splits = folds == null ? split(training, tested, console) : folds(tested, folds);
        Comparison comparison = Comparison.run(contenders, splits, progress);
        ComparisonTable table = new ComparisonTable(comparison);
        try {
            console.print(format == Format.CSV ? table.csv() : table.text());
        } finally {
            // A reader that leaves early, as head does, still wants the page.
            if (html != null) {
                AtomicFile.write(html, ComparisonPage.of(comparison, notes, progress));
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
        if (folds != null && folds < 2) {
            throw new IllegalArgumentException("--folds must be 2 or more.");
        }
    }

    private void checkPageIsNoInput(Corpus training, Corpus tested) throws IOException {
        if (html == null || !Files.isRegularFile(html)) {
            return;
        }
        List<Path> inputs = Stream.of(training.files().stream(), tested.files().stream(), ruleFiles.stream(),
                Stream.ofNullable(abbreviations), Stream.ofNullable(dictionary)).flatMap(files -> files).toList();
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, html)) {
                throw new IllegalArgumentException("--html would overwrite the input " + input
                        + "; name another file.");
            }
        }
    }

    private List<Contender> contenders(Corpus tested, Console console) throws IOException {
        Inputs inputs = reading.inputs(console);
        Locale locale = language == null ? Locale.ROOT : Locale.forLanguageTag(Shipped.languageOf(language));
        Roster known = new Roster(locale, marks, readAbbreviations(inputs), readDictionary(inputs));
        List<Contender> contenders = (systems == null ? Roster.USUAL : systems).stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT)).distinct().map(known::named)
                .collect(Collectors.toCollection(ArrayList::new));
        for (String code : shipped.stream().map(Shipped::languageOf).distinct().toList()) {
            contenders.add(added("shipped-" + code, RuleStack.Source.shipped(code), tested, console));
        }
        for (Path file : new LinkedHashSet<>(ruleFiles)) {
            String name = file.toString();
            boolean taken = Roster.ALL.contains(name) || name.matches("shipped-[a-z]+");
            contenders.add(added(taken ? "./" + name : name, RuleStack.Source.rules(file, inputs), tested, console));
        }
        return contenders;
    }

    private Contender added(String name, RuleStack.Source source, Corpus tested, Console console) throws IOException {
        RuleStack.Compiled compiled = new RuleStack(List.of(source), language).compile(console);
        for (String credit : Credits.of(tested)) {
            if (compiled.rules().facts().contains(new RuleSet.Fact(RuleSet.Fact.SOURCE, credit))) {
                warn(name + " was learned from a file named " + credit.replaceFirst(": .*", "")
                        + ". If that is the one tested here, its score is too high.", console);
            }
        }
        return Roster.of(name, compiled);
    }

    /** A file for {@code split --abbreviations} serves too, less its sections of other words. */
    private @Nullable List<String> readAbbreviations(Inputs inputs) throws IOException {
        if (abbreviations == null) {
            return null;
        }
        WordList list = RuleStack.Source.words(abbreviations, inputs).wordList();
        return Stream.of(Section.TITLES, Section.BEFORE_NUMBER, Section.MAY_END, Section.USUALLY_END)
                .flatMap(section -> list.words(section).stream()).toList();
    }

    private @Nullable List<String> readDictionary(Inputs inputs) throws IOException {
        return dictionary == null ? null : inputs.readRules(dictionary).lines().map(Chars::strip).toList();
    }

    private List<Trial> split(Corpus training, Corpus tested, Console console) throws IOException {
        MemoryCorpus learned = MemoryCorpus.read(training);
        MemoryCorpus scored = MemoryCorpus.read(tested);
        notes.add(0, "Learned from " + describe(learned) + "; tested on " + describe(scored) + ".");
        Set<String> seen = learned.entries().stream().map(MemoryCorpus.Entry::text).collect(Collectors.toSet());
        long repeated = scored.entries().stream().filter(entry -> seen.contains(entry.text())).count();
        // Separate corpora share a few short sentences, such as "Thank you."
        if (repeated * 10 > scored.size()) {
            warn(repeated + " of the " + scored.size() + " test sentences are also in the training corpus, so the"
                    + " systems that learn score too high. Test on other text, or use --folds.", console);
        }
        return Trial.of(learned, scored, marks);
    }

    private List<Trial> folds(Corpus corpus, int count) throws IOException {
        MemoryCorpus sentences = MemoryCorpus.read(corpus);
        notes.add(0, count + "-fold cross-validation on " + describe(sentences) + ". Errors are summed over the folds;"
                + " rules and passes are means; learning time is that of the first fold.");
        return Trial.folds(sentences, count, marks);
    }

    private static String describe(MemoryCorpus corpus) {
        return corpus.name() + " (" + corpus.size() + " sentences)";
    }

    private void warn(String warning, Console console) {
        console.accept("warning: " + warning);
        notes.add("Warning: " + warning);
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
            return Roster.ALL.iterator();
        }
    }
}
