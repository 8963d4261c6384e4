package org.teleia.evaluate;

import java.io.IOException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.teleia.baseline.Baseline;

/**
 * A system in a comparison.
 *
 * @param learns whether it reads the training sentences
 */
public record ComparedSystem(String name, boolean learns, Trainer trainer) {
    /** Goes from sentences in memory to a splitter that is ready to run. */
    public interface Trainer {
        Trained train(TrainTestSplit split) throws IOException;
    }

    /**
     * A system that is ready.
     *
     * @param rules how many rules or features it has, if it has such things
     * @param passes how often it read or scored the training corpus
     * @param firstRules the splitter that its first so many rules make, if they were learned in an order
     */
    public record Trained(Baseline splitter, @Nullable Integer rules, int passes,
            @Nullable IntFunction<Baseline> firstRules) {
        static Trained withoutRules(Baseline splitter, int passes) {
            return new Trained(splitter, null, passes, null);
        }
    }
}
