package org.teleia.baseline;

import java.util.List;

/**
 * A conditional maximum entropy model, fitted by generalised iterative scaling (GIS). It has no correction feature:
 * GIS converges without one as long as each step is divided by the most features that are ever active together.
 */
final class MaxEntModel {
    private static final int MOST_ITERATIONS = 1000;
    private static final double LEAST_STEP = 1e-3;
    /** Stands in for a count of zero, which would drive a weight to minus infinity. */
    private static final double LEAST_COUNT = 0.1;

    private final MaxEntFeature[] features;
    private final double[] weights;

    MaxEntModel(List<MaxEntFeature> chosen, MaxEntSample sample) {
        features = chosen.toArray(new MaxEntFeature[0]);
        weights = new double[features.length];
        List<MaxEntSample.Row> rows = sample.seenThrough(chosen).rows();
        double[] observed = new double[features.length];
        int boundaryFeatures = chosen.stream().filter(MaxEntFeature::isForBoundary).mapToInt(MaxEntFeature::bit).sum();
        int mostActive = 1;
        for (MaxEntSample.Row row : rows) {
            addCounts(observed, row.context(), (double) row.n1(), (double) row.n2());
            mostActive = Math.max(mostActive, Math.max(Integer.bitCount(row.context() & boundaryFeatures),
                    Integer.bitCount(row.context() & ~boundaryFeatures)));
        }
        double step = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS && step > LEAST_STEP; iteration++) {
            step = scale(rows, observed, mostActive);
        }
    }

    List<MaxEntFeature> features() {
        return List.of(features);
    }

    /** The probability of a boundary. */
    double probability(int context) {
        double logOdds = 0;
        for (int i = 0; i < features.length; i++) {
            if ((context & features[i].bit()) != 0) {
                logOdds += features[i].isForBoundary() ? weights[i] : -weights[i];
            }
        }
        return 1 / (1 + Math.exp(-logOdds));
    }

    /** Where no feature holds, a candidate stays a boundary. */
    boolean isBoundary(int context) {
        return probability(context) >= 0.5;
    }

    double logLikelihood(MaxEntSample sample) {
        double sum = 0;
        for (MaxEntSample.Row row : sample.rows()) {
            double probability = probability(row.context());
            sum += (row.n2() == 0 ? 0 : row.n2() * Math.log(probability))
                    + (row.n1() == 0 ? 0 : row.n1() * Math.log1p(-probability));
        }
        return sum;
    }

    double f1(MaxEntSample sample) {
        long right = 0;
        long wrong = 0;
        for (MaxEntSample.Row row : sample.rows()) {
            boolean found = isBoundary(row.context());
            right += found ? row.n2() : 0;
            wrong += found ? row.n1() : row.n2();
        }
        return right == 0 ? 0 : 2.0 * right / (2 * right + wrong);
    }

    /** One iteration: moves each weight so that its expected count nears the observed. Returns the longest step. */
    private double scale(List<MaxEntSample.Row> rows, double[] observed, int mostActive) {
        double[] expected = new double[features.length];
        for (MaxEntSample.Row row : rows) {
            double probability = probability(row.context());
            double total = (double) (row.n1() + row.n2());
            addCounts(expected, row.context(), total * (1 - probability), total * probability);
        }
        double longest = 0;
        for (int i = 0; i < features.length; i++) {
            double step = expected[i] == 0
                    ? 0 : Math.log(Math.max(observed[i], LEAST_COUNT) / expected[i]) / mostActive;
            weights[i] += step;
            longest = Math.max(longest, Math.abs(step));
        }
        return longest;
    }

    private void addCounts(double[] counts, int context, double notEnding, double ending) {
        for (int i = 0; i < features.length; i++) {
            if ((context & features[i].bit()) != 0) {
                counts[i] += features[i].isForBoundary() ? ending : notEnding;
            }
        }
    }
}
