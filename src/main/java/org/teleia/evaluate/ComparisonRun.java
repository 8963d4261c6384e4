package org.teleia.evaluate;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Systems trained, scored and timed on the same splits.
 *
 * @param speeds one for each result
 */
public record ComparisonRun(List<TrainTestSplit> splits, List<SystemResult> results, List<Speed> speeds) {
    private static final int ROUNDS = 8;

    /**
     * How quick a system is, on one thread.
     *
     * @param learnMillis for the first split; 0 if it does not learn
     */
    public record Speed(double learnMillis, double megabytesPerSecond) {}

    /**
     * Runs all systems once for their scores. Only then are they timed, in turns, so that none gains from its place.
     */
    public static ComparisonRun run(List<ComparedSystem> systems, List<TrainTestSplit> splits,
            Consumer<String> progress)
            throws IOException {
        List<SystemResult> results = new ArrayList<>();
        for (ComparedSystem system : systems) {
            progress.accept("scoring " + system.name() + " (" + (results.size() + 1) + " of " + systems.size() + ")");
            results.add(SystemResult.of(system, splits));
        }
        return new ComparisonRun(splits, results, time(results, splits, progress));
    }

    /** The system that the others are tested against, if it took part. */
    public Optional<SystemResult> reference() {
        return results.stream().filter(result -> result.name().equals(ComparedSystems.REFERENCE)).findFirst();
    }

    private static List<Speed> time(List<SystemResult> results, List<TrainTestSplit> splits, Consumer<String> progress)
            throws IOException {
        List<Stopwatch> learning = new ArrayList<>();
        List<Stopwatch> splitting = new ArrayList<>();
        for (SystemResult result : results) {
            learning.add(new Stopwatch(() -> result.system().trainer().train(splits.get(0)), System::nanoTime));
            splitting.add(new Stopwatch(() -> splitAll(result, splits), System::nanoTime));
        }
        for (int round = 1; round <= ROUNDS; round++) {
            progress.accept("timing, round " + round + " of " + ROUNDS);
            for (int i = 0; i < results.size(); i++) {
                if (results.get(i).system().learns()) {
                    learning.get(i).round();
                }
                splitting.get(i).round();
            }
        }
        long bytes = splits.stream().mapToLong(split -> split.test().text().getBytes(StandardCharsets.UTF_8).length)
                .sum();
        List<Speed> speeds = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            speeds.add(new Speed(results.get(i).system().learns() ? learning.get(i).seconds() * 1e3 : 0,
                    bytes / 1e6 / splitting.get(i).seconds()));
        }
        return speeds;
    }

    private static void splitAll(SystemResult result, List<TrainTestSplit> splits) {
        for (int i = 0; i < splits.size(); i++) {
            splits.get(i).test().splitBy(result.trained().get(i).splitter());
        }
    }
}
