package org.teleia.evaluate;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Joining;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.MarkDiscovery;
import org.teleia.count.Tally;
import org.teleia.io.BadInputException;

/**
 * A test text and its true boundaries. The sentences that end in a mark are joined on one line, so that layout gives
 * nothing away; the end of the text is no boundary.
 */
public final class GoldText {
    private final MarkSet marks;
    private final List<MemoryCorpus.Entry> sentences;
    private final String text;
    private final int[] ends;

    public GoldText(MemoryCorpus corpus, MarkSet marks) {
        this.marks = marks;
        InitialAnnotator annotator = new InitialAnnotator(marks.plus(MarkSet.TERMINAL));
        sentences = corpus.entries().stream().filter(entry -> annotator.finalMark(entry.text()) >= 0).toList();
        ends = new int[Math.max(0, sentences.size() - 1)];
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < sentences.size(); i++) {
            joined.append(sentences.get(i).text());
            if (i < ends.length) {
                ends[i] = joined.length();
                joined.append(Joining.gapAfter(sentences.get(i).text()));
            }
        }
        text = joined.toString();
    }

    /** The marks of a corpus. They come from the text, not from a system, so that all systems sit the same test. */
    public static MarkSet marksOf(MemoryCorpus corpus) throws IOException {
        return MarkDiscovery.of(new Tally().add(corpus, null));
    }

    public static BadInputException nothingToScore(String corpus) {
        return new BadInputException(corpus, 1, "too few sentences end in a sentence mark to score anything",
                "Keep each sentence's final punctuation, or name the language's marks with --marks");
    }

    public String text() {
        return text;
    }

    public MarkSet marks() {
        return marks;
    }

    public int sentenceCount() {
        return sentences.size();
    }

    /** The true boundaries, in order. */
    public int[] boundaries() {
        return ends.clone();
    }

    /** The sentence that holds the character before the position. */
    public MemoryCorpus.Entry sentenceAt(int position) {
        int index = Arrays.binarySearch(ends, position);
        return sentences.get(index >= 0 ? index : -index - 1);
    }
}
