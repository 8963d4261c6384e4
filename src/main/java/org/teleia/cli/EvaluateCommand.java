package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.evaluate.CrossValidation;
import org.teleia.evaluate.GoldText;
import org.teleia.evaluate.Score;
import org.teleia.evaluate.ScoreReport;
import org.teleia.io.BadInputException;
import org.teleia.learn.Learned;
import org.teleia.learn.Recipe;
import org.teleia.rules.RuleSet;
import org.teleia.srx.RuleStack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "evaluate", description = "Score rules on marked text, or cross-validate learning on it.", footer = {
    "  teleia evaluate --lang en --errors corpora/en/sample.txt",
    "  teleia evaluate --lang el --folds 10 corpora/el/sample.txt"})
final class EvaluateCommand implements Job {
    @Parameters(paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    List<Path> paths = new ArrayList<>();

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Option(names = "--errors", description = "List each mistake in its context.")
    boolean errors;

    @Option(names = "--folds", paramLabel = "K", description = "Test each of K contiguous parts with rules learned from"
            + " the others, as 'learn' would with the same options.")
    @Nullable Integer folds;

    @Mixin
    LearnOptions learning = new LearnOptions();

    @Mixin
    CorpusOptions reading = new CorpusOptions();

    @Override
    public int run(Console console) throws IOException {
        if (folds == null && learning.isUsed()) {
            throw new IllegalArgumentException("Options for learning need --folds.");
        }
        if (folds != null && (folds < 2 || !rules.files.isEmpty())) {
            throw new IllegalArgumentException("--folds must be 2 or more, and learns its own rules; to start from a"
                    + " file, give --base in place of --rules.");
        }
        Corpus corpus = reading.corpus(paths, console);
        ScoreReport report = folds == null ? test(corpus, console) : crossValidate(corpus, folds, console);
        if (report.score().total().boundaries() == 0) {
            throw new BadInputException(corpus.name(), 1, "too few sentences end in a sentence mark to score anything",
                    "Keep each sentence's final punctuation, or name the language's marks with --marks");
        }
        console.print(report.summary() + (errors ? "\n" + report.mistakes() : ""));
        return 0;
    }

    private ScoreReport test(Corpus corpus, Console console) throws IOException {
        RuleStack.Compiled compiled = rules.stack(reading.inputs(console)).compile(console);
        MemoryCorpus sentences = MemoryCorpus.read(corpus);
        warnIfLearnedFrom(compiled.rules(), corpus, console);
        GoldText gold = new GoldText(sentences, learning.marks != null ? learning.marks : GoldText.marksOf(sentences));
        return new ScoreReport(new Score().add(gold, compiled.splitter().boundaries(gold.text())),
                compiled.rules().rules().isEmpty() ? List.of() : List.of(compiled.rules()));
    }

    private ScoreReport crossValidate(Corpus corpus, int parts, Console console) throws IOException {
        Recipe recipe = learning.recipe(rules.language, rules.abbreviations, reading.inputs(console));
        if (recipe.base() != null) {
            warnIfLearnedFrom(recipe.base(), corpus, console);
        }
        try (Progress progress = Progress.ofSteps(console, "Folds", parts)) {
            CrossValidation result = CrossValidation.run(MemoryCorpus.read(corpus), parts, recipe, progress::step);
            return new ScoreReport(result.score(), result.learned().stream().map(Learned::rules).toList());
        }
    }

    static void warnIfLearnedFrom(RuleSet rules, Corpus corpus, Console console) throws IOException {
        for (String credit : Credits.of(corpus)) {
            if (rules.facts().contains(new RuleSet.Fact(RuleSet.Fact.SOURCE, credit))) {
                console.accept("warning: the rules were learned from a file named " + credit.replaceFirst(": .*", "")
                        + ". If that is this one, the score is too high; use --folds.");
            }
        }
    }
}
