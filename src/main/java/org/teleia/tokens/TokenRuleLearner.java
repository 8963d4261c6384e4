package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teleia.io.BadInputException;
import org.teleia.split.Splitter;

/** Learns a whole file of token rules from a treebank. */
public final class TokenRuleLearner {
    /** Context rules learn from each of so many parts as a lexicon from the others reads it, unknown words and all. */
    private static final int PARTS = 5;
    private static final int FIRST_CONTEXT_LAYER = 3;

    private TokenRuleLearner() {}

    /**
     * Returns the text of the file. It joins fixed expressions and names if asked to.
     *
     * @param splitter finds the sentences of raw text, in which the break rules are learned
     */
    public static String learn(Treebank treebank, List<String> sources, boolean joins, Splitter splitter,
            Consumer<String> notes) throws BadInputException {
        StringBuilder out = new StringBuilder("format " + TokenRuleFile.VERSION + ".\n# Token rules, learned from "
                + treebank.size() + " sentences.\n");
        sources.forEach(source -> out.append("# Source: ").append(source.replaceAll("\\R", " ")).append('\n'));
        if (treebank.hasSpacing()) {
            BreakRuleLearner.write(treebank, splitter,
                    warning -> notes.accept("warning: " + treebank.name() + " " + warning), out);
        } else {
            notes.accept(treebank.name() + " does not show which tokens are written together, by '# text' or"
                    + " SpaceAfter=No. So the built-in rules will find the tokens of raw text.");
        }
        try {
            writeLayers(treebank, joins, out);
            return out.toString();
        } catch (EndlessRewriteException e) {
            throw new BadInputException(treebank.name(), "it splits a token into untagged words, one of which is that"
                    + " token again", "Tag the words of each multiword token");
        }
    }

    private static void writeLayers(Treebank treebank, boolean joins, StringBuilder out) throws BadInputException {
        out.append("\n# Layers run in the order of their numbers. A token's first reading is the one that holds.\n")
                .append("# Of the places in the treebank that a rule matched, it got N1 wrong and N2 right.\n");
        ContractionLearner contractions = writeLexicalRules(treebank, out);
        List<List<RewriteToken>> sentences = new ArrayList<>();
        int parts = Math.min(PARTS, treebank.size());
        for (int part = 0; part < parts; part++) {
            StringBuilder blind = new StringBuilder();
            writeLexicalRules(parts == 1 ? treebank : treebank.fold(part, parts, true), blind);
            CompiledTokenRules rules = CompiledTokenRules.of(List.of(new TokenRuleFile("learned", blind.toString())));
            treebank.fold(part, parts, false).sentences()
                    .forEach(example -> sentences.add(rules.rewrite(example.tokens())));
        }
        ContextRuleLearner context = new ContextRuleLearner(treebank, sentences, FIRST_CONTEXT_LAYER, out);
        context.learnSplits(contractions);
        context.learnTags();
        if (joins) {
            new ExpressionLearner(treebank).write(context.nextLayer(), out);
        }
    }

    /** The lexicon shares a layer with the splits, so that a known word stays whole and a stem is looked up. */
    private static ContractionLearner writeLexicalRules(Treebank treebank, StringBuilder out) {
        ContractionLearner contractions = new ContractionLearner(treebank);
        out.append("\n# The lexicon, with how often each tag was seen. A form without capitals matches any case.\n");
        new LexiconLearner(treebank).write(1, contractions, out);
        out.append("\n# Contractions and clitics. For an ending, the counts are of rare forms.\n");
        contractions.write(1, out);
        out.append("\n# Guesses for unknown words. The counts are of rare words.\n");
        UnknownWordLearner.write(2, treebank, out);
        return contractions;
    }
}
