package org.teleia.identify;

import org.teleia.rules.LanguageLabels;
import org.teleia.rules.Shipped;

/**
 * What the start of a text says of its language.
 *
 * @param best the language whose profile scored highest
 * @param next the one after it
 * @param lead the difference between their scores
 * @param fit the best score, as a share of what text in that language usually gets
 */
public record Identification(String best, String next, int trigrams, int lead, double fit) {
    private static final int FEWEST_TRIGRAMS = 20;
    /** Below this, most texts are in a language without a profile, or are no prose. */
    private static final double LEAST_FIT = 0.6;
    /** The lead that makes a profile about 400 times as likely as the next. */
    private static final int LEAST_LEAD = 12;

    /** The language whose rules are to be used: {@code und} in doubt. */
    public String language() {
        return isTooShort() || fit < LEAST_FIT ? Shipped.ANY_LANGUAGE : best;
    }

    /** In a longer text, a small lead is over a close relative, whose rules would do as well. */
    private boolean isTooShort() {
        return trigrams < FEWEST_TRIGRAMS || (lead < LEAST_LEAD && trigrams < LanguageIdentifier.FIRST_LOOK);
    }

    /** Says for a reader which language was chosen, and why. */
    public String reason() {
        String start = "language " + language() + " (" + LanguageLabels.name(language()) + "): ";
        if (isTooShort()) {
            return start + "the text has only " + trigrams + " trigrams of letters, too few to tell"
                    + (trigrams < FEWEST_TRIGRAMS ? "." : " " + best + " from " + next + ".");
        }
        String seen = start + "the first " + trigrams + " trigrams of letters fit ";
        String usual = Math.round(100 * fit) + "% of the score that is usual for ";
        return fit < LEAST_FIT
                ? seen + "no language well. The best is " + best + ", with " + usual + "it; "
                        + Math.round(100 * LEAST_FIT) + "% is needed."
                : seen + "it best, with " + usual + "it. The next is " + next + " (" + LanguageLabels.name(next)
                        + "), " + lead + " points behind; a lead of " + LEAST_LEAD + " is 400 times as likely.";
    }
}
