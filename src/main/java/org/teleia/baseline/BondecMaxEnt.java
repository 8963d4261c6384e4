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
    private final MaxEntSample sample;
    private final MaxEntModel model;

    private BondecMaxEnt(MarkSet marks, Vocabulary words, MaxEntSample sample, List<MaxEntFeature> features) {
        this.marks = marks;
        this.words = words;
        this.sample = sample;
        this.model = new MaxEntModel(features, sample);
    }

    public static BondecMaxEnt learn(MemoryCorpus corpus, MarkSet marks) {
        HeldOutSplit parts = HeldOutSplit.of(corpus, marks);
        Vocabulary trainingWords = Vocabulary.of(parts.training());
        List<MaxEntFeature> features = select(MaxEntSample.of(parts.training(), trainingWords),
                MaxEntSample.of(parts.heldOut(), trainingWords));
        List<TrainingText> all = Stream.concat(parts.training().stream(), parts.heldOut().stream()).toList();
        Vocabulary words = Vocabulary.of(all);
        return new BondecMaxEnt(marks, words, MaxEntSample.of(all, words), features);
    }

    static List<MaxEntFeature> select(MaxEntSample training, MaxEntSample heldOut) {
        List<MaxEntFeature> unused = new ArrayList<>(List.of(MaxEntFeature.values()));
        MaxEntModel current = new MaxEntModel(List.of(), training);
        MaxEntModel best = current;
        while (!unused.isEmpty()) {
            List<MaxEntFeature> chosen = current.features();
            current = unused.stream()
                    .map(feature -> new MaxEntModel(Stream.concat(chosen.stream(), Stream.of(feature)).toList(),
                            training))
                    .max(Comparator.comparingDouble(model -> model.logLikelihood(training))).orElseThrow();
            unused.removeAll(current.features());
            best = current.f1(heldOut) > best.f1(heldOut) ? current : best;
        }
        return best.features();
    }

    public int featureCount() {
        return model.features().size();
    }

    /** The splitter with only the features that were chosen first. */
    public BondecMaxEnt withFirstFeatures(int count) {
        return new BondecMaxEnt(marks, words, sample, model.features().subList(0, count));
    }

    @Override
    public int[] boundaries(String text) {
        return BaselineCandidate.ends(text, marks,
                candidate -> model.isBoundary(MaxEntFeature.context(candidate, words)));
    }
}
