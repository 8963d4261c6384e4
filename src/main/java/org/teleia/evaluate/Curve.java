package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.teleia.evaluate.ComparedSystem.Trained;
import org.teleia.io.BadInputException;

/** How one system's score on the test changes with what it is given. Points go from left to right. */
record Curve(String name, List<Point> points) {
    private static final int HALVINGS = 6;
    private static final int FEWEST_SENTENCES = 20;
    private static final int MOST_STEPS = 40;

    record Point(double x, double y) {}

    /** F1 against the number of training sentences, which halves from point to point. */
    static Curve ofLearning(SystemResult result, List<TrainTestSplit> splits) throws IOException {
        List<Point> points = new ArrayList<>(List.of(new Point(meanSize(splits), result.score().f1())));
        for (int halvings = 1; halvings <= HALVINGS; halvings++) {
            double share = 1.0 / (1 << halvings);
            List<TrainTestSplit> smaller = splits.stream().map(split -> split.head(share)).toList();
            if (meanSize(smaller) < FEWEST_SENTENCES || meanSize(smaller) == points.get(0).x) {
                break;
            }
            try {
                points.add(0, new Point(meanSize(smaller), SystemResult.of(result.system(), smaller).score().f1()));
            } catch (BadInputException e) {
                // The start of a sound corpus may be all headlines, from which the learner refuses to learn.
                break;
            }
        }
        return new Curve(result.name(), points);
    }

    static boolean hasOrderedRules(SystemResult result) {
        return result.trained().get(0).firstRules() != null;
    }

    /** Errors against the number of rules applied. A fold that has fewer rules applies all of its own. */
    static Curve ofRules(SystemResult result, List<TrainTestSplit> splits) {
        int most = result.trained().stream().mapToInt(Curve::rules).max().orElse(0);
        // The first rules do the most, so the steps start small.
        List<Point> points = IntStream.rangeClosed(0, MOST_STEPS)
                .map(step -> Math.min(most, Math.max(step, most * step * step / (MOST_STEPS * MOST_STEPS)))).distinct()
                .mapToObj(count -> new Point(count, (double) SystemResult.score(splits, index -> {
                    Trained trained = result.trained().get(index);
                    return Objects.requireNonNull(trained.firstRules()).apply(Math.min(count, rules(trained)));
                }).total().errors())).toList();
        return new Curve(result.name(), points);
    }

    private static int rules(Trained trained) {
        return Objects.requireNonNull(trained.rules());
    }

    private static long meanSize(List<TrainTestSplit> splits) {
        return Math.round(splits.stream().mapToInt(split -> split.training().size()).average().orElse(0));
    }
}
