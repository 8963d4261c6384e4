package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.MarkDiscovery;
import org.teleia.count.Tally;
import org.teleia.rules.RuleSet;
import org.teleia.select.RuleLearner;
import org.teleia.split.Splitter;

/**
 * One part of a corpus, tested with rules that were learned from the other parts.
 *
 * @param test the part
 */
public record CrossValidation(GoldText test, RuleSet rules) {
    /** Tests each part in turn. Each is tallied only once. */
    public static List<CrossValidation> run(List<MemoryCorpus> parts, RuleLearner ruleLearner,
            @Nullable MarkSet testMarks, boolean allSentences, Runnable afterPart) throws IOException {
        List<Tally> tallies = new ArrayList<>();
        for (MemoryCorpus part : parts) {
            tallies.add(ruleLearner.newTally().add(part, ruleLearner.marks()));
        }
        MarkSet marks = (testMarks != null ? testMarks : ruleLearner.marks() != null ? ruleLearner.marks()
                : MarkDiscovery.of(mergeExcept(ruleLearner, tallies, -1))).with(Mark.SPACE, allSentences);
        List<CrossValidation> results = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            RuleSet rules = ruleLearner.apply(mergeExcept(ruleLearner, tallies, i), parts.get(i).name(), List.of())
                    .rules();
            GoldText test = new GoldText(parts.get(i), marks);
            results.add(new CrossValidation(test, rules));
            afterPart.run();
        }
        return results;
    }

    /** All parts together. */
    public static Score score(List<CrossValidation> results) {
        Score score = new Score();
        results.forEach(part -> score.add(part.test, part.test.splitBy(Splitter.of(part.rules)::boundaries)));
        return score;
    }

    private static Tally mergeExcept(RuleLearner ruleLearner, List<Tally> tallies, int part) {
        Tally merged = ruleLearner.newTally();
        for (int other = 0; other < tallies.size(); other++) {
            if (other != part) {
                merged.merge(tallies.get(other));
            }
        }
        return merged;
    }
}
