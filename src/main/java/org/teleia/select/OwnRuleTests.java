package org.teleia.select;

import java.util.Arrays;
import java.util.List;
import org.teleia.annotate.Feature;
import org.teleia.count.WordCounts.Use;
import org.teleia.rules.Action;
import org.teleia.rules.Condition;
import org.teleia.rules.Rule;
import org.teleia.text.WordKeys;

/**
 * What a language's own rule must pass before it overrules rules that were learned from much more text: it makes none
 * of the corpus's sources worse, and its gain grows with the evidence against it. Without such priors, all pass.
 */
final class OwnRuleTests {
    /** More files than this are the documents of one source, and each shows too little to speak against a rule. */
    private static final int MOST_SOURCES = 16;

    private final PartialRuleSet partial;
    private final double[] evidence;
    private final boolean apply;

    OwnRuleTests(PartialRuleSet partial) {
        this.partial = partial;
        this.apply = partial.hasLearnedPriors();
        this.evidence = apply ? partial.evidenceOfPriors() : new double[0];
    }

    /** Whether the rule passes, which would change these rows and gain so many candidates. */
    boolean pass(Rule rule, int[] rows, double gain) {
        return !apply || (gain >= 2 + 2 * StrictMath.log1p(evidenceAgainst(rule, rows)) / StrictMath.log(2)
                && harmsNoSource(rule.action(), rows) && partial.failedChecks(rule).isEmpty());
    }

    /**
     * A rule that names a word has against it only the priors that it reverses, and not the mass of other words that
     * end sentences. Against taking a word for an abbreviation speak its uses without a period.
     */
    private double evidenceAgainst(Rule rule, int[] rows) {
        List<Condition> words = rule.clauses().get(0).conditions().stream()
                .filter(test -> test.feature().isWord() && !test.values().get(0).startsWith("@")
                        && !Character.isDigit(test.values().get(0).charAt(0))).toList();
        // Whole numbers, so that the order of the rows cannot change the sum.
        double ofPriors = Arrays.stream(rows).filter(row -> words.isEmpty() || partial.isDecidedByPrior(row))
                .mapToLong(row -> Math.round(1000 * evidence[row])).sum() / 1000.0;
        if (rule.action() == Action.INSERT || words.size() != 1 || words.get(0).feature() != Feature.WORD) {
            return ofPriors;
        }
        String key = WordKeys.of(words.get(0).values().get(0));
        return ofPriors + partial.tally.count(key, Use.BARE_LOWER) + partial.tally.count(key, Use.BARE_CAPITAL);
    }

    private boolean harmsNoSource(Action action, int[] rows) {
        TallyColumns columns = partial.columns;
        if (columns.sourceCount() > MOST_SOURCES) {
            return true;
        }
        long[] gains = new long[columns.sourceCount()];
        for (int row : rows) {
            gains[columns.source(row)] += columns.mended(action, row) - columns.broken(action, row);
        }
        return Arrays.stream(gains).allMatch(gain -> gain >= 0);
    }
}
