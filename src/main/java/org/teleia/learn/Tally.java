package org.teleia.learn;

import java.io.IOException;
import java.io.Serializable;
import org.eclipse.collections.impl.map.mutable.primitive.IntLongHashMap;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.MemoryCorpus;

/**
 * All that one pass over a corpus leaves behind: N1 and N2 for each triggering environment. Rules are selected from
 * this alone. Tallies of parts of a corpus merge into the tally of the whole, in any order.
 *
 * <p>Memory is bounded. Each time the tally reaches {@link #MOST_ENVIRONMENTS}, its rarest environments forget words
 * (first those two back and after, then their own) and pool their counts, until half are left. No candidate is lost.
 */
public final class Tally implements Serializable {
    public static final int MOST_ENVIRONMENTS = 400_000;

    private static final long serialVersionUID = 1;
    private static final int STAGES = 3;

    EnvironmentCounts environments = new EnvironmentCounts();
    final WordCounts words = new WordCounts();
    /** For each character, the sentences that it ends. */
    final IntLongHashMap finalMarks = new IntLongHashMap();
    long sentences;
    long unspacedSentences;
    /** Places inside sentences that look just like sentence ends, and the first of them. */
    long likelyUnsplit;
    String firstUnsplit = "";

    private final int capacity;

    public Tally() {
        this(MOST_ENVIRONMENTS);
    }

    Tally(int capacity) {
        this.capacity = capacity;
    }

    /** Tallies the given marks, or with null all plausible ones. */
    public static Tally of(MemoryCorpus corpus, @Nullable MarkSet marks) throws IOException {
        Tally tally = new Tally();
        corpus.replay(new Counter(tally, marks));
        return tally;
    }

    public long sentences() {
        return sentences;
    }

    boolean isUnspaced() {
        return unspacedSentences * 2 > sentences;
    }

    /** Adds the other tally to this one, and returns this one. */
    public Tally merge(Tally other) {
        other.environments.forEach(this::add);
        other.finalMarks.forEachKeyValue(finalMarks::addToValue);
        words.addAll(other.words);
        sentences += other.sentences;
        unspacedSentences += other.unspacedSentences;
        likelyUnsplit += other.likelyUnsplit;
        firstUnsplit = firstUnsplit.isEmpty() ? other.firstUnsplit : firstUnsplit;
        return this;
    }

    void add(Environment environment, long n1, long n2) {
        environments.add(environment, n1, n2);
        if (environments.size() >= capacity) {
            forgetRareWords();
        }
    }

    private void forgetRareWords() {
        for (long rarest = 1; rarest < Integer.MAX_VALUE && environments.size() > capacity / 2; rarest *= 4) {
            for (int stage = 0; stage < STAGES && environments.size() > capacity / 2; stage++) {
                pool(rarest, stage);
            }
        }
    }

    private void pool(long rarest, int stage) {
        EnvironmentCounts pooled = new EnvironmentCounts();
        environments.forEach((environment, n1, n2) ->
                pooled.add(n1 + n2 > rarest ? environment : blurred(environment, stage), n1, n2));
        environments = pooled;
    }

    private static Environment blurred(Environment environment, int stage) {
        // The last stage also drops the measures of the word two back, which multiply the environments most.
        long dropped = stage < STAGES - 1 ? 0
                : Environment.maskOf(Feature.PREV_SHAPE) | Environment.maskOf(Feature.PREV_LENGTH);
        return new Environment(environment.mark(), environment.traits() & ~dropped, environment.tokens(), "",
                stage == 0 ? environment.word() : "", "", "");
    }
}
