package org.teleia.tokens;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.teleia.corpus.ConllRow;
import org.teleia.io.BadInputException;

/**
 * Counts the words that rules get right, given only a treebank's written tokens. As in the CoNLL 2018 shared task, the
 * words of a token are aligned by the longest common subsequence of their forms, in any case.
 */
public final class WordScore {
    private final boolean joined;
    private final List<String> mistakes = new ArrayList<>();
    private long sentences;
    private long right;
    private long found;
    private long forms;
    private long tags;
    private long lemmas;

    /** Takes whether fixed expressions and names count as one word. */
    public WordScore(boolean joined) {
        this.joined = joined;
    }

    public WordScore add(CompiledTokenRules rules, Treebank treebank) throws BadInputException {
        for (Treebank.Example example : treebank.sentences()) {
            try {
                add(example, rules.rewrite(example.tokens()), joined ? example.expressions() : example.words());
            } catch (EndlessRewriteException e) {
                throw e.in("in the sentence at " + example.place());
            }
        }
        return this;
    }

    private void add(Treebank.Example example, List<RewriteToken> result, List<RewriteToken> gold) {
        sentences++;
        right += gold.size();
        found += result.size();
        for (int token = 0, r = 0, g = 0; token < example.tokens().size(); token++) {
            int firstFound = r;
            int firstGold = g;
            while (r < result.size() && result.get(r).first <= token) {
                r++;
            }
            while (g < gold.size() && gold.get(g).first <= token) {
                g++;
            }
            long before = tags;
            align(result.subList(firstFound, r), gold.subList(firstGold, g));
            if (tags - before < Math.max(r - firstFound, g - firstGold)) {
                mistakes.add(example.place() + ": " + tagged(result.subList(firstFound, r)) + " for "
                        + tagged(gold.subList(firstGold, g)) + " in: " + example.tokens()
                        .subList(Math.max(0, token - 3), Math.min(example.tokens().size(), token + 4)).stream()
                        .map(RewriteToken::surface).collect(Collectors.joining(" ")));
            }
        }
    }

    private void align(List<RewriteToken> result, List<RewriteToken> gold) {
        int[][] common = new int[result.size() + 1][gold.size() + 1];
        for (int r = result.size() - 1; r >= 0; r--) {
            for (int g = gold.size() - 1; g >= 0; g--) {
                common[r][g] = isSame(result.get(r), gold.get(g)) ? common[r + 1][g + 1] + 1
                        : Math.max(common[r + 1][g], common[r][g + 1]);
            }
        }
        for (int r = 0, g = 0; r < result.size() && g < gold.size(); ) {
            if (isSame(result.get(r), gold.get(g))) {
                forms++;
                tags += Objects.equals(result.get(r).leading(ConllReadings.TAG), gold.get(g).leading(ConllReadings.TAG))
                        ? 1 : 0;
                lemmas += Treebank.lemma(result.get(r++)).equals(Treebank.lemma(gold.get(g++))) ? 1 : 0;
            } else if (common[r + 1][g] >= common[r][g + 1]) {
                r++;
            } else {
                g++;
            }
        }
    }

    private static boolean isSame(RewriteToken one, RewriteToken other) {
        return one.composed.equalsIgnoreCase(other.composed);
    }

    private static String tagged(List<RewriteToken> words) {
        return words.isEmpty() ? "nothing" : words.stream().map(word -> word.surface + "/"
                + Objects.requireNonNullElse(word.leading(ConllReadings.TAG), ConllRow.NONE))
                .collect(Collectors.joining(" + "));
    }

    public long sentences() {
        return sentences;
    }

    public long words() {
        return right;
    }

    public double wordF1() {
        return f1(forms);
    }

    public double tagF1() {
        return f1(tags);
    }

    public double lemmaF1() {
        return f1(lemmas);
    }

    public List<String> mistakes() {
        return Collections.unmodifiableList(mistakes);
    }

    private double f1(long correct) {
        return 200.0 * correct / (right + found);
    }
}
