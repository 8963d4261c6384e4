package org.teleia.identify;

import java.util.ArrayList;
import java.util.Arrays;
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

    static final int WEIGHT_BITS = 4;
    static final int GREATEST_WEIGHT = (1 << WEIGHT_BITS) - 1;
    static final int WEIGHTS_IN_LONG = Long.SIZE / WEIGHT_BITS;

    /** For each trigram, a row of {@link #width} numbers that hold its weight in every profile. Row 0 has none. */
    final long[] weights;
    final int width;

    private final List<String> languages = new ArrayList<>();
    private final double[] usualWeights;
    // A hash table with open addressing, from a trigram to its row.
    private final long[] trigrams;
    private final int[] rows;
    private int rowCount = 1;

    /** Read on first use, so that a run with a named language pays nothing. */
    private static final class OfJar {
        static final Profiles PROFILES = new Profiles(Shipped.text(FILE).orElseThrow());
    }

    Profiles(String file) {
        // A trigram takes two characters of the file or more, and most take four and are in several profiles.
        trigrams = new long[Integer.highestOneBit(file.length())];
        rows = new int[trigrams.length];
        // For each trigram of the file in turn: its row, its profile and its weight.
        IntList entries = new IntList();
        String profile = "";
        for (String line : file.substring(HEADER.length()).split("\n", 0)) {
            String[] cells = line.split("\t", -1);
            if (!profile.equals(cells[0].concat(cells[1]))) {
                profile = cells[0].concat(cells[1]);
                languages.add(cells[0]);
            }
            add(cells[3].concat(" ").toCharArray(), Integer.parseInt(cells[2]), entries);
        }
        width = (size() + WEIGHTS_IN_LONG - 1) / WEIGHTS_IN_LONG;
        weights = new long[rowCount * width];
        usualWeights = new double[size()];
        double[] shares = new double[GREATEST_WEIGHT + 1];
        Arrays.setAll(shares, weight -> FLOOR * StrictMath.exp(weight / 2.0));
        for (int i = 0; i < entries.size(); i += 3) {
            int own = entries.get(i + 1);
            int weight = entries.get(i + 2);
            weights[entries.get(i) * width + own / WEIGHTS_IN_LONG] |=
                    (long) weight << (own % WEIGHTS_IN_LONG * WEIGHT_BITS);
            usualWeights[own] += shares[weight] * weight;
        }
    }

    static Profiles shipped() {
        return OfJar.PROFILES;
    }

    private void add(char[] words, int weight, IntList entries) {
        long trigram = 0;
        for (char c : words) {
            if (c != ' ') {
                trigram = Trigrams.append(trigram, c);
                continue;
            }
            int slot = slotOf(trigram);
            trigrams[slot] = trigram;
            rows[slot] = rows[slot] == 0 ? rowCount++ : rows[slot];
            entries.add(rows[slot]);
            entries.add(size() - 1);
            entries.add(weight);
            trigram = 0;
        }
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
        return usualWeights[profile];
    }

    /** Where the trigram's row starts in {@link #weights}. */
    int rowOf(long trigram) {
        return rows[slotOf(trigram)] * width;
    }
}
