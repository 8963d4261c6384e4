package org.teleia;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.teleia.corpus.Credits;
import org.teleia.tokens.TokenRuleLearner;
import org.teleia.tokens.Treebank;
import org.teleia.tokens.WordScore;

/**
 * Learns token rules from a treebank in CoNLL-U: a lexicon, splits, guesses for unknown words, and disambiguation. It
 * is
 * a builder: each setting returns this learner, which is not thread-safe.
 */
public final class TokenLearner {
    private final ReadOptions options;
    private boolean joins;

    /** Makes a learner that reads files so. */
    public TokenLearner(ReadOptions options) {
        this.options = options;
    }

    /** Also learns to join the treebank's fixed expressions and names, which then count as one word in scores. */
    public TokenLearner joining() {
        joins = true;
        return this;
    }

    /** Learns from files, or the CoNLL-U files in folders. */
    public Rewriter learn(Path... treebank) throws IOException {
        String rules = TokenRuleLearner.learn(Treebank.read(List.of(treebank), options.inputs()),
                Credits.of(options.corpus(treebank)), joins);
        return Rewriter.parse(rules).reading(options);
    }

    /** Scores rules on a treebank, of which they get only the written tokens. */
    public TokenScore evaluate(Rewriter rules, Path... treebank) throws IOException {
        return new TokenScore(new WordScore(joins).add(rules.ruleSet(),
                Treebank.read(List.of(treebank), options.inputs())));
    }

    /** Scores each of so many contiguous parts of a treebank with rules learned from the others. */
    public TokenScore crossValidate(int folds, Path... treebank) throws IOException {
        Treebank all = Treebank.read(List.of(treebank), options.inputs());
        if (folds < 2 || folds > all.size()) {
            throw new IllegalArgumentException("The folds must be from 2 to the " + all.size() + " sentences, not "
                    + folds);
        }
        WordScore score = new WordScore(joins);
        for (int fold = 0; fold < folds; fold++) {
            score.add(Rewriter.parse(TokenRuleLearner.learn(all.fold(fold, folds, true), List.of(), joins)).ruleSet(),
                    all.fold(fold, folds, false));
        }
        return new TokenScore(score);
    }
}
