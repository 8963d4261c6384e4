package org.teleia.count;

import java.io.Serializable;
import java.util.Arrays;
import org.teleia.annotate.Candidate;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.text.Lexicon;

/** N1 and N2 for each environment, as rows of numbers in the order in which they came. */
public final class EnvironmentCounts implements Serializable {
    private static final long serialVersionUID = 1;
    // The cells of a row's key. Two words share a cell, as do the mark and the source.
    private static final int MARK = 0;
    private static final int FEATURES = 1;
    private static final int LEFT_WORDS = FEATURES + Environment.CELLS;
    private static final int RIGHT_WORDS = LEFT_WORDS + 1;

    private final Lexicon words = new Lexicon();
    private final long[] key = new long[RIGHT_WORDS + 1];
    private final CountedRows rows = new CountedRows(key.length);

    EnvironmentCounts() {}

    public int size() {
        return rows.size();
    }

    /** Numbers the words of all rows. Not to be changed. */
    public Lexicon words() {
        return words;
    }

    /** The {@link Mark#codePoint()}. */
    public int mark(int row) {
        return (int) rows.cell(row, MARK);
    }

    /** Tells the file in which the row was counted from others; see {@link Tally#sourceOf}. */
    public int source(int row) {
        return (int) (rows.cell(row, MARK) >> 32);
    }

    /** One of the row's {@link Environment#cells()}. */
    public long cell(int row, int index) {
        return rows.cell(row, FEATURES + index);
    }

    /** The index of the row's value of a feature that has fixed choices. */
    public int index(int row, Feature feature) {
        return Environment.index(cell(row, Environment.cellOf(feature)), feature);
    }

    /** The number of the word that a feature names, or takes letters of. */
    public int word(int row, Feature feature) {
        boolean right = feature.whole() == Feature.NEXT || feature == Feature.NEXT2;
        long both = rows.cell(row, right ? RIGHT_WORDS : LEFT_WORDS);
        return (int) (feature == Feature.PREV || feature == Feature.NEXT2 ? both >> 32 : both);
    }

    public long n1(int row) {
        return rows.n1(row);
    }

    public long n2(int row) {
        return rows.n2(row);
    }

    public Environment environment(int row) {
        long[] features = new long[Environment.CELLS];
        Arrays.setAll(features, index -> cell(row, index));
        return new Environment(new Mark(mark(row)), features,
                words.key(word(row, Feature.PREV)), words.key(word(row, Feature.WORD)),
                words.key(word(row, Feature.NEXT)), words.key(word(row, Feature.NEXT2)));
    }

    void add(Candidate candidate, int source, boolean withTokens, boolean withSecondWord, boolean endsSentence) {
        Environment.pack(candidate, withTokens, key, FEATURES);
        add(pair(source, candidate.mark()), pair(words.add(candidate.previous()), words.add(candidate.word())),
                pair(withSecondWord ? words.add(candidate.secondNext()) : 0,
                        words.add(candidate.next())), endsSentence ? 0 : 1, endsSentence ? 1 : 0);
    }

    void add(Environment place, int source, long n1, long n2) {
        System.arraycopy(place.cells(), 0, key, FEATURES, Environment.CELLS);
        add(pair(source, place.mark().codePoint()), pair(words.add(place.prev()), words.add(place.word())),
                pair(words.add(place.next2()), words.add(place.next())), n1, n2);
    }

    private void add(long markAndSource, long left, long right, long n1, long n2) {
        key[MARK] = markAndSource;
        key[LEFT_WORDS] = left;
        key[RIGHT_WORDS] = right;
        rows.add(key, n1, n2);
    }

    private static long pair(int far, int near) {
        return (long) far << 32 | near;
    }
}
