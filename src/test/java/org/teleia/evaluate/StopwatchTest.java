package org.teleia.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

/** Runs on a clock of its own, so nothing here depends on the machine's speed. */
class StopwatchTest {
    private long now;

    @Test
    void leavesOutTheWarmUpAndLaterPauses() throws IOException {
        assertThat(timeFiveRounds(new ArrayDeque<>(List.of(900, 400, 250, 700, 260)))).isEqualTo(0.25);
    }

    @Test
    void runsAVerySlowJobOnlyOnce() throws IOException {
        Queue<Integer> millis = new ArrayDeque<>(List.of(60_000, 59_000));
        assertThat(timeFiveRounds(millis)).isEqualTo(60);
        assertThat(millis).hasSize(1);
    }

    private double timeFiveRounds(Queue<Integer> millis) throws IOException {
        Stopwatch stopwatch = new Stopwatch(() -> now += millis.remove() * 1_000_000L, () -> now);
        for (int round = 0; round < 5; round++) {
            stopwatch.round();
        }
        return stopwatch.seconds();
    }
}
