package org.teleia.baseline;

import java.util.HashMap;
import java.util.Map;
import org.teleia.text.Chars;

/**
 * How likely each state of a hidden Markov model is to emit a token. A token is decomposed into its shape and, given
 * that, its spelling; the second is smoothed towards the whole corpus by Witten and Bell's method. An unseen word is
 * therefore judged by its shape.
 */
final class Emissions {
    private enum Shape { CANDIDATE, SIGN, NUMBER, SHORT_NUMBER, DOTTED, INITIAL, SHORT_CAPITALIZED, CAPITALIZED, SHORT,
        OTHER }

    private static final int SHAPES = Shape.values().length;
    private static final int LONGEST_SHORT = 3;

    private final int states;
    /** By state and shape: how many tokens, and how many different ones. The last row is for all states together. */
    private final long[][] tokens;
    private final long[][] types;
    private final Map<String, Spelling> seen = new HashMap<>();
    private final double[][] unseen = new double[SHAPES][];

    private static final class Spelling {
        final int shape;
        final long[] counts;
        double[] logProbabilities = {};

        Spelling(int shape, int states) {
            this.shape = shape;
            counts = new long[states + 1];
        }
    }

    Emissions(int states) {
        this.states = states;
        tokens = new long[states + 1][SHAPES];
        types = new long[states + 1][SHAPES];
    }

    void count(Token token, int state) {
        Spelling spelling = seen.computeIfAbsent(token.text(), text -> new Spelling(shapeOf(token).ordinal(), states));
        count(spelling, state);
        count(spelling, states);
    }

    private void count(Spelling spelling, int row) {
        tokens[row][spelling.shape]++;
        types[row][spelling.shape] += spelling.counts[row]++ == 0 ? 1 : 0;
    }

    /** Turns the counts into probabilities. */
    void finish() {
        long[] totals = new long[states];
        for (int state = 0; state < states; state++) {
            for (long count : tokens[state]) {
                totals[state] += count;
            }
        }
        seen.values().forEach(spelling -> spelling.logProbabilities = estimate(spelling, totals));
        for (int shape = 0; shape < SHAPES; shape++) {
            unseen[shape] = estimate(new Spelling(shape, states), totals);
        }
    }

    /** One for each state. */
    double[] logProbabilities(Token token) {
        Spelling spelling = seen.get(token.text());
        return spelling != null ? spelling.logProbabilities : unseen[shapeOf(token).ordinal()];
    }

    private double[] estimate(Spelling spelling, long[] totals) {
        int shape = spelling.shape;
        // All unseen spellings count as one; a factor that every state shares cannot change the best path.
        double inCorpus = (spelling.counts[states] > 0 ? spelling.counts[states] : types[states][shape] + 1.0)
                / (tokens[states][shape] + types[states][shape] + 1.0);
        double[] logs = new double[states];
        for (int state = 0; state < states; state++) {
            double ofShape = (tokens[state][shape] + 0.5) / (totals[state] + 0.5 * SHAPES);
            double novelty = types[state][shape] + 1.0;
            logs[state] = Math.log(
                    ofShape * (spelling.counts[state] + novelty * inCorpus) / (tokens[state][shape] + novelty));
        }
        return logs;
    }

    private static Shape shapeOf(Token token) {
        int length = token.text().length();
        if (token.place() != null || !token.startsWith(Chars.ALPHANUMERIC)) {
            return token.place() != null ? Shape.CANDIDATE : Shape.SIGN;
        }
        if (token.startsWith(Chars.DIGIT)) {
            return length < LONGEST_SHORT ? Shape.SHORT_NUMBER : Shape.NUMBER;
        }
        if (token.text().indexOf('.') >= 0) {
            return Shape.DOTTED;
        }
        if (token.startsWith(Chars.UPPER)) {
            return length == 1 ? Shape.INITIAL : length <= LONGEST_SHORT ? Shape.SHORT_CAPITALIZED : Shape.CAPITALIZED;
        }
        return length <= LONGEST_SHORT ? Shape.SHORT : Shape.OTHER;
    }
}
