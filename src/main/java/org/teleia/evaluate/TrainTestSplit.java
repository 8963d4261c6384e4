package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.io.BadInputException;

/**
 * What every system learns from, and the test that it then sits.
 *
 * @param trainingMarks the marks of the training sentences, for the systems that cannot find them by themselves
 */
public record TrainTestSplit(MemoryCorpus training, MarkSet trainingMarks, GoldText test) {
    /** One split. Marks that are not given are found in the text. */
    public static List<TrainTestSplit> of(MemoryCorpus training, MemoryCorpus test, @Nullable MarkSet marks)
            throws IOException {
        return checked(List.of(new TrainTestSplit(training, marksOf(training, marks), new GoldText(test, marksOf(test,
                marks)))),
                test);
    }

    /** A split for each contiguous fold. */
    public static List<TrainTestSplit> folds(MemoryCorpus corpus, int folds, @Nullable MarkSet marks)
            throws IOException {
        List<MemoryCorpus> tests = corpus.folds(folds);
        MarkSet testMarks = marksOf(corpus, marks);
        List<TrainTestSplit> splits = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            MemoryCorpus training = corpus.withoutFold(fold, folds);
            splits.add(new TrainTestSplit(training, marksOf(training, marks), new GoldText(tests.get(fold),
                    testMarks)));
        }
        return checked(splits, corpus);
    }

    /** The same test after less training: the first part of each file. */
    TrainTestSplit head(double share) {
        return new TrainTestSplit(training.head(share), trainingMarks, test);
    }

    private static MarkSet marksOf(MemoryCorpus corpus, @Nullable MarkSet given) throws IOException {
        return given != null ? given : GoldText.marksOf(corpus);
    }

    private static List<TrainTestSplit> checked(List<TrainTestSplit> splits, MemoryCorpus test)
            throws BadInputException {
        if (splits.stream().allMatch(split -> split.test.sentenceCount() < 2)) {
            throw GoldText.nothingToScore(test.name());
        }
        return splits;
    }
}
