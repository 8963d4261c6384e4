package org.teleia.baseline;

import java.util.List;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.MemoryCorpus;

/** A training corpus with the last third of each file kept back for tuning, about the share in the Bondec paper. */
record HeldOut(List<Passage> training, List<Passage> heldOut) {
    private static final int PARTS = 3;

    static HeldOut of(MemoryCorpus corpus, MarkSet marks) {
        return new HeldOut(Passage.allOf(corpus.withoutFold(PARTS - 1, PARTS), marks),
                Passage.allOf(corpus.fold(PARTS - 1, PARTS), marks));
    }
}
