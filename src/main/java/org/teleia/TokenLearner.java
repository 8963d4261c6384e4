package org.teleia;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.Credits;
import org.teleia.rules.Shipped;
import org.teleia.split.Splitter;
import org.teleia.tokens.TokenRuleLearner;
import org.teleia.tokens.Treebank;
import org.teleia.tokens.WordScore;

/**
 * Learns token rules from a treebank in CoNLL-U: where tokens end, a lexicon, splits, guesses for unknown words, and
 * disambiguation. It is a builder: each setting returns this learner, which is not thread-safe.
 */
public final class TokenLearner {
    private final ReadOptions options;
    private boolean joins;
    private boolean givesTokens;
    private @Nullable Segmenter segmenter;

    /** Makes a learner that reads files so. */
    public TokenLearner(ReadOptions options) {
        this.options = options;
    }

    /** Also learns to join the treebank's fixed expressions and names, which then count as one word in scores. */
    public TokenLearner joining() {
        joins = true;
        return this;
    }

    /**
     * Finds the sentences of the treebank's raw text so, and not by the rules for any language. The rules that it
     * learns then do the same.
     */
    public TokenLearner segmenter(Segmenter sentences) {
        segmenter = sentences;
        return this;
    }

    /** Scores with the treebank's own sentences and written tokens given, and not from its raw text. */
    public TokenLearner givingTokens() {
        givesTokens = true;
        return this;
    }

    /** Learns from files, or the CoNLL-U files in folders. */
    public Rewriter learn(Path... treebank) throws IOException {
        return learn(read(treebank), Credits.of(options.corpus(treebank)), options.inputs().notes());
    }

    /** Scores rules on a treebank: from its raw text if it has {@code # text}, and else from its written tokens. */
    public TokenScore evaluate(Rewriter rules, Path... treebank) throws IOException {
        Treebank gold = read(treebank);
        Segmenter sentences = segmenter != null ? segmenter : rules.segmenter();
        return new TokenScore(new WordScore(joins).add(rules.ruleSet(), gold,
                isScoredFromText(gold) ? sentences.splitter() : null));
    }

    /** Scores each of so many contiguous parts of a treebank with rules learned from the others. */
    public TokenScore crossValidate(int folds, Path... treebank) throws IOException {
        Treebank all = read(treebank);
        if (folds < 2 || folds > all.size()) {
            throw new IllegalArgumentException("The folds must be from 2 to the " + all.size() + " sentences, not "
                    + folds);
        }
        Splitter splitter = isScoredFromText(all) ? sentences().splitter() : null;
        WordScore score = new WordScore(joins);
        for (int fold = 0; fold < folds; fold++) {
            Rewriter rules = learn(all.fold(fold, folds, true), List.of(), note -> { });
            score.add(rules.ruleSet(), all.fold(fold, folds, false), splitter);
        }
        return new TokenScore(score);
    }

    private Treebank read(Path... treebank) throws IOException {
        return Treebank.read(List.of(treebank), options.inputs());
    }

    private Rewriter learn(Treebank treebank, List<String> sources, Consumer<String> notes) throws IOException {
        return Rewriter.parse(TokenRuleLearner.learn(treebank, sources, joins, sentences().splitter(), notes))
                .reading(options).withSegmenter(sentences());
    }

    private Segmenter sentences() {
        return segmenter != null ? segmenter : Segmenter.forLanguage(Shipped.ANY_LANGUAGE);
    }

    private boolean isScoredFromText(Treebank treebank) {
        if (!givesTokens && !treebank.hasText()) {
            options.inputs().notes().accept(treebank.name() + " has no '# text', so the rules are given its tokens.");
        }
        return !givesTokens && treebank.hasText();
    }
}
