package org.teleia;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.CorpusCheck;
import org.teleia.count.Tally;
import org.teleia.evaluate.ComparedSystem;
import org.teleia.evaluate.ComparedSystems;
import org.teleia.evaluate.ComparisonPage;
import org.teleia.evaluate.ComparisonRun;
import org.teleia.evaluate.ComparisonTable;
import org.teleia.evaluate.TrainTestSplit;
import org.teleia.rules.RuleSource;
import org.teleia.rules.WordList;
import org.teleia.rules.WordRules;
import org.teleia.text.Chars;

/**
 * Trains several splitters on the same sentences, and scores and times them on the same test, as
 * {@code teleia compare} does. It is a builder: each setting returns this comparison, which is not thread-safe.
 */
public final class Comparison {
    private final MarkedCorpus test;
    private final List<TrainTestSplit> trials;
    private final List<ComparedSystem> added = new ArrayList<>();
    /** What the reader of the page must know, since warnings do not travel with it. */
    private final List<String> notes = new ArrayList<>();
    private List<String> systems = ComparedSystems.USUAL;
    private String language = "";
    private @Nullable List<String> abbreviations;
    private @Nullable List<String> dictionary;

    private Comparison(MarkedCorpus test, List<TrainTestSplit> trials, String description) throws IOException {
        this.test = test;
        this.trials = trials;
        notes.add(description);
        test.caveats().forEach(test.inputs.notes().andThen(notes::add));
    }

    /** Returns a comparison that learns from one corpus and tests on another. Named marks are the test's. */
    public static Comparison of(MarkedCorpus training, MarkedCorpus test) throws IOException {
        Comparison comparison = new Comparison(test, TrainTestSplit.of(training.sentences, test.sentences, test.marks),
                "Learned from " + describe(training) + "; tested on " + describe(test) + ".");
        Tally taught = new Tally().add(training.sentences, test.marks);
        CorpusCheck.doubt(taught, comparison.trials.get(0).trainingMarks(), training.sentences.name())
                .ifPresent(test.inputs.notes().andThen(comparison.notes::add));
        Set<String> seen = training.sentences.entries().stream().map(MemoryCorpus.Entry::text)
                .collect(Collectors.toSet());
        long repeated = test.sentences.entries().stream().filter(entry -> seen.contains(entry.text())).count();
        // Separate corpora share a few short sentences, such as "Thank you."
        if (repeated * 10 > test.sentences.size()) {
            comparison.warn(repeated + " of the " + test.sentences.size() + " test sentences are also in the training"
                    + " corpus, so the systems that learn score too high. Test on other text, or use --folds.");
        }
        return comparison;
    }

    /** Returns a comparison that tests each of so many contiguous parts after learning from the others. */
    public static Comparison ofFolds(MarkedCorpus corpus, int folds) throws IOException {
        return new Comparison(corpus, TrainTestSplit.folds(corpus.sentences, folds, corpus.marks),
                folds + "-fold cross-validation on " + describe(corpus) + ". Errors are summed over the folds; rules"
                        + " and passes are means; learning time is that of the first fold.");
    }

    /** Returns the names that {@link #systems} takes. The first nine run by default. */
    public static List<String> systemNames() {
        return ComparedSystems.ALL;
    }

    /** Sets the systems. */
    public Comparison systems(List<String> names) {
        systems = names.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).distinct().toList();
        return this;
    }

    /** Adds rules that exist already as a system. */
    public Comparison add(String name, Segmenter segmenter) {
        test.learnedBy(segmenter.rules()).forEach(file -> warn(name + " was learned from a file named " + file
                + ". If that is the one tested here, its score is too high."));
        added.add(ComparedSystems.of(name, segmenter::boundaries, segmenter.ruleCount()));
        return this;
    }

    /** Sets the JDK's locale, and the word list of the systems whose names end in {@code +priors}. */
    public Comparison language(String code) {
        language = code;
        return this;
    }

    /** Gives Clough's splitter the abbreviations of a word list, in place of those of the training corpus. */
    public Comparison cloughAbbreviations(Path file) throws IOException {
        WordList list = RuleSource.words(file, test.inputs).wordList();
        abbreviations = WordRules.ABBREVIATIONS.stream().flatMap(section -> list.words(section).stream()).toList();
        return this;
    }

    /** Gives it common words, one on each line, likewise. */
    public Comparison cloughDictionary(Path file) throws IOException {
        dictionary = test.inputs.readRules(file).lines().map(Chars::strip).toList();
        return this;
    }

    /** Runs the systems, and tells the listener of each step. */
    public Report run(Consumer<String> progress) throws IOException {
        ComparedSystems known = new ComparedSystems(language, test.marks, abbreviations, dictionary);
        List<ComparedSystem> compared = new ArrayList<>();
        for (String name : systems) {
            compared.add(known.named(name));
        }
        compared.addAll(added);
        return new Report(ComparisonRun.run(compared, trials, progress), List.copyOf(notes));
    }

    private static String describe(MarkedCorpus corpus) {
        return corpus.sentences.name() + " (" + corpus.sentences.size() + " sentences)";
    }

    private void warn(String warning) {
        test.inputs.notes().accept("warning: " + warning);
        notes.add("Warning: " + warning);
    }

    /** The results. Its string is a table for a terminal. */
    public static final class Report {
        private final ComparisonRun run;
        private final List<String> notes;

        private Report(ComparisonRun run, List<String> notes) {
            this.run = run;
            this.notes = notes;
        }

        /** Returns a row for each system. */
        public String toCsv() {
            return new ComparisonTable(run).csv();
        }

        /** Returns a page that needs no other file. For its curves, each system learns again from less. */
        public String toHtml(Consumer<String> progress) throws IOException {
            return ComparisonPage.of(run, notes, progress);
        }

        @Override
        public String toString() {
            return new ComparisonTable(run).text();
        }
    }
}
