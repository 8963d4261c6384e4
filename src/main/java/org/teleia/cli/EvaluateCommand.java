package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.teleia.Evaluation;
import org.teleia.Learner;
import org.teleia.MarkedCorpus;
import org.teleia.ReadOptions;
import org.teleia.Segmenter;
import org.teleia.TokenLearner;
import org.teleia.TokenScore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "evaluate", description = "Score rules on marked text, or cross-validate learning on it.", footer = {
    "  teleia evaluate --lang en --errors corpora/en/sample.txt",
    "  teleia evaluate --lang el --folds 10 corpora/el/sample.txt"})
final class EvaluateCommand implements Subcommand {
    @Parameters(paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    List<Path> paths = new ArrayList<>();

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Option(names = "--errors", description = "List each mistake in its context.")
    boolean errors;

    @Option(names = "--all-sentences", description = "Score the sentences that end in no mark too. It implies"
            + " --unmarked, unless --no-unmarked is given.")
    boolean allSentences;

    @Option(names = "--folds", paramLabel = "K", description = "Test each of K contiguous parts with rules learned from"
            + " the others, as 'learn' would with the same options.")
    @Nullable Integer folds;

    @Option(names = "--leave-out", description = "Test each file with rules learned from the other files, likewise.")
    boolean leaveOut;

    @Mixin
    TokenOptions tokens = new TokenOptions();

    @Option(names = "--given-tokens",
            description = "Give token rules the treebank's sentences and written tokens, and not its raw text.")
    boolean givenTokens;

    @Mixin
    LearnOptions learning = new LearnOptions();

    @Mixin
    CorpusOptions reading = new CorpusOptions();

    @Override
    public int run(Console console) throws IOException {
        if (tokens.areWanted() || givenTokens || RewriteCommand.areTokenRules(rules.files)) {
            TokenScore score = scoreTokens(reading.options(console));
            return print(score, score.mistakes(), console);
        }
        if (folds == null && !leaveOut && learning.isUsed()) {
            throw new IllegalArgumentException("Options for learning need --folds or --leave-out.");
        }
        if ((folds != null && leaveOut) || ((folds != null || leaveOut) && !rules.files.isEmpty())) {
            throw new IllegalArgumentException("Give one of --folds, --leave-out and --rules. The first two learn their"
                    + " own rules; to start from a file, give it with --base.");
        }
        if ((folds != null || leaveOut) && rules.domain != null) {
            throw new IllegalArgumentException("--folds and --leave-out learn their own rules; leave out --domain.");
        }
        Evaluation evaluation = evaluate(console);
        return print(evaluation, errors ? evaluation.mistakes() : List.of(), console);
    }

    private int print(Object report, List<String> mistakes, Console console) throws IOException {
        console.print(report + (errors ? "\n" + mistakes.stream().map(line -> line + "\n")
                .collect(Collectors.joining()) : ""));
        return 0;
    }

    private TokenScore scoreTokens(ReadOptions options) throws IOException {
        TokenOptions.refuse(learning.isUsed() || learning.marks != null || leaveOut || allSentences);
        if ((folds == null) == rules.files.stream().allMatch(RuleOptions::isForSentences)) {
            throw new IllegalArgumentException("To score token rules, give either --rules or --folds.");
        }
        Path[] treebank = InputOptions.orStandardInput(paths).toArray(new Path[0]);
        TokenLearner learner = tokens.learner(options).segmenter(rules.loadBesideTokenRules(options));
        if (givenTokens) {
            learner.givingTokens();
        }
        return folds != null ? learner.crossValidate(folds, treebank)
                : learner.evaluate(RewriteCommand.load(rules, options), treebank);
    }

    private MarkedCorpus read(Console console) throws IOException {
        MarkedCorpus corpus = reading.read(paths, learning.marks, console);
        corpus = allSentences ? corpus.withAllSentences() : corpus;
        corpus.caveats().forEach(console);
        return corpus;
    }

    private Evaluation evaluate(Console console) throws IOException {
        if (folds == null && !leaveOut) {
            Segmenter segmenter = rules.load(reading.options(console));
            return read(console).evaluate(allSentences && rules.unmarked == null && !segmenter.about("marks").get(0)
                    .isEmpty()
                    ? segmenter.withUnmarked(true) : segmenter);
        }
        Learner learner = learning.learner(rules.language, rules.abbreviations, reading.options(console));
        if (rules.unmarked == null ? allSentences && learning.method != Learner.Method.PAPER && !learning.paperFeatures
                : rules.unmarked) {
            learner.unmarked();
        }
        MarkedCorpus corpus = read(console);
        try (Progress progress = Progress.ofSteps(console, "Learning", folds == null ? corpus.fileCount() : folds)) {
            return folds == null ? corpus.leaveFilesOut(learner, progress::step)
                    : corpus.crossValidate(learner, folds, progress::step);
        }
    }
}
