package org.teleia.baseline;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.teleia.text.Chars;

/**
 * How likely each state of a hidden Markov model is to emit a token. By Bayes's rule that is P(state | token) over
 * P(state), times a factor that all states share and that cannot change the best path. A token's counts are smoothed
 * towards those of its shape, so an unseen word is judged by its shape alone.
 */
final class HmmEmissions {
    private enum Shape {
        CANDIDATE, SIGN, NUMBER, SHORT_NUMBER, DOTTED, INITIAL, SHORT_CAPITALIZED, CAPITALIZED, SHORT, OTHER
    }

    private static final int SHAPES = Shape.values().length;
    private static final int LONGEST_SHORT = 3;

    private final long[] byState;
    private final long[][] byShape;
    private final Map<String, Spelling> seen = new HashMap<>();
    private final double[][] unseen = new double[SHAPES][];

    private static final class Spelling {
        final int shape;
        final long[] counts;
        double[] logWeights = {};

        Spelling(int shape, int states) {
            this.shape = shape;
            counts = new long[states];
        }
    }

    HmmEmissions(int states) {
        byState = new long[states];
        byShape = new long[SHAPES][states];
    }

    void count(Observation token, int state) {
        Spelling spelling =
                seen.computeIfAbsent(token.text(), text -> new Spelling(shapeOf(token).ordinal(), byState.length));
        spelling.counts[state]++;
        byShape[spelling.shape][state]++;
        byState[state]++;
    }

    /** Turns the counts so far into weights. A token's shape counts for as many occurrences as the smoothing says. */
    void estimate(double smoothing) {
        double[] even = new double[byState.length];
        Arrays.fill(even, 1.0 / even.length);
        double[] overall = shares(byState, even, 1);
        double[][] ofShape = new double[SHAPES][];
        for (int shape = 0; shape < SHAPES; shape++) {
            ofShape[shape] = shares(byShape[shape], overall, 1);
            unseen[shape] = logRatios(ofShape[shape], overall);
        }
        for (Spelling spelling : seen.values()) {
            spelling.logWeights = logRatios(shares(spelling.counts, ofShape[spelling.shape], smoothing), overall);
        }
    }

    /** For each state, the logarithm of the probability, plus a term that is the same for all. */
    double[] logWeights(Observation token) {
        Spelling spelling = seen.get(token.text());
        return spelling != null ? spelling.logWeights : unseen[shapeOf(token).ordinal()];
    }

    /** Each count's share, after so many more observations have been spread as the prior says. */
    private static double[] shares(long[] counts, double[] prior, double more) {
        double total = Arrays.stream(counts).sum() + more;
        double[] shares = new double[counts.length];
        Arrays.setAll(shares, state -> (counts[state] + more * prior[state]) / total);
        return shares;
    }

    private static double[] logRatios(double[] shares, double[] overall) {
        double[] logs = new double[shares.length];
        Arrays.setAll(logs, state -> Math.log(shares[state] / overall[state]));
        return logs;
    }

    private static Shape shapeOf(Observation token) {
        int length = token.text().length();
        if (token.candidate() != null || !token.startsWith(Chars.ALPHANUMERIC)) {
            return token.candidate() != null ? Shape.CANDIDATE : Shape.SIGN;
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
