package org.teleia.select;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.FeatureValues.Answer;
import org.teleia.rules.WordList.Section;
import org.teleia.text.Shape;

/**
 * Judges from unmarked text whether a word is an abbreviation, by naive Bayes over three things: its form, how often it
 * has a period, and what follows that period. None is enough alone. A rare name such as "Iowa" may have a period
 * both times that it occurs, and a title such as "Bw." may be written without one half the time.
 */
final class RawAbbreviationOdds {
    /** What follows a period. An ordinary word has a capital here, and is mostly written without; a name always has. */
    enum Next { LOWER_CASE, NUMBER, ORDINARY_WORD, NAME }

    // How likely each of those is after three kinds of abbreviation, such as "Dr.", "No." and "etc.".
    private static final double[] AFTER_TITLE = {0.05, 0.02, 0.05, 0.88};
    private static final double[] AFTER_BEFORE_NUMBER = {0.1, 0.75, 0.05, 0.1};
    private static final double[] AFTER_OTHER = {0.6, 0.1, 0.18, 0.12};
    /** The logarithm of the odds that a word of each length is an abbreviation, before anything else is known. */
    private static final double[] BY_LENGTH = {0, -3, -3, -4.5, -6, -7, -9};
    private static final double WITHOUT_VOWEL = 3;
    private static final double IN_CAPITALS = -3;
    /** Scripts without case write few vowels, so that their verbs are short too, and always end a sentence. */
    private static final double WITHOUT_CASE = -2;
    /** Some ordinary words only ever end sentences, however often they occur. */
    private static final double MOST_FROM_PERIODS = 5;
    private static final double LEAST_LOG_ODDS = 1;

    private final double finalWords;
    private final double[] afterAnyWord = new double[Next.values().length];

    /**
     * Prepares for one text.
     *
     * @param usual how often each {@link Next} follows the period of words that mostly have none
     * @param finalWords the share of long words that always have a period, as verbs do in Turkish
     */
    RawAbbreviationOdds(long[] usual, double finalWords) {
        this.finalWords = finalWords;
        double all = Arrays.stream(usual).sum();
        Arrays.setAll(afterAnyWord, next -> (usual[next] + 1) / (all + usual.length));
    }

    /**
     * The list that the word belongs on, if any.
     *
     * @param example any of its periods
     * @param following how often each {@link Next} follows its period
     * @param dotted how often it has a period
     * @param bare how often it has none
     */
    @Nullable Section judge(Environment example, long[] following, long dotted, long bare) {
        long all = Arrays.stream(following).sum();
        double title = logRatio(following, AFTER_TITLE);
        double beforeNumber = logRatio(following, AFTER_BEFORE_NUMBER);
        double other = logRatio(following, AFTER_OTHER);
        double ifShortened = chance(dotted, bare, 2, 0.7);
        double ifOrdinary = finalWords * ifShortened + (1 - finalWords) * chance(dotted, bare, 0.3, 3);
        boolean shortened = dotted >= 2 && byForm(example) + Math.max(title, Math.max(beforeNumber, other))
                + Math.min(MOST_FROM_PERIODS, StrictMath.log(ifShortened / ifOrdinary)) > LEAST_LOG_ODDS;
        long names = following[Next.NAME.ordinal()];
        long numbers = following[Next.NUMBER.ordinal()];
        if (shortened && dotted * 4 >= bare) {
            long ordinary = following[Next.ORDINARY_WORD.ordinal()];
            // Where few words can be told from names, most that follow any period pass for one.
            boolean leadsToNames = names * afterAnyWord[Next.ORDINARY_WORD.ordinal()]
                    > 3 * ordinary * afterAnyWord[Next.NAME.ordinal()];
            return leadsToNames ? Section.MAY_END
                    : (numbers + following[Next.LOWER_CASE.ordinal()]) * 4 > all ? Section.BEFORE_NUMBER : null;
        }
        // An ordinary word may be an abbreviation too, as "no" and "art" are.
        return dotted >= 3 && numbers * 4 >= all * 3 && example.index(Feature.WORD_LENGTH) <= 4
                ? Section.BEFORE_NUMBER : null;
    }

    private static double byForm(Environment word) {
        return BY_LENGTH[word.index(Feature.WORD_LENGTH)] + (word.has(Feature.WORD_SHAPE, Shape.UPPER) ? IN_CAPITALS
                : word.has(Feature.WORD_SHAPE, Shape.CASELESS) ? WITHOUT_CASE
                : word.has(Feature.WORD_VOWEL, Answer.NO) ? WITHOUT_VOWEL : 0);
    }

    private double logRatio(long[] following, double[] chances) {
        return IntStream.range(0, following.length)
                .mapToDouble(next -> following[next] * StrictMath.log(chances[next] / afterAnyWord[next])).sum();
    }

    /** Of these counts, if a word's share of periods has this beta distribution. Many uses say no more than 100 do. */
    private static double chance(long dotted, long bare, double alpha, double beta) {
        double scale = Math.min(1, 100.0 / (dotted + bare));
        long withPeriod = Math.round(dotted * scale);
        double product = 1;
        for (int use = 0; use < withPeriod + Math.round(bare * scale); use++) {
            product *= (use < withPeriod ? alpha + use : beta + use - withPeriod) / (alpha + beta + use);
        }
        return product;
    }
}
