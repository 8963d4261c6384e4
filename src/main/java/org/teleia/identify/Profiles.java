package org.teleia.identify;

import java.util.ArrayList;
import java.util.List;
import org.teleia.rules.Shipped;
import org.teleia.text.IntList;

/**
 * The commonest trigrams of each language, indexed by trigram. Immutable.
 *
 * <p>Each row of their file holds a language, a script, a weight, and the trigrams of that weight. A language has one
 * profile for each script. A weight is twice the natural logarithm of how much commoner a trigram is than
 * {@link #FLOOR}, so the profile with the greatest sum is the choice of naive Bayes.
 */
public final class Profiles {
    public static final String FILE = "profiles.tsv";

    static final String HEADER = "language\tscript\tweight\ttrigrams\n";
    /** The share of a language's text that is assumed for a trigram outside its profile. */
    static final double FLOOR = 2e-5;

    private static final int WEIGHT_BITS = 5;

    private final List<String> languages = new ArrayList<>();
    private final List<Double> usualWeights = new ArrayList<>();
    /** A hash table with open addressing. */
    private final long[] trigrams;
    /** For each slot, where its entries start; they end where those of the next slot start. */
    private final int[] starts;
    /** Each is a profile's number and a weight. */
    private final char[] entries;

    /** Read on first use, so that a run with a named language pays nothing. */
    private static final class OfJar {
        static final Profiles PROFILES = new Profiles(Shipped.text(FILE).orElseThrow());
    }

    Profiles(String file) {
        // A trigram takes two characters of the file or more, and most take four and are in several profiles.
        trigrams = new long[Integer.highestOneBit(file.length())];
        starts = new int[trigrams.length + 1];
        IntList slotsAndEntries = new IntList();
        String profile = "";
        for (String row : file.substring(HEADER.length()).split("\n", 0)) {
            String[] cells = row.split("\t", -1);
            if (!profile.equals(cells[0] + cells[1])) {
                profile = cells[0] + cells[1];
                languages.add(cells[0]);
                usualWeights.add(0.0);
            }
            add(Integer.parseInt(cells[2]), (cells[3] + " ").toCharArray(), slotsAndEntries);
        }
        for (int slot = 0; slot < trigrams.length; slot++) {
            starts[slot + 1] += starts[slot];
        }
        entries = new char[slotsAndEntries.size() / 2];
        for (int i = slotsAndEntries.size() - 2; i >= 0; i -= 2) {
            entries[--starts[slotsAndEntries.get(i)]] = (char) slotsAndEntries.get(i + 1);
        }
    }

    static Profiles shipped() {
        return OfJar.PROFILES;
    }

    /** Counts a row's trigrams in {@link #starts}. */
    private void add(int weight, char[] row, IntList slotsAndEntries) {
        int profile = languages.size() - 1;
        int count = 0;
        long trigram = 0;
        for (char c : row) {
            if (c != ' ') {
                trigram = Trigrams.append(trigram, c);
                continue;
            }
            int slot = slotOf(trigram);
            trigrams[slot] = trigram;
            starts[slot]++;
            slotsAndEntries.add(slot);
            slotsAndEntries.add(profile << WEIGHT_BITS | weight);
            trigram = 0;
            count++;
        }
        usualWeights.set(profile, usualWeights.get(profile) + count * FLOOR * Math.exp(weight / 2.0) * weight);
    }

    private int slotOf(long trigram) {
        int mask = trigrams.length - 1;
        int slot = (int) ((trigram * 0x9E3779B97F4A7C15L) >>> 40) & mask;
        while (trigrams[slot] != trigram && trigrams[slot] != Trigrams.NONE) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    int size() {
        return languages.size();
    }

    String language(int profile) {
        return languages.get(profile);
    }

    /** The mean weight of a trigram in the text that the profile was learned from. */
    double usualWeight(int profile) {
        return usualWeights.get(profile);
    }

    /** Adds the trigram's weight in each profile to that profile's score. */
    void score(long trigram, int[] scores) {
        int slot = slotOf(trigram);
        for (int i = starts[slot], end = starts[slot + 1]; i < end; i++) {
            scores[entries[i] >>> WEIGHT_BITS] += entries[i] & ((1 << WEIGHT_BITS) - 1);
        }
    }
}
