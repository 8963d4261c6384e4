package org.teleia.apply;

import java.util.List;
import org.teleia.text.Word;

/** Numbers the words that rules name, and finds a word of the text among them without making a string. */
final class Lexicon {
    private static final int MIXER = 0x9E3779B1;

    /** One bit for each of 65,536 hash values: small enough to stay in the cache, it turns nearly all words away. */
    private final long[] sieve = new long[1 << 10];
    private final String[] keys;
    /** Open addressing: the word's hash in the high half, its number in the low half; 0 for a free slot. */
    private final long[] slots;
    private final int shift;

    /** The keys get the numbers from 1 on. */
    Lexicon(List<String> keys) {
        this.keys = keys.toArray(new String[0]);
        int bits = 34 - Integer.numberOfLeadingZeros(keys.size());
        slots = new long[1 << bits];
        shift = 32 - bits;
        for (int i = 0; i < this.keys.length; i++) {
            int hash = Word.hashOf(this.keys[i]);
            int bit = (hash * MIXER) >>> 16;
            sieve[bit >>> 6] |= 1L << bit;
            int slot = home(hash);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = (long) hash << 32 | (i + 1);
        }
    }

    /** The word's number, or 0 if no rule names it. */
    int find(Word word) {
        int hash = word.hash();
        int bit = (hash * MIXER) >>> 16;
        if ((sieve[bit >>> 6] & 1L << bit) == 0) {
            return 0;
        }
        for (int slot = home(hash); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            long entry = slots[slot];
            if ((int) (entry >> 32) == hash && word.hasKey(keys[(int) entry - 1])) {
                return (int) entry;
            }
        }
        return 0;
    }

    private int home(int hash) {
        return (hash * MIXER) >>> shift;
    }
}
