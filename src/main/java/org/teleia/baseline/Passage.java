package org.teleia.baseline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Joining;
import org.teleia.corpus.MemoryCorpus;

/**
 * Training sentences joined into running text. As for Teleia's own learner, a sentence without a final mark, such as a
 * headline, is not joined to the next.
 *
 * @param places its candidates, less one at the very end, which shows no context
 */
record Passage(String text, BitSet ends, List<Place> places) {
    static List<Passage> allOf(MemoryCorpus corpus, MarkSet marks) {
        InitialAnnotator annotator = new InitialAnnotator(marks);
        List<Passage> passages = new ArrayList<>();
        for (List<MemoryCorpus.Entry> file : corpus.files()) {
            StringBuilder text = new StringBuilder();
            BitSet ends = new BitSet();
            for (int i = 0; i < file.size(); i++) {
                String sentence = file.get(i).text();
                ends.set(text.append(sentence).length());
                if (i + 1 < file.size() && annotator.finalMark(sentence) >= 0) {
                    text.append(Joining.gapAfter(sentence));
                } else {
                    passages.add(of(text.toString(), ends, marks));
                    text.setLength(0);
                    ends = new BitSet();
                }
            }
        }
        return passages;
    }

    private static Passage of(String text, BitSet ends, MarkSet marks) {
        return new Passage(text, ends,
                Place.allIn(text, marks).stream().filter(place -> place.end() < text.length()).toList());
    }

    boolean endsSentence(Place place) {
        return ends.get(place.end());
    }
}
