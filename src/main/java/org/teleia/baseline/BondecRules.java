package org.teleia.baseline;

import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.FeatureValues.Close;

/**
 * The three rules that Wang and Huang's Bondec paper uses as its benchmark. They name only the period and the question
 * mark; here an ellipsis goes as a period, and every other mark as a question mark.
 */
public record BondecRules(MarkSet marks) implements Baseline {
    public static final int RULES = 3;

    @Override
    public int[] boundaries(String text) {
        return BaselineCandidate.ends(text, marks, BondecRules::isBoundary);
    }

    private static boolean isBoundary(BaselineCandidate candidate) {
        boolean isPeriod = candidate.isPeriod() || candidate.mark().equals(Mark.ELLIPSIS);
        return candidate.spaced() && (candidate.close() == Close.QUOTE
                || (candidate.capitalFollows() && !(isPeriod && candidate.wordIsCapitalized())));
    }
}
