package org.teleia.count;

import java.util.Optional;
import java.util.stream.IntStream;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.io.BadInputException;

/** Refuses a corpus that could only teach wrong rules, and doubts one whose counts are implausible. */
public final class CorpusCheck {
    private static final String ONE_ON_EACH_LINE = "Put one sentence on each line, or name the marker that follows each"
            + " with --marker; give unmarked text with --raw";
    /** Fewer sentences or places than this say too little for a doubt. */
    private static final int ENOUGH = 20;

    private CorpusCheck() {}

    public static void check(Tally tally, MarkSet marks, String name) throws BadInputException {
        if (tally.sentences == 0) {
            throw Corpus.empty(name);
        }
        // Noisy corpora have a missed boundary in one line of ten; paragraphs have several in each.
        if ((tally.likelyUnsplit >= 2 && tally.likelyUnsplit * 2 > tally.sentences)
                || (tally.likelyUnsplit >= ENOUGH && tally.likelyUnsplit > marked(tally, marks) && !tally.withSpaces)) {
            throw new BadInputException(tally.firstUnsplit, "this looks like an unsplit paragraph, not a sentence (the"
                    + " corpus's " + tally.sentences + " sentences seem to hold " + tally.likelyUnsplit + " more)",
                    ONE_ON_EACH_LINE);
        }
        if (marked(tally, marks) == 0 && !tally.withSpaces && !tally.hasDocuments()) {
            throw new BadInputException(name, 1, "no sentence in the corpus ends in a sentence mark (" + marks + ")",
                    "Keep each sentence's final punctuation, name the language's marks with --marks, or give"
                            + " --unmarked");
        }
    }

    /** A warning about the first count that no ordinary corpus has. */
    public static Optional<String> doubt(Tally tally, MarkSet marks, String name) {
        long[] counts = new long[2];
        EnvironmentCounts rows = tally.rows();
        marks.withoutGaps().kinds().forEach(kind -> IntStream.range(0, rows.size())
                .filter(row -> rows.mark(row) == kind.codePoint())
                .forEach(row -> {
                    counts[0] += rows.n1(row);
                    counts[1] += rows.n2(row);
                }));
        String doubt = null;
        if (tally.singleWords * 10 > tally.sentences * 8) {
            doubt = tally.singleWords + " of its " + tally.sentences + " sentences are single words. If it has a token"
                    + " on each line, join those of each sentence, or give it as CoNLL-U";
        } else if (tally.labelled * 10 > tally.sentences * 8 && !tally.hasDocuments()) {
            doubt = tally.labelled + " of its " + tally.sentences + " sentences start with a number or a code. Take any"
                    + " label off each line, or put a tab after it and give --column 2";
        } else if (marked(tally, marks) * 5 < tally.sentences * 2 && !tally.withSpaces && !tally.hasDocuments()) {
            doubt = "only " + marked(tally, marks) + " of its " + tally.sentences + " sentences end in a mark (" + marks
                    + "). Check that no line is wrapped or has anything after its sentence, name the marks with"
                    + " --marks, or give --unmarked";
        } else if (tally.likelyUnsplit * 5 > tally.sentences) {
            doubt = "its " + tally.sentences + " sentences seem to hold " + tally.likelyUnsplit + " more, first at "
                    + tally.firstUnsplit + ". " + ONE_ON_EACH_LINE;
        } else if (counts[0] > counts[1] * 2 && counts[0] >= 5 * ENOUGH && !tally.withSpaces) {
            doubt = "only " + counts[1] + " of its " + (counts[0] + counts[1]) + " marks end a sentence. Check that its"
                    + " lines hold nothing but sentences, and that each sentence has a line of its own";
        }
        return Optional.ofNullable(tally.sentences < ENOUGH ? null : doubt)
                .map(reason -> "warning: " + name + " is a doubtful corpus: " + reason + ".");
    }

    /** How many sentences end in one of the marks. */
    private static long marked(Tally tally, MarkSet marks) {
        return tally.finalMarks.select((mark, count) -> marks.contains(mark)).sum();
    }
}
