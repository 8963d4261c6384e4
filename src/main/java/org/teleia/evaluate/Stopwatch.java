package org.teleia.evaluate;

import java.io.IOException;
import java.util.function.LongSupplier;

/**
 * Times one job over several rounds, and keeps its quickest run. The compiler's warm-up, garbage left by another job
 * and a busy machine can only add time, so the quickest run is the one that they touched least.
 */
final class Stopwatch {
    private static final int MOST_RUNS_IN_A_ROUND = 12;
    private static final long ROUND_NANOS = 200_000_000L;
    /** A job that has run this long is warm, and more rounds would only keep the user waiting. */
    private static final long ENOUGH_NANOS = 10_000_000_000L;

    interface Job {
        void run() throws IOException;
    }

    private final Job job;
    private final LongSupplier clock;
    private long quickest = Long.MAX_VALUE;
    private long spent;

    Stopwatch(Job job, LongSupplier clock) {
        this.job = job;
        this.clock = clock;
    }

    void round() throws IOException {
        long limit = Math.min(ENOUGH_NANOS, spent + ROUND_NANOS);
        for (int run = 0; run < MOST_RUNS_IN_A_ROUND && spent < limit; run++) {
            long start = clock.getAsLong();
            job.run();
            long nanos = Math.max(1, clock.getAsLong() - start);
            quickest = Math.min(quickest, nanos);
            spent += nanos;
        }
    }

    double seconds() {
        return quickest / 1e9;
    }
}
