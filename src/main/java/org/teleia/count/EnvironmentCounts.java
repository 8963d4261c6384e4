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
    // A row's cells. Those before N1 tell it from all others; two words share a cell, as do the mark and
    // the source.
    private static final int MARK = 0;
    private static final int FEATURES = 1;
    private static final int LEFT_WORDS = FEATURES + Environment.CELLS;
    private static final int RIGHT_WORDS = LEFT_WORDS + 1;
    private static final int N1 = RIGHT_WORDS + 1;
    private static final int N2 = N1 + 1;
    private static final int WIDTH = N2 + 1;

    private final Lexicon words = new Lexicon();
    private long[] cells = new long[WIDTH << 8];
    /** Open addressing: a row's hash in the high half, and its number plus one in the low; 0 for a free slot. */
    private long[] slots = new long[1 << 9];
    private int size;

    EnvironmentCounts() {}

    public int size() {
        return size;
    }

    /** Numbers the words of all rows. Not to be changed. */
    public Lexicon words() {
        return words;
    }

    /** The {@link Mark#codePoint()}. */
    public int mark(int row) {
        return (int) cells[row * WIDTH + MARK];
    }

    /** Tells the file in which the row was counted from others; see {@link Tally#sourceOf}. */
    public int source(int row) {
        return (int) (cells[row * WIDTH + MARK] >> 32);
    }

    /** One of the row's {@link Environment#cells()}. */
    public long cell(int row, int index) {
        return cells[row * WIDTH + FEATURES + index];
    }

    /** The index of the row's value of a feature that has fixed choices. */
    public int index(int row, Feature feature) {
        return Environment.index(cell(row, Environment.cellOf(feature)), feature);
    }

    /** The number of the word that a feature names, or takes letters of. */
    public int word(int row, Feature feature) {
        boolean right = feature.whole() == Feature.NEXT || feature == Feature.NEXT2;
        long both = cells[row * WIDTH + (right ? RIGHT_WORDS : LEFT_WORDS)];
        return (int) (feature == Feature.PREV || feature == Feature.NEXT2 ? both >> 32 : both);
    }

    public long n1(int row) {
        return cells[row * WIDTH + N1];
    }

    public long n2(int row) {
        return cells[row * WIDTH + N2];
    }

    public Environment environment(int row) {
        int start = row * WIDTH;
        return new Environment(new Mark(mark(row)), Arrays.copyOfRange(cells, start + FEATURES, start + LEFT_WORDS),
                words.key(word(row, Feature.PREV)), words.key(word(row, Feature.WORD)),
                words.key(word(row, Feature.NEXT)), words.key(word(row, Feature.NEXT2)));
    }

    void add(Candidate candidate, int source, boolean withTokens, boolean withSecondWord, boolean endsSentence) {
        int start = nextRow();
        Environment.pack(candidate, withTokens, cells, start + FEATURES);
        add(pair(source, candidate.mark()), pair(words.add(candidate.previous()), words.add(candidate.word())),
                pair(withSecondWord ? words.add(candidate.secondNext()) : 0,
                        words.add(candidate.next())), endsSentence ? 0 : 1, endsSentence ? 1 : 0);
    }

    void add(Environment place, int source, long n1, long n2) {
        int start = nextRow();
        System.arraycopy(place.cells(), 0, cells, start + FEATURES, Environment.CELLS);
        add(pair(source, place.mark().codePoint()), pair(words.add(place.prev()), words.add(place.word())),
                pair(words.add(place.next2()), words.add(place.next())), n1, n2);
    }

    /** Where a new row would go. An environment is written there, so that it can be compared with the others. */
    private int nextRow() {
        if (size * WIDTH == cells.length) {
            cells = Arrays.copyOf(cells, cells.length * 2);
            long[] old = slots;
            slots = new long[old.length * 2];
            for (long entry : old) {
                if (entry != 0) {
                    slots[slotOf((int) entry - 1, (int) (entry >> 32))] = entry;
                }
            }
        }
        return size * WIDTH;
    }

    private void add(long markAndSource, long left, long right, long n1, long n2) {
        int start = size * WIDTH;
        cells[start + MARK] = markAndSource;
        cells[start + LEFT_WORDS] = left;
        cells[start + RIGHT_WORDS] = right;
        long mixed = 0;
        for (int i = start; i < start + N1; i++) {
            mixed = (Long.rotateLeft(mixed, 29) + cells[i]) * 0x9E3779B97F4A7C15L;
        }
        int hash = (int) (mixed >> 32);
        int slot = slotOf(size, hash);
        if (slots[slot] == 0) {
            slots[slot] = (long) hash << 32 | ++size;
        }
        int row = (int) slots[slot] - 1;
        cells[row * WIDTH + N1] += n1;
        cells[row * WIDTH + N2] += n2;
    }

    /** The slot that holds the row's environment, or else the free one that would. */
    private int slotOf(int row, int hash) {
        int slot = hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int other = ((int) slots[slot] - 1) * WIDTH;
            if ((int) (slots[slot] >> 32) == hash
                    && Arrays.equals(cells, row * WIDTH, row * WIDTH + N1, cells, other, other + N1)) {
                break;
            }
        }
        return slot;
    }

    private static long pair(int far, int near) {
        return (long) far << 32 | near;
    }
}
