package org.teleia.baseline;

import java.util.List;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.text.Marks;

/** A training corpus with the last third of each file kept back for tuning, about the share in the Bondec paper. */
record HeldOut(List<Passage> training, List<Passage> heldOut) {
    private static final int PARTS = 3;

    static HeldOut of(MemoryCorpus corpus, Marks marks) {
        return new HeldOut(Passage.allOf(corpus.withoutFold(PARTS - 1, PARTS), marks),
                Passage.allOf(corpus.fold(PARTS - 1, PARTS), marks));
    }
}
