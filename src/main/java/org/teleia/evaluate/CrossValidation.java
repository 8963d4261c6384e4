package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.teleia.annotate.MarkSet;
import org.teleia.apply.SpanFinder;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.io.BadInputException;
import org.teleia.learn.Learned;
import org.teleia.learn.Learning;
import org.teleia.learn.MarkDiscovery;
import org.teleia.learn.Recipe;
import org.teleia.learn.Tally;

/**
 * The result of testing each contiguous fold with rules learned from the others.
 *
 * @param learned what was learned for each fold
 */
public record CrossValidation(Score score, List<Learned> learned) {
    public static CrossValidation run(MemoryCorpus corpus, int folds, Recipe recipe, Runnable afterFold)
            throws IOException {
        checkSize(corpus, folds);
        List<Tally> tallies = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            tallies.add(Tally.of(corpus.fold(fold, folds), recipe.marks()));
        }
        MarkSet marks = recipe.marks() != null ? recipe.marks() : MarkDiscovery.of(mergeExcept(tallies, -1));
        Score score = new Score();
        List<Learned> learned = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            learned.add(Learning.learn(mergeExcept(tallies, fold), recipe, corpus.name(), List.of()));
            GoldText gold = new GoldText(corpus.fold(fold, folds), marks);
            score.add(gold, SpanFinder.of(learned.get(fold).rules()).boundaries(gold.text()));
            afterFold.run();
        }
        return new CrossValidation(score, learned);
    }

    /** A fold needs two sentences to have a boundary. */
    public static void checkSize(MemoryCorpus corpus, int folds) throws BadInputException {
        if (corpus.size() < 2L * folds) {
            throw new BadInputException(corpus.name(), corpus.size() + " sentences are too few for " + folds + " folds",
                    "Use fewer folds or a larger corpus");
        }
    }

    private static Tally mergeExcept(List<Tally> tallies, int fold) {
        Tally merged = new Tally();
        for (int other = 0; other < tallies.size(); other++) {
            if (other != fold) {
                merged.merge(tallies.get(other));
            }
        }
        return merged;
    }
}
