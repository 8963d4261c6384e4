package org.teleia.evaluate;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.Tally;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.select.NetGain;
import org.teleia.select.Priors;
import org.teleia.select.RuleLearner;
import org.teleia.select.SharedRules;

/**
 * Learns the shipped files of one language.
 *
 * @param sources its corpora, with those that are only tests
 */
record LanguageRulesBuilder(String code, List<Source> sources) {
    private static final int FOLDS = 10;
    /** So many sentences of each corpus file teach {@code und} about spaces. */
    private static final int SAMPLE = 300;

    /** The corpora from which its own rules are learned. */
    List<Source> learned() {
        return sources.stream().filter(source -> source.isLearned() && !source.isExamples()).toList();
    }

    /** What it gives to the shared rules: also its examples, and plain texts, which a corpus has too few of. */
    List<Source> pooled() throws IOException {
        return Stream.concat(sources.stream().filter(Source::isLearned), Stream.of(plainTexts())).toList();
    }

    /** Texts of the kind that {@link PlainTextCheck} tries, made from other sentences. */
    Source plainTexts() throws IOException {
        RuleSet lists = learner(SharedRules.NONE, RuleSet.EMPTY, false).withoutCorpus();
        return new Source(code, "", 0, false, "plain texts", "",
                PlainTextCheck.corpus(lists, Source.textOf(learned())));
    }

    /** The learner, held to making no error in plain text. */
    RuleLearner checked(RuleLearner learner) throws IOException {
        return learner.with(learner.priors().checkedOn(plainTexts().addTo(new Tally())));
    }

    /** Whether it has a source whose labels are good enough to compare languages by. Translated news is none. */
    boolean hasGoodLabels() {
        return sources.stream().anyMatch(Source::scored);
    }

    boolean restsOnNews() {
        return !learned().isEmpty() && learned().stream().noneMatch(Source::scored);
    }

    /** The sources with good labels, or else all that it learns from. */
    List<Source> scored() {
        return hasGoodLabels() ? sources.stream().filter(Source::scored).toList() : learned();
    }

    /** Whether so few of its sentences end in a mark that its own file needs rules for spaces. */
    boolean isUnmarked() throws IOException {
        MemoryCorpus corpus = Source.textOf(scored());
        return new GoldText(corpus, GoldText.marksOf(corpus)).sentenceCount() * 5 < corpus.size();
    }

    RuleLearner learner(SharedRules shared, RuleSet layout, boolean unmarked) throws IOException {
        return new RuleLearner(new NetGain(), new Priors(true, shared, null, Shipped.wordList(code).orElse(null),
                List.of(), new Tally(), layout, new Tally()), code, null, unmarked);
    }

    static Tally tally(RuleLearner learner, List<Source> from) throws IOException {
        Tally tally = learner.newTally();
        for (Source source : from) {
            source.addTo(tally);
        }
        return tally;
    }

    /** With no source, the rules are the priors. */
    static RuleSet learn(RuleLearner learner, List<Source> from) throws IOException {
        return from.isEmpty() ? learner.withoutCorpus()
                : learner.apply(tally(learner, from), Source.textOf(from).name(), Source.credits(from)).rules();
    }

    GoldText test(Source source, boolean allSentences) throws IOException {
        return new GoldText(source.text(), GoldText.marksOf(Source.textOf(scored())).with(Mark.SPACE, allSentences));
    }

    /** Tests a source with what the learner learns from the others, or from its other folds if there are none. */
    List<CrossValidation> leaveOut(Source source, RuleLearner learner) throws IOException {
        List<Source> others = learned().stream().filter(other -> !other.name().equals(source.name())).toList();
        return needsFolds(source)
                ? CrossValidation.run(source.text().folds(FOLDS), learner, null, learner.unmarked(), () -> { })
                : List.of(new CrossValidation(test(source, learner.unmarked()), learn(learner, others)));
    }

    /** How {@link #leaveOut} tests it, for a {@code score} row. */
    String method(Source source) {
        return " on " + Inputs.lastName(source.name()) + (needsFolds(source) ? " in " + FOLDS + "-fold cross-validation"
                : " when that source is left out");
    }

    private boolean needsFolds(Source source) {
        return source.isLearned() && learned().size() == 1;
    }

    /** What {@code learn --unmarked} would add to the language's rules. */
    RuleSet spaces(SharedRules shared) throws IOException {
        List<Source> from = !code.equals(Shipped.ANY_LANGUAGE) ? learned() : learned().stream()
                .map(source -> source.with(source.text().head(Math.min(1, (double) SAMPLE / source.text().size()))))
                .toList();
        RuleSet all = learn(learner(shared, RuleSet.EMPTY, true), from);
        return new RuleSet(MarkSet.parse(Mark.SPACE.toString()),
                List.of(new RuleSet.Fact(RuleSet.Fact.SOURCE, "rules for spaces: the corpora that " + code
                        + ".csv names")),
                all.layers().stream().dropWhile(layer -> layer.rules().stream()
                        .noneMatch(rule -> rule.isFor(Mark.SPACE))).toList());
    }
}
