package org.teleia.srx;

import static org.teleia.srx.CharClasses.ALPHANUMERIC;
import static org.teleia.srx.CharClasses.ANY;
import static org.teleia.srx.CharClasses.BLANK;
import static org.teleia.srx.CharClasses.EXTEND;
import static org.teleia.srx.CharClasses.EXTENDERS;
import static org.teleia.srx.CharClasses.NEWLINE;
import static org.teleia.srx.CharClasses.SPACE;
import static org.teleia.srx.CharClasses.TERMINAL;
import static org.teleia.srx.Regex.ahead;
import static org.teleia.srx.Regex.all;
import static org.teleia.srx.Regex.any;
import static org.teleia.srx.Regex.atomic;
import static org.teleia.srx.Regex.behind;
import static org.teleia.srx.Regex.noneOf;
import static org.teleia.srx.Regex.not;
import static org.teleia.srx.Regex.notBehind;
import static org.teleia.srx.Regex.oneOf;

import java.util.Arrays;
import java.util.function.Function;
import org.teleia.annotate.FeatureValues.After;
import org.teleia.annotate.FeatureValues.Before;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.annotate.FeatureValues.Inner;
import org.teleia.annotate.FeatureValues.Open;
import org.teleia.annotate.FeatureValues.Script;
import org.teleia.annotate.FeatureValues.Starts;
import org.teleia.annotate.LeftSide;
import org.teleia.annotate.SentenceStarts;
import org.teleia.text.Sign;

/** Tests of the punctuation around a candidate's words. Mirrors {@code LeftSide} and {@code RightSide}. */
final class SidePatterns {
    private static final String QUOTES = CharClasses.of(Sign.QUOTE, Sign.OPEN_QUOTE, Sign.CLOSE_QUOTE);
    private static final String OTHER_OPENERS = ".…" + CharClasses.of(Sign.STAR, Sign.BULLET, Sign.EMOJI);
    private static final String OPENERS = QUOTES + "\\p{Ps}\\p{Pd}" + CharClasses.of(Sign.INVERTED) + OTHER_OPENERS;
    private static final String LOW_QUOTE = behind(oneOf(SPACE)) + ",,";
    private static final String OPENING_COLON = behind(oneOf(SPACE)) + ":" + CharClasses.LOWER;
    private static final String GAP = atomic(oneOf(SPACE, "\\p{Cf}") + "{0,99}");
    private static final String WHOLE_WORD = atomic(oneOf(CharClasses.IDEOGRAPH) + EXTENDERS,
            CharClasses.PART + "{0,240}");
    private static final String TO_NEXT_WORD = atomic(atomic(not(oneOf(ALPHANUMERIC)) + oneOf(SPACE, OPENERS, EXTEND),
            LOW_QUOTE) + "{0,99}");
    /** A closer that hard wrapping moved to the next line. */
    private static final String WRAPPED_CLOSER = ahead(oneOf(SPACE) + "{0,9}" + oneOf(NEWLINE) + "»" + oneOf(SPACE));
    private static final String SPACES_BACK = oneOf(SPACE, EXTEND) + "{0,12}";
    private static final String STARS_BACK = "\\u002A{0,3}\\p{Cf}{0,2}";

    /** At the end of a candidate. */
    static final String HAS_SPACE = ahead(oneOf(SPACE));

    private SidePatterns() {}

    /** Moves a test from the start of the next word to the end of the candidate. */
    static String atNextWord(String test) {
        return test.equals(Regex.TRUE) ? test : ahead(all(TO_NEXT_WORD, test));
    }

    /** Moves a test from the end of the word two back to the start of the word. */
    static String atPreviousWord(String test, boolean holdsIfAbsent) {
        String gap = noneOf(ALPHANUMERIC) + "{0,9}";
        String wordEnd = any(not(oneOf(ALPHANUMERIC, EXTEND)), ahead(CharClasses.IDEOGRAPH),
                behind(CharClasses.IDEOGRAPH)) + behind(oneOf(ALPHANUMERIC) + EXTENDERS);
        return any(behind(all(wordEnd, test, gap)), holdsIfAbsent ? notBehind(wordEnd + gap) : Regex.FALSE);
    }

    /** At the end of a candidate. */
    static String open(Open value) {
        return switch (value) {
            case NONE -> not(GAP + any(oneOf(OPENERS), LOW_QUOTE));
            case QUOTE -> ahead(GAP + any(oneOf(QUOTES), LOW_QUOTE));
            case BRACKET -> ahead(GAP + oneOf(CharClasses.of(Sign.OPEN_BRACKET)));
            case DASH -> ahead(GAP + oneOf(CharClasses.of(Sign.DASH)));
            case INVERTED -> ahead(GAP + oneOf(CharClasses.of(Sign.INVERTED)));
            case OTHER -> ahead(GAP + oneOf(OTHER_OPENERS));
        };
    }

    /** Moves a test made of {@link #first} to the end of the candidate. */
    static String atFirst(String test, boolean acceptsPunctuation) {
        return test.equals(Regex.TRUE) ? test
                : acceptsPunctuation
                ? any(atNextWord(test), WRAPPED_CLOSER) : all(atNextWord(test), not(WRAPPED_CLOSER));
    }

    /** At the start of the next word. */
    static String first(First value) {
        String punctuation = CharClasses.of(Sign.COMMA, Sign.COLON, Sign.CLOSE_BRACKET) + TERMINAL;
        return switch (value) {
            case NONE -> not(ANY);
            case LOWER -> ahead(CharClasses.LOWER);
            case UPPER -> ahead(oneOf(CharClasses.UPPER));
            case CASELESS -> ahead(oneOf(CharClasses.CASELESS, CharClasses.IDEOGRAPH));
            case DIGIT -> ahead(oneOf(CharClasses.DIGIT));
            case PUNCTUATION -> not(oneOf(ALPHANUMERIC)) + ahead(oneOf(punctuation)) + not(OPENING_COLON);
            case SYMBOL -> any(not(oneOf(ALPHANUMERIC, punctuation)) + ahead(ANY), ahead(OPENING_COLON));
        };
    }

    /** At the start of the next word. */
    static String after(After value) {
        return ahead(WHOLE_WORD + afterWord(value));
    }

    /** Moves a test from the start of the word after the next to the start of the next. */
    static String atSecondWord(String test) {
        return test.equals(Regex.TRUE) ? test : ahead(WHOLE_WORD + atomic(oneOf(SPACE) + "{0,40}") + all(test));
    }

    private static String afterWord(After value) {
        return switch (value) {
            case SPACE -> not(noneOf(SPACE, ALPHANUMERIC));
            case PERIOD -> "\\.";
            case MARK -> not("\\.") + oneOf(TERMINAL);
            case COMMA -> oneOf(CharClasses.of(Sign.COMMA));
            case COLON -> oneOf(CharClasses.of(Sign.COLON));
            case BRACKET -> oneOf(CharClasses.of(Sign.CLOSE_BRACKET));
            case JOINER -> oneOf("\\p{Pd}'’");
            case OTHER -> noOther(After.values(), value, SidePatterns::afterWord);
        };
    }

    /** At the start of the run of marks. */
    static String inner(Inner value) {
        return switch (value) {
            case NONE -> behind(oneOf(ALPHANUMERIC) + EXTENDERS);
            case SPACE -> behind(oneOf(ALPHANUMERIC) + EXTENDERS + oneOf(SPACE) + SPACES_BACK);
            case QUOTE -> behind(oneOf(CharClasses.of(Sign.QUOTE, Sign.CLOSE_QUOTE)) + SPACES_BACK);
            case BRACKET -> behind(oneOf(CharClasses.of(Sign.CLOSE_BRACKET)) + SPACES_BACK);
            case OPENER -> behind(any("\\p{Ps}", notBehind(ANY)) + SPACES_BACK);
            case OTHER -> noOther(Inner.values(), value, SidePatterns::inner);
        };
    }

    /** At the start of the run of marks. */
    static String script(Script value) {
        String toMark = "\\P{L}{0," + (LeftSide.FURTHEST_LETTER - 1) + "}";
        return value == Script.NONE ? notBehind("\\p{L}" + toMark) : behind(CharClasses.lettersOf(value) + toMark);
    }

    /** At the start of a run of marks that lower case follows. Mirrors {@code SentenceStarts}. */
    static String starts(Starts value) {
        String lower = sureStart(CharClasses.LOWER);
        String upper = sureStart(oneOf(CharClasses.UPPER));
        return (value == Starts.LOWER || value == Starts.MIXED ? lower : not(lower))
                + (value == Starts.UPPER || value == Starts.MIXED ? upper : not(upper));
    }

    private static String sureStart(String letter) {
        String longWord = atomic(oneOf(CharClasses.LOWER, CharClasses.UPPER) + EXTENDERS)
                + "{" + SentenceStarts.LONG_WORD + "}\\.";
        String spaces = oneOf(SPACE) + "{1,12}";
        return behind(notBehind(noneOf(SPACE)) + ahead(letter) + any(behind("[?!]" + spaces), behind(longWord + spaces),
                behind(notBehind(ANY) + oneOf(SPACE) + "{0,12}"), behind(LinePatterns.BLANK_LINE + oneOf(SPACE)
                + "{0,12}")) + ANY + "{1," + SentenceStarts.FURTHEST + "}");
    }

    /** At the start of the word. */
    static String before(Before value) {
        return switch (value) {
            case START -> behind(any(notBehind(ANY) + SPACES_BACK, "#" + oneOf(SPACE) + SPACES_BACK) + STARS_BACK
                    + "|" + newParagraph() + STARS_BACK);
            case SPACE -> any(touching(ALPHANUMERIC), acrossSpace(ALPHANUMERIC));
            case PERIOD -> acrossSpace(".");
            case MARK -> any(touching("[" + TERMINAL + "&&[^.?!]]"), acrossSpace("[" + TERMINAL + "&&[^.]]"));
            case COLON -> acrossSpace(CharClasses.of(Sign.COLON));
            case COMMA -> acrossSpace(CharClasses.of(Sign.COMMA));
            case DASH -> acrossSpace(CharClasses.of(Sign.DASH, Sign.BULLET));
            case BRACKET -> touching(CharClasses.of(Sign.OPEN_BRACKET));
            case QUOTE -> touching(QUOTES + CharClasses.of(Sign.INVERTED));
            case HYPHEN -> touching(CharClasses.of(Sign.DASH));
            case JOINED -> any(touching(".?!"), touching(noneOf(SPACE, ALPHANUMERIC, EXTEND, TERMINAL, QUOTES,
                    "\\p{Ps}\\p{Pd}\\u002A", CharClasses.of(Sign.INVERTED))));
            case OTHER -> touching(SPACE) + not(before(Before.START)) + notBehind(spaced(ALPHANUMERIC + TERMINAL
                    + CharClasses.of(Sign.COLON, Sign.COMMA, Sign.DASH, Sign.BULLET)));
        };
    }

    /** From the end of a blank line, or of the line before a list item, to the first word. */
    private static String newParagraph() {
        return oneOf(NEWLINE) + any(behind(LinePatterns.BLANK_LINE), ahead(LinePatterns.CERTAIN_ITEM),
                ahead(LinePatterns.COUNTER) + behind(LinePatterns.LEADS_TO_ITEM + oneOf(SPACE) + "{1,12}"))
                + oneOf(BLANK) + "{0,12}";
    }

    private static String touching(String members) {
        return behind(oneOf(members) + EXTENDERS + STARS_BACK);
    }

    private static String acrossSpace(String members) {
        return behind(spaced(members)) + notBehind(newParagraph());
    }

    private static String spaced(String members) {
        return oneOf(members) + oneOf(QUOTES, "\\p{Pe}", EXTEND) + "{0,6}" + oneOf(SPACE) + SPACES_BACK + STARS_BACK;
    }

    private static <E> String noOther(E[] values, E value, Function<E, String> test) {
        return not(any(Arrays.stream(values).filter(other -> !other.equals(value)).map(test).toList()));
    }
}
