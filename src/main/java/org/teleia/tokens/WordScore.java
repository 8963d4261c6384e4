package org.teleia.tokens;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.ConllRow;
import org.teleia.io.BadInputException;
import org.teleia.split.Splitter;

/**
 * Counts the words that rules get right, as the CoNLL 2018 shared task did. A word must stand at the right place in the
 * text; the words of a contraction are aligned by the longest common subsequence of their forms, in any case.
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

    /**
     * Scores rules on a treebank.
     *
     * @param splitter finds the sentences of the treebank's raw text; or null, to give the rules its written tokens
     */
    public WordScore add(CompiledTokenRules rules, Treebank treebank, @Nullable Splitter splitter)
            throws BadInputException {
        RunningText text = new RunningText(treebank);
        List<RewriteToken> gold = new ArrayList<>();
        List<RewriteToken> result = new ArrayList<>();
        int[] reached = {0};
        try {
            for (int i = 0; i < treebank.size(); i++) {
                Treebank.Example example = text.examples.get(i);
                reached[0] = text.start(i);
                addShifted(joined ? example.expressions() : example.words(), text.start(i), gold);
                addShifted(splitter == null ? rules.rewrite(example.tokens()) : List.of(), text.start(i), result);
            }
            if (splitter != null) {
                text.forEachSentence(splitter, (sentence, start) -> {
                    reached[0] = start;
                    result.addAll(rules.rewrite(sentence, start, splitter));
                });
            }
        } catch (EndlessRewriteException e) {
            throw e.in("in the sentence at " + text.examples.get(text.exampleAt(reached[0])).place());
        }
        sentences += treebank.size();
        compare(result, gold, text);
        return this;
    }

    private static void addShifted(List<RewriteToken> words, int offset, List<RewriteToken> all) {
        words.forEach(word -> all.add(new RewriteToken(word.surface, word.readings, word, word, word.spaceAfter,
                word.span.shifted(offset))));
    }

    /** Aligns each least stretch of text that no word of either list reaches out of. */
    private void compare(List<RewriteToken> result, List<RewriteToken> gold, RunningText text) {
        right += gold.size();
        found += result.size();
        for (int r = 0, g = 0; r < result.size() || g < gold.size();) {
            int firstFound = r;
            int firstGold = g;
            int start = Math.min(startOf(result, r), startOf(gold, g));
            for (int end = start + 1; Math.min(startOf(result, r), startOf(gold, g)) < end;) {
                end = Math.max(end, (startOf(result, r) < end ? result.get(r++) : gold.get(g++)).span.end());
            }
            long before = tags;
            align(result.subList(firstFound, r), gold.subList(firstGold, g));
            if (tags - before < Math.max(r - firstFound, g - firstGold)) {
                int number = text.exampleAt(start);
                mistakes.add(text.examples.get(number).place() + ": " + tagged(result.subList(firstFound, r)) + " for "
                        + tagged(gold.subList(firstGold, g)) + " in: "
                        + around(text.examples.get(number).tokens(), start - text.start(number)));
            }
        }
    }

    private static int startOf(List<RewriteToken> words, int index) {
        return index < words.size() ? words.get(index).span.start() : Integer.MAX_VALUE;
    }

    private static String around(List<RewriteToken> tokens, int position) {
        int token = (int) tokens.stream().takeWhile(each -> each.span.end() <= position).count();
        return tokens.subList(Math.max(0, token - 3), Math.min(tokens.size(), token + 4)).stream()
                .map(RewriteToken::surface).collect(Collectors.joining(" "));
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
        return (one.span.exact() && other.span.exact()) ? one.span.equals(other.span)
                : Spelling.folded(one.composed).equals(Spelling.folded(other.composed));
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
