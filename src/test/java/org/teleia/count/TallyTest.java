package org.teleia.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.teleia.select.LearningResult;
import org.teleia.select.RuleLearner;
import org.teleia.split.Splitter;

class TallyTest {
    @Test
    void aFullTallyForgetsRareWordsButNoCandidate() throws IOException {
        Tally tally = new Tally(Set.of(), false, 200);
        OnePassCounter counter = new OnePassCounter(tally, null);
        for (int i = 0; i < 5000; i++) {
            counter.sentence("Ask Brgm. Name" + i + " about word" + i + ".", "file", i);
        }
        counter.endOfFile();
        LearningResult learned = RuleLearner.usual("").apply(tally, "", List.of());
        assertThat(tally.rows().size()).isLessThan(200);
        assertThat(learned.allCandidates()).isEqualTo(new LearningResult.Counts(5000, 4999));
        assertThat(Splitter.of(learned.rules()).boundaries("See Brgm. Vale. Go.")).containsExactly(15, 19);
    }
}
