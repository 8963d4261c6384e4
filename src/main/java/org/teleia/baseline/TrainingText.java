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
 * @param candidates its candidates, less one at the very end, which shows no context
 */
record TrainingText(String text, BitSet ends, List<BaselineCandidate> candidates) {
    static List<TrainingText> allOf(MemoryCorpus corpus, MarkSet marks) {
        InitialAnnotator annotator = new InitialAnnotator(marks);
        List<TrainingText> passages = new ArrayList<>();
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

    private static TrainingText of(String text, BitSet ends, MarkSet marks) {
        return new TrainingText(text, ends, BaselineCandidate.allIn(text, marks).stream()
                .filter(candidate -> candidate.end() < text.length()).toList());
    }

    boolean endsSentence(BaselineCandidate candidate) {
        return ends.get(candidate.end());
    }
}
