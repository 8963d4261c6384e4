package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.teleia.baseline.Baseline;
import org.teleia.evaluate.ComparedSystem.Trained;

/**
 * How one system did over all splits.
 *
 * @param trained what it learned for each split
 */
public record SystemResult(ComparedSystem system, List<Trained> trained, Score score) {
    static SystemResult of(ComparedSystem system, List<TrainTestSplit> splits) throws IOException {
        List<Trained> trained = new ArrayList<>();
        for (TrainTestSplit split : splits) {
            trained.add(system.trainer().train(split));
        }
        return new SystemResult(system, trained, score(splits, index -> trained.get(index).splitter()));
    }

    /** Scores each split's test with the splitter for its index. */
    static Score score(List<TrainTestSplit> splits, IntFunction<Baseline> splitters) {
        Score score = new Score();
        for (int i = 0; i < splits.size(); i++) {
            GoldText test = splits.get(i).test();
            score.add(test, test.splitBy(splitters.apply(i)));
        }
        return score;
    }

    public String name() {
        return system.name();
    }

    OptionalDouble meanRules() {
        return trained.stream().map(Trained::rules).filter(Objects::nonNull).mapToInt(Integer::intValue).average();
    }

    double meanPasses() {
        return trained.stream().mapToInt(Trained::passes).average().orElse(0);
    }
}
