package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.io.BadInputException;
import org.teleia.text.Marks;

/**
 * What every system learns from, and the test that it then sits.
 *
 * @param trainingMarks the marks of the training sentences, for the systems that cannot find them by themselves
 */
public record Split(MemoryCorpus training, Marks trainingMarks, GoldText test) {
    /** One split. Marks that are not given are found in the text. */
    public static List<Split> of(MemoryCorpus training, MemoryCorpus test, @Nullable Marks marks) throws IOException {
        return checked(List.of(new Split(training, marksOf(training, marks), new GoldText(test, marksOf(test, marks)))),
                test);
    }

    /** A split for each contiguous fold. */
    public static List<Split> folds(MemoryCorpus corpus, int folds, @Nullable Marks marks) throws IOException {
        CrossValidation.checkSize(corpus, folds);
        Marks testMarks = marksOf(corpus, marks);
        List<Split> splits = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            MemoryCorpus training = corpus.withoutFold(fold, folds);
            splits.add(new Split(training, marksOf(training, marks),
                    new GoldText(corpus.fold(fold, folds), testMarks)));
        }
        return checked(splits, corpus);
    }

    /** The same test after less training: the first part of each file. */
    Split head(double share) {
        return new Split(training.head(share), trainingMarks, test);
    }

    private static Marks marksOf(MemoryCorpus corpus, @Nullable Marks given) throws IOException {
        return given != null ? given : GoldText.marksOf(corpus);
    }

    private static List<Split> checked(List<Split> splits, MemoryCorpus test) throws BadInputException {
        if (splits.stream().allMatch(split -> split.test.sentenceCount() < 2)) {
            throw new BadInputException(test.name(), 1, "too few sentences end in a sentence mark to score anything",
                    "Keep each sentence's final punctuation, or name the language's marks with --marks");
        }
        return splits;
    }
}
