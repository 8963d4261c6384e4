package org.teleia.baseline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.MemoryCorpus;

/**
 * Bondec's maximum entropy splitter. Features are added greedily, each the one that most raises the likelihood of the
 * training part, up to where F1 on a held-out third improves no more.
 *
 * <p>Two things go beyond the paper, both in its favour. The search goes on past a feature that leaves F1 as it was;
 * and the chosen features are fitted again to all sentences, so that the held-out ones are not lost.
 */
public final class BondecMaxEnt implements Baseline {
    /** The word lists and the tally each take a pass, for the selection and again for the final fit. */
    public static final int PASSES = 4;

    private final MarkSet marks;
    private final Vocabulary words;
    private final Sample sample;
    private final MaxEntModel model;

    private BondecMaxEnt(MarkSet marks, Vocabulary words, Sample sample, List<Cue> cues) {
        this.marks = marks;
        this.words = words;
        this.sample = sample;
        this.model = new MaxEntModel(cues, sample);
    }

    public static BondecMaxEnt learn(MemoryCorpus corpus, MarkSet marks) {
        HeldOut parts = HeldOut.of(corpus, marks);
        Vocabulary trainingWords = Vocabulary.of(parts.training());
        List<Cue> cues = select(Sample.of(parts.training(), trainingWords), Sample.of(parts.heldOut(), trainingWords));
        List<Passage> all = Stream.concat(parts.training().stream(), parts.heldOut().stream()).toList();
        Vocabulary words = Vocabulary.of(all);
        return new BondecMaxEnt(marks, words, Sample.of(all, words), cues);
    }

    static List<Cue> select(Sample training, Sample heldOut) {
        List<Cue> unused = new ArrayList<>(List.of(Cue.values()));
        MaxEntModel current = new MaxEntModel(List.of(), training);
        MaxEntModel best = current;
        while (!unused.isEmpty()) {
            List<Cue> chosen = current.cues();
            current = unused.stream()
                    .map(cue -> new MaxEntModel(Stream.concat(chosen.stream(), Stream.of(cue)).toList(), training))
                    .max(Comparator.comparingDouble(model -> model.logLikelihood(training))).orElseThrow();
            unused.removeAll(current.cues());
            best = current.f1(heldOut) > best.f1(heldOut) ? current : best;
        }
        return best.cues();
    }

    public int featureCount() {
        return model.cues().size();
    }

    /** The splitter with only the features that were chosen first. */
    public BondecMaxEnt withFirstFeatures(int count) {
        return new BondecMaxEnt(marks, words, sample, model.cues().subList(0, count));
    }

    @Override
    public int[] boundaries(String text) {
        return Place.ends(text, marks, place -> model.isBoundary(Cue.context(place, words)));
    }
}
