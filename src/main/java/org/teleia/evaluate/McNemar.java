package org.teleia.evaluate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.teleia.evaluate.Score.Mistake;

/**
 * McNemar's exact test of a system against a reference on the same test. Only the places where just one of the two is
 * right count.
 *
 * @param wins the reference's mistakes that the system avoids
 * @param losses the system's mistakes that the reference avoids
 */
record McNemar(List<Mistake> wins, List<Mistake> losses) {
    static McNemar of(Score system, Score reference) {
        return new McNemar(onlyIn(reference, system), onlyIn(system, reference));
    }

    double pValue() {
        return pValue(wins.size(), losses.size());
    }

    /** The chance that a fair coin falls at least this unevenly, either way. */
    static double pValue(int wins, int losses) {
        int tosses = wins + losses;
        // In logarithms, since two to the power of minus a few thousand is beyond a double.
        double logTerm = -tosses * Math.log(2);
        double tail = 0;
        for (int heads = 0; heads <= Math.min(wins, losses); heads++) {
            tail += Math.exp(logTerm);
            logTerm += Math.log((tosses - heads) / (heads + 1.0));
        }
        return Math.min(1, 2 * tail);
    }

    private static List<Mistake> onlyIn(Score score, Score other) {
        Set<Mistake> shared = new HashSet<>(other.mistakes());
        return score.mistakes().stream().filter(mistake -> !shared.contains(mistake)).toList();
    }
}
