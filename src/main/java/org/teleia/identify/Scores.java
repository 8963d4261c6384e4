package org.teleia.identify;

/**
 * The sum of a text's weights in each profile. One addition serves eight profiles, each in a byte of a long. Trigrams
 * are looked up several at a time, so that the waits for memory overlap.
 */
final class Scores {
    private static final long LOW_HALVES = 0x0F0F0F0F0F0F0F0FL;
    /** So many weights fit into a byte. */
    private static final int MOST_PENDING = 0xFF / Profiles.GREATEST_WEIGHT;

    private final Profiles profiles;
    private final int[] sums;
    /** The trigrams that are not in the sums yet. */
    private final long[] pending = new long[MOST_PENDING];
    private final int[] rows = new int[MOST_PENDING];
    private int count;

    Scores(Profiles profiles) {
        this.profiles = profiles;
        sums = new int[profiles.width * Profiles.WEIGHTS_IN_LONG];
    }

    void add(long trigram) {
        pending[count++] = trigram;
        if (count == MOST_PENDING) {
            sums();
        }
    }

    /** By profile. Not to be changed. */
    int[] sums() {
        for (int i = 0; i < count; i++) {
            rows[i] = profiles.rowOf(pending[i]);
        }
        for (int part = 0; part < profiles.width && count > 0; part++) {
            // For the profiles with even and with odd numbers.
            long even = 0;
            long odd = 0;
            for (int i = 0; i < count; i++) {
                long weights = profiles.weights[rows[i] + part];
                even += weights & LOW_HALVES;
                odd += (weights >>> Profiles.WEIGHT_BITS) & LOW_HALVES;
            }
            for (int pair = 0; pair < Long.BYTES; pair++) {
                int profile = part * Profiles.WEIGHTS_IN_LONG + 2 * pair;
                sums[profile] += (int) (even >>> (pair * Byte.SIZE)) & 0xFF;
                sums[profile + 1] += (int) (odd >>> (pair * Byte.SIZE)) & 0xFF;
            }
        }
        count = 0;
        return sums;
    }
}
