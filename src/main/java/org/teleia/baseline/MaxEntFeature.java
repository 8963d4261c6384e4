package org.teleia.baseline;

import org.teleia.annotate.Mark;
import org.teleia.annotate.FeatureValues.Close;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.annotate.FeatureValues.Open;
import org.teleia.text.Shape;

/**
 * The binary features among which Bondec's maximum entropy model chooses: a test, and the outcome that it speaks for.
 *
 * <p>The paper had seventeen and names nine. Two of those only decide whether a mark or its closing quote takes the
 * boundary, which the candidate finder settles. The other seven come first here; the ten that follow are ours.
 */
enum MaxEntFeature {
    LEFT_LOWER_CASE(true),
    RIGHT_LOWER_CASE(false),
    RIGHT_PUNCTUATION(false),
    LEFT_HONORIFIC(false),
    LEFT_INITIAL(false),
    POSSESSIVE(false),
    LEFT_ABBREVIATION(false),

    ANY_CANDIDATE(true),
    NO_SPACE(false),
    RIGHT_CAPITALIZED(true),
    RIGHT_COMMON_WORD(true),
    RIGHT_NAME(false),
    RIGHT_NUMBER(false),
    LEFT_NUMBER(false),
    CLOSED(true),
    ELLIPSIS(false),
    OTHER_MARK(true);

    private static final MaxEntFeature[] ALL = values();

    private final boolean forBoundary;

    MaxEntFeature(boolean forBoundary) {
        this.forBoundary = forBoundary;
    }

    /** The features that hold at a candidate, as the sum of their bits. */
    static int context(BaselineCandidate candidate, Vocabulary words) {
        String left = candidate.isPeriod() ? Vocabulary.fold(candidate.word()) : "";
        String right = candidate.first() == First.UPPER ? Vocabulary.fold(candidate.next()) : "";
        int context = 0;
        for (MaxEntFeature feature : ALL) {
            context |= feature.holds(candidate, words, left, right) ? feature.bit() : 0;
        }
        return context;
    }

    int bit() {
        return 1 << ordinal();
    }

    boolean isForBoundary() {
        return forBoundary;
    }

    private boolean holds(BaselineCandidate candidate, Vocabulary words, String left, String right) {
        return switch (this) {
            case LEFT_LOWER_CASE -> candidate.shape() == Shape.LOWER;
            case RIGHT_LOWER_CASE -> candidate.first() == First.LOWER;
            case RIGHT_PUNCTUATION -> candidate.first() == First.PUNCTUATION || candidate.open() == Open.DASH;
            case LEFT_HONORIFIC -> words.honorifics().contains(left);
            case LEFT_INITIAL -> candidate.isPeriod() && candidate.wordIsInitials();
            case POSSESSIVE -> candidate.isPeriod() && !candidate.spaced() && candidate.next().equals("s")
                    && (candidate.open() == Open.QUOTE || candidate.close() == Close.QUOTE);
            case LEFT_ABBREVIATION -> words.abbreviations().contains(left);
            case ANY_CANDIDATE -> true;
            case NO_SPACE -> !candidate.spaced();
            case RIGHT_CAPITALIZED -> candidate.capitalFollows();
            case RIGHT_COMMON_WORD -> words.common().contains(right);
            case RIGHT_NAME -> words.names().contains(right);
            case RIGHT_NUMBER -> candidate.first() == First.DIGIT;
            case LEFT_NUMBER -> candidate.isPeriod() && candidate.shape() == Shape.NUMBER;
            case CLOSED -> candidate.close() != Close.NONE;
            case ELLIPSIS -> candidate.mark().equals(Mark.ELLIPSIS);
            case OTHER_MARK -> !candidate.isPeriod() && !candidate.mark().equals(Mark.ELLIPSIS);
        };
    }
}
