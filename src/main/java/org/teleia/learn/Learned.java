package org.teleia.learn;

import java.util.SortedMap;
import org.teleia.annotate.Mark;
import org.teleia.rules.RuleSet;

/**
 * Learned rules, and what the corpus held.
 *
 * @param passes how often the corpus was read or scored
 */
public record Learned(RuleSet rules, long sentences, SortedMap<Mark, Counts> candidates, int passes) {
    /** How many candidates ended no sentence, and how many ended one. */
    public record Counts(long n1, long n2) {
        public Counts plus(Counts other) {
            return new Counts(n1 + other.n1, n2 + other.n2);
        }

        public long total() {
            return n1 + n2;
        }

        /** The initial annotator's accuracy, in per cent. */
        public double lowerBound() {
            return total() == 0 ? 0 : 100.0 * n2 / total();
        }
    }

    public Counts allCandidates() {
        return candidates.values().stream().reduce(new Counts(0, 0), Counts::plus);
    }
}
