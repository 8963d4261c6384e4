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
    // A row's cells. The first six tell it from all others; two words share a cell.
    private static final int MARK = 0;
    private static final int TRAITS = 1;
    private static final int TOKENS = TRAITS + Feature.Group.TOKENS.ordinal();
    private static final int LAYOUT = TRAITS + Feature.Group.LAYOUT.ordinal();
    private static final int LEFT_WORDS = 4;
    private static final int RIGHT_WORDS = 5;
    private static final int N1 = 6;
    private static final int N2 = 7;
    private static final int WIDTH = 8;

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

    /** The values of a group's features, as an {@link Environment} holds them. */
    public long traits(int row, Feature.Group group) {
        return cells[row * WIDTH + TRAITS + group.ordinal()];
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
        return new Environment(new Mark(mark(row)), cells[start + TRAITS], cells[start + TOKENS], cells[start + LAYOUT],
                words.key(word(row, Feature.PREV)), words.key(word(row, Feature.WORD)),
                words.key(word(row, Feature.NEXT)), words.key(word(row, Feature.NEXT2)));
    }

    void add(Candidate candidate, boolean withTokens, boolean withSecondWord, boolean endsSentence) {
        add(candidate.mark(), candidate.traits(Feature.Group.WORDS),
                withTokens ? candidate.traits(Feature.Group.TOKENS) : 0, candidate.traits(Feature.Group.LAYOUT),
                pair(words.add(candidate.word(Feature.PREV)), words.add(candidate.word(Feature.WORD))),
                pair(withSecondWord ? words.add(candidate.word(Feature.NEXT2)) : 0,
                        words.add(candidate.word(Feature.NEXT))), endsSentence ? 0 : 1, endsSentence ? 1 : 0);
    }

    void add(Environment place, long n1, long n2) {
        add(place.mark().codePoint(), place.traits(), place.tokens(), place.layout(),
                pair(words.add(place.prev()), words.add(place.word())),
                pair(words.add(place.next2()), words.add(place.next())), n1, n2);
    }

    private void add(int mark, long traits, long tokens, long layout, long left, long right, long n1, long n2) {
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
        // Written where a new row would go, it can be compared with the others.
        int start = size * WIDTH;
        cells[start + MARK] = mark;
        cells[start + TRAITS] = traits;
        cells[start + TOKENS] = tokens;
        cells[start + LAYOUT] = layout;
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
