package org.teleia.baseline;

import org.teleia.annotate.Mark;
import org.teleia.annotate.Traits.Close;
import org.teleia.annotate.Traits.First;
import org.teleia.annotate.Traits.Open;
import org.teleia.text.Shape;

/**
 * The binary features among which Bondec's maximum entropy model chooses: a test, and the outcome that it speaks for.
 *
 * <p>The paper had seventeen and names nine. Two of those only decide whether a mark or its closing quote takes the
 * boundary, which the candidate finder settles. The other seven come first here; the ten that follow are ours.
 */
enum Cue {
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

    private static final Cue[] ALL = values();

    private final boolean forBoundary;

    Cue(boolean forBoundary) {
        this.forBoundary = forBoundary;
    }

    /** The cues that hold at a place, as the sum of their bits. */
    static int context(Place place, Vocabulary words) {
        String left = place.isPeriod() ? Vocabulary.fold(place.word()) : "";
        String right = place.first() == First.UPPER ? Vocabulary.fold(place.next()) : "";
        int context = 0;
        for (Cue cue : ALL) {
            context |= cue.holds(place, words, left, right) ? cue.bit() : 0;
        }
        return context;
    }

    int bit() {
        return 1 << ordinal();
    }

    boolean isForBoundary() {
        return forBoundary;
    }

    private boolean holds(Place place, Vocabulary words, String left, String right) {
        return switch (this) {
            case LEFT_LOWER_CASE -> place.shape() == Shape.LOWER;
            case RIGHT_LOWER_CASE -> place.first() == First.LOWER;
            case RIGHT_PUNCTUATION -> place.first() == First.PUNCTUATION || place.open() == Open.DASH;
            case LEFT_HONORIFIC -> words.honorifics().contains(left);
            case LEFT_INITIAL -> place.isPeriod() && place.wordIsInitials();
            case POSSESSIVE -> place.isPeriod() && !place.spaced() && place.next().equals("s")
                    && (place.open() == Open.QUOTE || place.close() == Close.QUOTE);
            case LEFT_ABBREVIATION -> words.abbreviations().contains(left);
            case ANY_CANDIDATE -> true;
            case NO_SPACE -> !place.spaced();
            case RIGHT_CAPITALIZED -> place.capitalFollows();
            case RIGHT_COMMON_WORD -> words.common().contains(right);
            case RIGHT_NAME -> words.names().contains(right);
            case RIGHT_NUMBER -> place.first() == First.DIGIT;
            case LEFT_NUMBER -> place.isPeriod() && place.shape() == Shape.NUMBER;
            case CLOSED -> place.close() != Close.NONE;
            case ELLIPSIS -> place.mark().equals(Mark.ELLIPSIS);
            case OTHER_MARK -> !place.isPeriod() && !place.mark().equals(Mark.ELLIPSIS);
        };
    }
}
