package org.teleia.count;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntLongHashMap;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Candidate;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.text.Word;

/**
 * All that one pass over a corpus leaves behind: N1 and N2 for each triggering environment. Rules are selected from
 * this alone. Tallies of parts of a corpus merge into the tally of the whole, in any order. Each file is a
 * <em>source</em> with rows of its own, so that selection can tell a habit of one file from one of the language.
 *
 * <p>Memory is bounded. Each time the tally reaches {@link #MOST_ENVIRONMENTS}, its rarest environments forget words
 * (first those two back and after, then their own and their source) and pool their counts, until half are left. No
 * candidate is lost.
 */
public final class Tally implements Serializable {
    public static final int MOST_ENVIRONMENTS = 400_000;

    /** There are twenty spaces to each mark, and their words matter most. */
    private static final int MOST_WITH_SPACES = 1_000_000;
    private static final long serialVersionUID = 1;
    private static final int STAGES = 3;
    private static final int CLEAR_LEAD = 20;

    /** Hears of one environment and its counts. */
    public interface Visitor {
        void visit(Environment environment, long n1, long n2);
    }

    private EnvironmentCounts rows = new EnvironmentCounts();
    final WordCounts words = new WordCounts();
    /** For each character, the sentences that it ends. */
    final IntLongHashMap finalMarks = new IntLongHashMap();
    private final IntDoubleHashMap weights = new IntDoubleHashMap();
    long sentences;
    /** Those that stood in whole documents. */
    long inDocuments;
    long unspacedSentences;
    /** Those without a space inside, in a script that has spaces. */
    long singleWords;
    /** Those with a digit in their first word. */
    long labelled;
    /** Places inside sentences that look just like sentence ends, and the first of them. */
    long likelyUnsplit;
    String firstUnsplit = "";

    private int capacity;
    final boolean withSpaces;
    private final boolean withTokens;
    private final boolean withSecondWord;

    /** Measures the usual features. */
    public Tally() {
        this(Set.of());
    }

    /** Also measures {@code next2} or the paper's features, which take time and room, if they are among those given. */
    public Tally(Set<Feature> tested) {
        this(tested, false);
    }

    /** With spaces, each of those is a candidate too, and sentences without a mark are joined to the next. */
    public Tally(Set<Feature> tested, boolean withSpaces) {
        this(tested, withSpaces, withSpaces ? MOST_WITH_SPACES : MOST_ENVIRONMENTS);
    }

    public Tally(Set<Feature> tested, boolean withSpaces, int capacity) {
        this.withSpaces = withSpaces;
        this.withTokens = tested.stream().anyMatch(Feature::isOfTokens);
        this.withSecondWord = tested.contains(Feature.NEXT2);
        this.capacity = capacity;
    }

    /** Tallies the given marks, or with null all plausible ones, and returns this tally. */
    public Tally add(MemoryCorpus corpus, @Nullable MarkSet marks) throws IOException {
        corpus.replay(new OnePassCounter(this, marks));
        return this;
    }

    /** The number by which rows know the file of this name. */
    public static int sourceOf(String file) {
        return file.hashCode();
    }

    /** Sets what each candidate of a file counts for as evidence, which is 1 otherwise. Returns this tally. */
    public Tally weigh(String file, double weight) {
        weights.put(sourceOf(file), weight);
        return this;
    }

    public double weightOf(int source) {
        return weights.getIfAbsent(source, 1);
    }

    public long sentences() {
        return sentences;
    }

    public boolean hasDocuments() {
        return inDocuments > 0;
    }

    public EnvironmentCounts rows() {
        return rows;
    }

    public void forEach(Visitor visitor) {
        for (int row = 0; row < rows.size(); row++) {
            visitor.visit(rows.environment(row), rows.n1(row), rows.n2(row));
        }
    }

    /** How often the word, given by its key, was written in this way. */
    public long count(String word, WordCounts.Use use) {
        return words.count(word, use);
    }

    /** Whether most sentences were joined without a space, as in Chinese. */
    public boolean isUnspaced() {
        return unspacedSentences * 2 > sentences;
    }

    /** Whether the period is mostly for inside sentences, as in Armenian: even after a long word, it ends none. */
    public boolean hasPeriodInsideSentences() {
        return IntStream.range(0, rows.size()).filter(row -> rows.mark(row) == '.'
                && rows.index(row, Feature.WORD_LENGTH) == Word.LONG && rows.index(row, Feature.SPACE) > 0)
                .mapToLong(row -> rows.n1(row) - rows.n2(row)).sum() > CLEAR_LEAD;
    }

    /** Adds the other tally to this one, and returns this one. */
    public Tally merge(Tally other) {
        EnvironmentCounts more = other.rows;
        for (int row = 0; row < more.size(); row++) {
            add(more.environment(row), more.source(row), more.n1(row), more.n2(row));
        }
        weights.putAll(other.weights);
        other.finalMarks.forEachKeyValue(finalMarks::addToValue);
        words.addAll(other.words);
        sentences += other.sentences;
        inDocuments += other.inDocuments;
        unspacedSentences += other.unspacedSentences;
        labelled += other.labelled;
        singleWords += other.singleWords;
        likelyUnsplit += other.likelyUnsplit;
        firstUnsplit = firstUnsplit.isEmpty() ? other.firstUnsplit : firstUnsplit;
        return this;
    }

    /** Adds to the counts of one environment. */
    public void add(Environment environment, int source, long n1, long n2) {
        rows.add(environment, source, n1, n2);
        makeRoom();
    }

    void add(Candidate candidate, int source, boolean endsSentence) {
        rows.add(candidate, source, withTokens, withSecondWord, endsSentence);
        makeRoom();
    }

    private void makeRoom() {
        if (rows.size() < capacity) {
            return;
        }
        for (long rarest = 1; rarest < Integer.MAX_VALUE && rows.size() > capacity / 2; rarest *= 4) {
            for (int stage = 0; stage < STAGES && rows.size() > capacity / 2; stage++) {
                pool(rarest, stage);
            }
        }
        // The measures alone may make more than half, and pooling again at once would gain nothing.
        capacity = Math.max(capacity, rows.size() * 2);
    }

    private void pool(long rarest, int stage) {
        EnvironmentCounts pooled = new EnvironmentCounts();
        for (int row = 0; row < rows.size(); row++) {
            boolean rare = rows.n1(row) + rows.n2(row) <= rarest;
            pooled.add(rare ? blurred(rows.environment(row), stage) : rows.environment(row),
                    rare && stage > 0 ? 0 : rows.source(row), rows.n1(row), rows.n2(row));
        }
        rows = pooled;
    }

    private static Environment blurred(Environment environment, int stage) {
        // The last stage also drops the measures of the word two back, which multiply the environments most.
        long[] cells = environment.cells().clone();
        for (Feature feature : List.of(Feature.PREV_SHAPE, Feature.PREV_LENGTH)) {
            cells[Environment.cellOf(feature)] &= stage < STAGES - 1 ? -1 : ~Environment.maskOf(feature);
        }
        return new Environment(environment.mark(), cells, "", stage == 0 ? environment.word() : "", "", "");
    }
}
