package org.teleia.baseline;

import java.util.List;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.MemoryCorpus;

/** A training corpus with the last third of each file kept back for tuning, about the share in the Bondec paper. */
record HeldOutSplit(List<TrainingText> training, List<TrainingText> heldOut) {
    private static final int PARTS = 3;

    static HeldOutSplit of(MemoryCorpus corpus, MarkSet marks) {
        return new HeldOutSplit(TrainingText.allOf(corpus.withoutFold(PARTS - 1, PARTS), marks),
                TrainingText.allOf(corpus.fold(PARTS - 1, PARTS), marks));
    }
}
