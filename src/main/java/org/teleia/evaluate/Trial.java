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
public record Trial(MemoryCorpus training, MarkSet trainingMarks, GoldText test) {
    /** One split. Marks that are not given are found in the text. */
    public static List<Trial> of(MemoryCorpus training, MemoryCorpus test, @Nullable MarkSet marks) throws IOException {
        return checked(List.of(new Trial(training, marksOf(training, marks), new GoldText(test, marksOf(test, marks)))),
                test);
    }

    /** A split for each contiguous fold. */
    public static List<Trial> folds(MemoryCorpus corpus, int folds, @Nullable MarkSet marks) throws IOException {
        CrossValidation.checkSize(corpus, folds);
        MarkSet testMarks = marksOf(corpus, marks);
        List<Trial> splits = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            MemoryCorpus training = corpus.withoutFold(fold, folds);
            splits.add(new Trial(training, marksOf(training, marks),
                    new GoldText(corpus.fold(fold, folds), testMarks)));
        }
        return checked(splits, corpus);
    }

    /** The same test after less training: the first part of each file. */
    Trial head(double share) {
        return new Trial(training.head(share), trainingMarks, test);
    }

    private static MarkSet marksOf(MemoryCorpus corpus, @Nullable MarkSet given) throws IOException {
        return given != null ? given : GoldText.marksOf(corpus);
    }

    private static List<Trial> checked(List<Trial> splits, MemoryCorpus test) throws BadInputException {
        if (splits.stream().allMatch(split -> split.test.sentenceCount() < 2)) {
            throw new BadInputException(test.name(), 1, "too few sentences end in a sentence mark to score anything",
                    "Keep each sentence's final punctuation, or name the language's marks with --marks");
        }
        return splits;
    }
}
