package org.teleia;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.CorpusCheck;
import org.teleia.count.MarkDiscovery;
import org.teleia.count.Tally;
import org.teleia.evaluate.CrossValidation;
import org.teleia.evaluate.GoldText;
import org.teleia.evaluate.Score;
import org.teleia.io.BadInputException;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.rules.Shipped;
import org.teleia.select.RuleLearner;

/**
 * Text whose sentences are known, held in memory to score rules on. Immutable.
 *
 * <p>The test keeps the sentences that end in a mark, joins them on one line, splits that, and compares positions.
 * A whole document is split as it stands, and all its sentences count.
 */
public final class MarkedCorpus {
    final MemoryCorpus sentences;
    final Inputs inputs;
    final @Nullable MarkSet marks;
    private final List<String> credits;
    private final boolean allSentences;

    private MarkedCorpus(MemoryCorpus sentences, Inputs inputs, List<String> credits, @Nullable MarkSet marks,
            boolean allSentences) {
        this.allSentences = allSentences;
        this.sentences = sentences;
        this.inputs = inputs;
        this.credits = credits;
        this.marks = marks;
    }

    /** Reads files or folders in any of the corpus formats. */
    public static MarkedCorpus read(ReadOptions options, Path... paths) throws IOException {
        Corpus corpus = options.corpus(paths);
        return new MarkedCorpus(MemoryCorpus.read(corpus), options.inputs(), Credits.of(corpus), null, false);
    }

    /** Returns every file that reading a corpus at these paths may open, so that a caller writes over none. */
    public static List<Path> filesAt(List<Path> paths) throws IOException {
        return Credits.filesWithIndexes(paths);
    }

    /** Returns the same corpus with these marks, in place of those that are found in it. */
    public MarkedCorpus withMarks(String characters) {
        return new MarkedCorpus(sentences, inputs, credits, MarkSet.named(characters), allSentences);
    }

    /**
     * Returns the same corpus for a test that keeps the sentences without a mark too. To find their ends takes
     * {@link Segmenter#withUnmarked} or {@link Learner#unmarked}.
     */
    public MarkedCorpus withAllSentences() {
        return new MarkedCorpus(sentences, inputs, credits, marks, true);
    }

    /**
     * Returns what a reader of any score on it should know, a line each: how many of its sentences the test leaves out
     * and why, and whether its counts are implausible.
     */
    public List<String> caveats() throws IOException {
        Tally tally = new Tally(Set.of(), allSentences).add(sentences, marks);
        MarkSet used = (marks != null ? marks : MarkDiscovery.of(tally)).with(Mark.SPACE, allSentences);
        return Stream.concat(GoldText.omissions(sentences, used).stream(),
                CorpusCheck.doubt(tally, used, sentences.name()).stream()).toList();
    }

    /** Returns how many of its files hold a sentence. */
    public int fileCount() {
        return sentences.eachFile().size();
    }

    /** Scores a segmenter, with a warning if it seems to have learned from this text. */
    public Evaluation evaluate(Segmenter segmenter) throws IOException {
        warnIfLearnedFrom(segmenter.rules());
        GoldText test = new GoldText(sentences,
                (marks != null ? marks : GoldText.marksOf(sentences)).with(Mark.SPACE, allSentences));
        return checked(new Evaluation(new Score().add(test, test.splitBy(segmenter::boundaries)),
                segmenter.ruleCount() == 0 ? List.of() : List.of(segmenter.rules()), Map.of()));
    }

    /**
     * Tests each of so many contiguous parts of every file with what the learner learns from the other parts.
     *
     * @param afterFold called after each, to show progress
     */
    public Evaluation crossValidate(Learner learner, int folds, Runnable afterFold) throws IOException {
        return checked(evaluation(run(learner, sentences.folds(folds), afterFold), Map.of()));
    }

    /**
     * Tests each file with what the learner learns from the other files. Where they are different sources, this tells
     * better than cross-validation how rules do on new text.
     *
     * @param afterFile called after each, to show progress
     */
    public Evaluation leaveFilesOut(Learner learner, Runnable afterFile) throws IOException {
        List<MemoryCorpus> files = sentences.eachFile();
        if (files.size() < 2) {
            throw new BadInputException(sentences.name(), "there is only one file, so none can be left out",
                    "Give two or more, or cross-validate with --folds");
        }
        List<CrossValidation> results = run(learner, files, afterFile);
        Map<String, Evaluation> byFile = new LinkedHashMap<>();
        for (int i = 0; i < results.size(); i++) {
            byFile.put(files.get(i).entries().get(0).file(), evaluation(results.subList(i, i + 1), Map.of()));
        }
        return checked(evaluation(results, byFile));
    }

    /** The names of its files that the rules name among their sources. */
    List<String> learnedBy(RuleSet rules) {
        return credits.stream().filter(credit -> rules.facts(RuleSet.Fact.SOURCE).stream()
                        .anyMatch(source -> Credits.isSame(credit, source)))
                .map(credit -> credit.replaceFirst(": .*", "")).toList();
    }

    private List<CrossValidation> run(Learner learner, List<MemoryCorpus> parts, Runnable afterPart)
            throws IOException {
        RuleLearner recipe = learner.recipe();
        warnIfLearnedFrom(recipe.priors().baseOrNothing());
        if (recipe.priors().builtIn()) {
            learnedBy(RuleSource.shipped(Shipped.ANY_LANGUAGE).parse(RuleSet.EMPTY)).forEach(file -> inputs.notes()
                    .accept("note: the shared rules, from which learning starts, were learned from many files, one of"
                            + " them named " + file + ". If that is this one, the score may be a little too high."));
        }
        return CrossValidation.run(parts, recipe, marks, allSentences, afterPart);
    }

    private static Evaluation evaluation(List<CrossValidation> results, Map<String, Evaluation> byFile) {
        return new Evaluation(CrossValidation.score(results), results.stream().map(CrossValidation::rules).toList(),
                byFile);
    }

    private void warnIfLearnedFrom(RuleSet rules) {
        learnedBy(rules).forEach(file -> inputs.notes().accept("warning: the rules were learned from a file named "
                + file + ". If that is this one, the score is too high; use --folds."));
    }

    private Evaluation checked(Evaluation evaluation) throws BadInputException {
        if (evaluation.isEmpty()) {
            throw GoldText.nothingToScore(sentences.name());
        }
        return evaluation;
    }
}
