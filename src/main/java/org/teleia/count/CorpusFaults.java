package org.teleia.count;

import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.io.BadInputException;

/** Refuses a corpus that could only teach wrong rules. */
public final class CorpusFaults {
    private CorpusFaults() {}

    public static void check(Tally tally, MarkSet marks, String name) throws BadInputException {
        if (tally.sentences == 0) {
            throw Corpus.empty(name);
        }
        // Noisy corpora have a missed boundary in one line of ten; paragraphs have several in each.
        if (tally.likelyUnsplit >= 2 && tally.likelyUnsplit * 2 > tally.sentences) {
            throw new BadInputException(tally.firstUnsplit, "this looks like an unsplit paragraph, not a sentence (the"
                    + " corpus's " + tally.sentences + " sentences seem to hold " + tally.likelyUnsplit + " more)",
                    "Put one sentence on each line, or name the marker that follows each with --marker; give unmarked"
                            + " text with --raw");
        }
        if (!tally.finalMarks.keySet().anySatisfy(marks::contains)) {
            throw new BadInputException(name, 1, "no sentence in the corpus ends in a sentence mark (" + marks + ")",
                    "Keep each sentence's final punctuation, or name the language's marks with --marks");
        }
    }
}
