package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.teleia.baseline.Baseline;
import org.teleia.evaluate.Contender.Trained;

/**
 * How one system did over all trials.
 *
 * @param trained what it learned for each trial
 */
public record Result(Contender system, List<Trained> trained, Score score) {
    static Result of(Contender system, List<Trial> trials) throws IOException {
        List<Trained> trained = new ArrayList<>();
        for (Trial trial : trials) {
            trained.add(system.trainer().train(trial));
        }
        return new Result(system, trained, score(trials, index -> trained.get(index).splitter()));
    }

    /** Scores each trial's test with the splitter for its index. */
    static Score score(List<Trial> trials, IntFunction<Baseline> splitters) {
        Score score = new Score();
        for (int i = 0; i < trials.size(); i++) {
            GoldText test = trials.get(i).test();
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
