package org.teleia.text;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Numbers the keys of words, and finds a word of the text among them without making a string. Number 0 stands for the
 * empty word, and for any that is not there. Threads may share one once it has stopped growing.
 */
public final class Lexicon implements Serializable {
    /** Not to be added to. */
    public static final Lexicon EMPTY = new Lexicon();

    private static final long serialVersionUID = 1;
    private static final int MIXER = 0x9E3779B1;

    /** One bit for each of 65,536 hash values: small enough to stay in the cache, it turns nearly all words away. */
    private final long[] filter = new long[1 << 10];
    private String[] keys = {"", ""};
    /** The same keys, in the form that is quickest to compare. */
    private char[][] spellings = new char[keys.length][];
    private int size = 1;
    /** Open addressing: the word's hash in the high half, its number in the low half; 0 for a free slot. */
    private long[] slots = new long[8];

    /** One more than the highest number. */
    public int size() {
        return size;
    }

    public String key(int number) {
        return keys[number];
    }

    /** False for nearly every word that it does not hold. */
    public boolean mayHold(Word word) {
        int bit = (word.hash() * MIXER) >>> 16;
        return (filter[bit >>> 6] & 1L << bit) != 0;
    }

    public int find(Word word) {
        return mayHold(word) ? seek(word) : 0;
    }

    private int seek(Word word) {
        int hash = word.hash();
        for (int slot = home(hash); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            long entry = slots[slot];
            if ((int) (entry >> 32) == hash && word.hasKey(spellings[(int) entry])) {
                return (int) entry;
            }
        }
        return 0;
    }

    public int find(String key) {
        int hash = Word.hashOf(key);
        int slot = home(hash);
        while (slots[slot] != 0 && !((int) (slots[slot] >> 32) == hash && key.equals(keys[(int) slots[slot]]))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return (int) slots[slot];
    }

    /** The word's number, which is new if it had none. */
    public int add(Word word) {
        int number = find(word);
        return number != 0 || word.start() == word.end() ? number : append(word.key(), word.hash());
    }

    public int add(String key) {
        int number = find(key);
        return number != 0 || key.isEmpty() ? number : append(key, Word.hashOf(key));
    }

    private int append(String key, int hash) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, size * 2);
            spellings = Arrays.copyOf(spellings, size * 2);
            long[] old = slots;
            slots = new long[old.length * 2];
            for (long entry : old) {
                if (entry != 0) {
                    place(entry);
                }
            }
        }
        int bit = (hash * MIXER) >>> 16;
        filter[bit >>> 6] |= 1L << bit;
        place((long) hash << 32 | size);
        keys[size] = key;
        spellings[size] = key.toCharArray();
        return size++;
    }

    private void place(long entry) {
        int slot = home((int) (entry >> 32));
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
    }

    private int home(int hash) {
        return (hash * MIXER) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }
}
