package org.teleia.cli;

import org.teleia.ReadOptions;
import org.teleia.TokenLearner;
import picocli.CommandLine.Option;

/** The options that turn from sentences to tokens. */
final class TokenOptions {
    @Option(names = "--tokens", description = "Token rules, for 'teleia rewrite': the corpus is a treebank in CoNLL-U.")
    boolean tokens;

    @Option(names = "--join", description = "Likewise, and each of its fixed expressions and names is one word.")
    boolean join;

    boolean areWanted() {
        return tokens || join;
    }

    TokenLearner learner(ReadOptions options) {
        return join ? new TokenLearner(options).joining() : new TokenLearner(options);
    }

    static void refuse(boolean sentenceOptionsAreGiven) {
        if (sentenceOptionsAreGiven) {
            throw new IllegalArgumentException("Some of these options are only for sentence rules. With token rules,"
                    + " leave out those that concern marks, methods or priors.");
        }
    }
}
