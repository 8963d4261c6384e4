package org.teleia.srx;

import static org.teleia.srx.CharClasses.ALPHANUMERIC;
import static org.teleia.srx.CharClasses.EXTEND;
import static org.teleia.srx.CharClasses.SPACE;
import static org.teleia.srx.Regex.ahead;
import static org.teleia.srx.Regex.any;
import static org.teleia.srx.Regex.atomic;
import static org.teleia.srx.Regex.behind;
import static org.teleia.srx.Regex.noneOf;
import static org.teleia.srx.Regex.not;
import static org.teleia.srx.Regex.notBehind;
import static org.teleia.srx.Regex.oneOf;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.teleia.annotate.Feature;
import org.teleia.annotate.PaperMeasures;
import org.teleia.annotate.FeatureValues.Letter;
import org.teleia.annotate.FeatureValues.Punctuation;
import org.teleia.text.Sign;

/** Tests of the paper's measures, at the start of the run of marks. Mirrors {@code PaperMeasures}. */
final class TokenPatterns {
    private static final String MANY = "{0," + (PaperMeasures.LONGEST - 1) + "}";
    private static final String LETTER = oneOf(ALPHANUMERIC);
    private static final String SIGN = noneOf(ALPHANUMERIC, SPACE);
    private static final String IN_TOKEN = noneOf(SPACE);
    private static final String VISIBLE = noneOf(SPACE, EXTEND);
    /** Holds at a letter or sign if its token has a letter there or further on; and the same backward. */
    private static final String LETTER_AHEAD = ahead(SIGN + MANY + LETTER);
    private static final String LETTER_BEHIND = any(ahead(LETTER), behind(LETTER + SIGN + MANY));
    private static final String SIGNS = atomic(SIGN + MANY);

    private TokenPatterns() {}

    /** Tests that the feature has the value with this index; {@code run} consumes the run of marks. */
    static String has(Feature feature, int value, String run) {
        String toWord = atomic(SIGNS + ahead(LETTER), SIGNS + atomic(oneOf(SPACE) + "{0,99}") + SIGNS);
        String own = atomic(run);
        return switch (feature) {
            case INSIDE -> value == 0 ? not(own + LETTER_AHEAD) : ahead(own + LETTER_AHEAD);
            case LEFT_WORD_LENGTH -> length(value, count -> behind(ahead(LETTER) + behind(LETTER_BEHIND
                    + atomic(VISIBLE + CharClasses.EXTENDERS) + "{" + (count - 1) + "}") + LETTER + SIGN + MANY));
            case LEFT_WORD_FIRST -> type(value, true, type -> behind(type
                    + notBehind(LETTER + SIGN + MANY + LETTER) + IN_TOKEN + MANY));
            case LEFT_WORD_LAST -> type(value, true, type -> behind(type + SIGN + MANY));
            case LEFT_SIGNS_LENGTH -> length(value, count ->
                    behind(atomic(not(LETTER) + VISIBLE + CharClasses.EXTENDERS) + "{" + count + "}"));
            case LEFT_SIGNS_FIRST -> type(value, false, type -> behind(
                    notBehind(not(LETTER) + VISIBLE + CharClasses.EXTENDERS) + type + SIGN + MANY));
            case LEFT_SIGNS_LAST -> type(value, false, type -> behind(type + CharClasses.EXTENDERS));
            case RIGHT_SIGNS_LENGTH, RIGHT_SIGNS_FIRST, RIGHT_SIGNS_LAST -> rightSigns(feature, value, own);
            case RIGHT_WORD_LENGTH -> length(value, count -> ahead(own + toWord + ahead(LETTER)
                    + atomic(VISIBLE + CharClasses.EXTENDERS) + "{" + (count - 1) + "}" + LETTER_AHEAD));
            case RIGHT_WORD_FIRST -> type(value, true, type -> ahead(own + toWord + type));
            case RIGHT_WORD_LAST -> type(value, true, type -> ahead(own + toWord + ahead(LETTER) + IN_TOKEN + MANY
                    + type + not(LETTER_AHEAD)));
            default -> throw new IllegalArgumentException(feature + " reads no token");
        };
    }

    /** The signs stand before the space, after it, or both. */
    private static String rightSigns(Feature feature, int value, String run) {
        String sign = atomic(oneOf(EXTEND) + "{0,4}" + not(LETTER) + VISIBLE);
        String space = SIGNS + atomic(oneOf(SPACE) + "{1,99}");
        String noMore = not(sign);
        return switch (feature) {
            case RIGHT_SIGNS_LENGTH -> length(value, count -> ahead(run + any(IntStream.rangeClosed(0, count)
                    .mapToObj(before -> sign + "{" + before + "}"
                            + (before == count ? "" : space + sign + "{" + (count - before) + "}")).toList())));
            case RIGHT_SIGNS_FIRST -> type(value, false, type -> ahead(run + any(CharClasses.EXTENDERS,
                    noMore + space + CharClasses.EXTENDERS) + type));
            default -> type(value, false, type -> ahead(run + any(SIGN + MANY + type + noMore + not(space + sign),
                    space + SIGN + MANY + type + noMore)));
        };
    }

    /** A length is a count that is reached, when the next is not. */
    private static String length(int value, IntFunction<String> atLeast) {
        return (value == 0 ? "" : atLeast.apply(value))
                + (value == WordPatterns.LONG ? "" : not(atLeast.apply(value + 1)));
    }

    /** Applies a test to the class of the characters of a type. A part that is empty has none of any type. */
    private static String type(int value, boolean ofWord, UnaryOperator<String> test) {
        if (value == 0) {
            return not(test.apply(ofWord ? LETTER : not(LETTER) + VISIBLE));
        }
        return test.apply(ofWord ? letters(Letter.values()[value]) : signs(Punctuation.values()[value]));
    }

    private static String letters(Letter type) {
        return switch (type) {
            case LOWER -> CharClasses.LOWER;
            case UPPER -> oneOf(CharClasses.UPPER);
            case DIGIT -> oneOf(CharClasses.DIGIT);
            case CASELESS, NONE -> oneOf(CharClasses.CASELESS, CharClasses.IDEOGRAPH);
        };
    }

    private static String signs(Punctuation type) {
        return switch (type) {
            case PERIOD -> "\\.";
            case MARK -> not("\\.") + oneOf(CharClasses.TERMINAL);
            case COMMA -> oneOf(CharClasses.of(Sign.COMMA, Sign.COLON));
            case QUOTE -> oneOf(CharClasses.of(Sign.QUOTE, Sign.OPEN_QUOTE, Sign.CLOSE_QUOTE));
            case OPEN -> oneOf(CharClasses.of(Sign.OPEN_BRACKET));
            case CLOSE -> oneOf(CharClasses.of(Sign.CLOSE_BRACKET));
            case DASH -> oneOf(CharClasses.of(Sign.DASH));
            case OTHER, NONE -> noneOf(ALPHANUMERIC, SPACE, EXTEND, CharClasses.TERMINAL, "\\p{Ps}\\p{Pe}",
                    CharClasses.of(Sign.COMMA, Sign.COLON, Sign.QUOTE, Sign.OPEN_QUOTE, Sign.CLOSE_QUOTE, Sign.DASH));
        };
    }
}
