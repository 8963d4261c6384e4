package org.teleia.teach;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How likely the starting rules are to be wrong at each place, given the answers.
 *
 * <p>The log-odds of a place are its {@link ErrorPrior}, plus an effect for each of its groups. A group has one effect
 * where the rules end a sentence, and another where they do not. Each is normal, with the spread of its template before
 * any answer, and is fitted by expectation propagation. Any answer may be a slip, so one alone seldom moves a large
 * group.
 */
final class ErrorModel {
    private static final double SLIPS = 0.05;
    private static final int ROUNDS = 8;
    /** With this, a logistic curve averaged over a normal effect is nearly a flatter logistic curve. */
    private static final double FLATTENING = Math.PI / 8;

    /**
     * A place, for the model.
     *
     * @param effects twice each of its groups, plus one if the rules end a sentence there
     * @param start its log-odds before any answer, scaled to allow for its effects' spread
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Case(int[] effects, double start) {
        static Case of(DecidedCandidate candidate, CandidateGroups groups, double prior) {
            int[] effects = groups.of(candidate.environment());
            double spread = 0;
            for (int i = 0; i < effects.length; i++) {
                spread += groups.spread(effects[i]);
                effects[i] = 2 * effects[i] + (candidate.boundary() ? 1 : 0);
            }
            return new Case(effects, prior * Math.sqrt(1 + FLATTENING * spread));
        }
    }

    /** An answer, and what it adds to the precision of each effect, and to that times the mean. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Evidence(Case place, boolean wrong, double[] precisions, double[] pulls) {}

    private final double[] means;
    private final double[] variances;

    /** For each answered place, whether the rules were wrong there. */
    ErrorModel(CandidateGroups groups, List<Case> answered, BitSet wrong) {
        means = new double[2 * groups.size()];
        variances = new double[means.length];
        Arrays.setAll(variances, effect -> groups.spread(effect / 2));
        List<Evidence> all = IntStream.range(0, answered.size()).mapToObj(i -> new Evidence(answered.get(i),
                wrong.get(i), new double[answered.get(i).effects.length], new double[answered.get(i).effects.length]))
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            for (Evidence evidence : all) {
                include(evidence, -1);
                weigh(evidence);
                include(evidence, 1);
            }
        }
    }

    double at(Case place) {
        double sum = place.start;
        for (int effect : place.effects) {
            sum += means[effect];
        }
        return 1 / (1 + Math.exp(-sum / scale(place)));
    }

    /** How much what is still unknown flattens the place's odds. */
    double scale(Case place) {
        double sum = 0;
        for (int effect : place.effects) {
            sum += variances[effect];
        }
        return Math.sqrt(1 + FLATTENING * sum);
    }

    double variance(int effect) {
        return variances[effect];
    }

    int effects() {
        return variances.length;
    }

    private void include(Evidence evidence, int sign) {
        for (int i = 0; i < evidence.pulls.length; i++) {
            int effect = evidence.place.effects[i];
            double pull = means[effect] / variances[effect] + sign * evidence.pulls[i];
            variances[effect] = 1 / (1 / variances[effect] + sign * evidence.precisions[i]);
            means[effect] = pull * variances[effect];
        }
    }

    /** Finds what the answer adds to all the others, from the slope and the curvature of its log-likelihood. */
    private void weigh(Evidence evidence) {
        double scale = scale(evidence.place);
        double expected = evidence.wrong ? at(evidence.place) : 1 - at(evidence.place);
        double slope = (1 - 2 * SLIPS) * expected * (1 - expected) / (SLIPS + (1 - 2 * SLIPS) * expected) / scale;
        double curvature = Math.max(0, slope * (slope - (1 - 2 * expected) / scale));
        for (int i = 0; i < evidence.pulls.length; i++) {
            int effect = evidence.place.effects[i];
            double mean = means[effect] + variances[effect] * (evidence.wrong ? slope : -slope);
            double variance = variances[effect] * (1 - variances[effect] * curvature);
            evidence.precisions[i] = 1 / variance - 1 / variances[effect];
            evidence.pulls[i] = mean / variance - means[effect] / variances[effect];
        }
    }
}
