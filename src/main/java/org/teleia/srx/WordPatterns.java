package org.teleia.srx;

import static org.teleia.srx.CharClasses.BASE;
import static org.teleia.srx.CharClasses.CASELESS;
import static org.teleia.srx.CharClasses.DIGIT;
import static org.teleia.srx.CharClasses.EXTEND;
import static org.teleia.srx.CharClasses.EXTENDERS;
import static org.teleia.srx.CharClasses.LOWER;
import static org.teleia.srx.CharClasses.PART;
import static org.teleia.srx.CharClasses.UPPER;
import static org.teleia.srx.Regex.FALSE;
import static org.teleia.srx.Regex.TRUE;
import static org.teleia.srx.Regex.ahead;
import static org.teleia.srx.Regex.all;
import static org.teleia.srx.Regex.any;
import static org.teleia.srx.Regex.atomic;
import static org.teleia.srx.Regex.behind;
import static org.teleia.srx.Regex.not;
import static org.teleia.srx.Regex.notBehind;
import static org.teleia.srx.Regex.oneOf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.text.Chars;
import org.teleia.text.Shape;
import org.teleia.text.Window;
import org.teleia.text.WordKeys;

/**
 * The ways in which a word can stand beside a mark, each with the tests of its features. Mirrors {@code Word}.
 *
 * <p>Looking back for the start of a word is slow. So the tests of the usual ways, {@link #PLAIN} and
 * {@link #FOLLOWING}, look ahead from the start, and many can share one search. The others look back from the end.
 */
enum WordPatterns {
    PLAIN,
    /** Longer than a plain word may be, as in scripts without spaces. */
    PHRASE,
    DOTTED,
    DECIMAL,
    CLITIC,
    IDEOGRAPH,
    ABSENT,
    /** Any word after the mark. */
    FOLLOWING;

    /** Exactly one of them holds at any position. */
    static final List<WordPatterns> PRECEDING = List.of(PLAIN, PHRASE, DOTTED, DECIMAL, CLITIC, IDEOGRAPH, ABSENT);
    static final int LONG = 6;

    private static final int LONGEST = 32;
    /** Rules out most places before a slower class is tried. */
    private static final String LATIN = "[a-z]";
    private static final String APOSTROPHE = "['’]";
    private static final String INVISIBLE = "\\p{Cf}{0,2}";
    private static final String HAN = CharClasses.IDEOGRAPH;
    private static final String LETTER = atomic(not(oneOf(DIGIT)) + BASE + EXTENDERS);
    private static final String WORD_START = notBehind(BASE + EXTENDERS);
    private static final String CHAIN_START = notBehind(BASE + EXTENDERS + "\\.?");

    /**
     * Tests, at the end of a preceding word, that it stands in this way and that one of its tests holds.
     *
     * @param follows a test known to hold there, which spares most earlier words the other
     */
    String atEnd(String test, String follows) {
        if (this != PLAIN) {
            return all(holds(), test);
        }
        String word = PART + "{1," + LONGEST + "}";
        return all(holds(), behind(all(notBehind(LATIN), ahead(BASE), WORD_START,
                follows.equals(TRUE) ? TRUE : ahead(atomic(word) + follows), test, word)));
    }

    /** Turns a test for the start of a preceding word into one of its tests. */
    String fromStart(String test) {
        if (test.equals(TRUE) || this == ABSENT || this == PLAIN) {
            return test;
        }
        return this == IDEOGRAPH ? behind(all(ahead(HAN), test, HAN + EXTENDERS)) : whole(test, body(PART));
    }

    private String holds() {
        return switch (this) {
            case PLAIN -> not(behind("[.'’]" + oneOf(CharClasses.ALPHANUMERIC, EXTEND) + "{1,12}")
                    + any(DOTTED.holds(), DECIMAL.holds(), CLITIC.holds()));
            case PHRASE -> behind(PART + "{" + (LONGEST + 1) + "}");
            // Parts of three letters count only beside one of a single letter.
            case DOTTED -> behind("\\." + oneOf("\\p{L}", EXTEND) + "{1,9}")
                    + behind(CHAIN_START + any(chain(LETTER + "{1,2}"), ahead(atomic(LETTER + "{2,3}\\.") + "{0,6}"
                    + LETTER + not(BASE)) + chain(LETTER + "{1,3}")));
            case DECIMAL -> behind("\\." + oneOf(DIGIT) + "{1,12}")
                    + behind(CHAIN_START + chain(oneOf(DIGIT) + "{1,12}"));
            case CLITIC -> behind(APOSTROPHE + behind(PART + APOSTROPHE)
                    + atomic(not(oneOf(UPPER)) + BASE + EXTENDERS) + "{1,2}");
            case IDEOGRAPH -> behind(HAN + EXTENDERS);
            case ABSENT -> notBehind(oneOf(CharClasses.ALPHANUMERIC) + EXTENDERS);
            case FOLLOWING -> TRUE;
        };
    }

    /** Moves a test from the start of a preceding word to its end. */
    String atStart(String test) {
        if (test.equals(TRUE) || this == ABSENT) {
            return test;
        }
        return this == IDEOGRAPH ? behind(all(ahead(HAN), test, HAN + EXTENDERS)) : whole(test, body(PART));
    }

    String hasShape(Shape shape) {
        Shape fixed = switch (this) {
            case DOTTED -> Shape.DOTTED;
            case DECIMAL -> Shape.DECIMAL;
            case IDEOGRAPH -> Shape.CASELESS;
            case ABSENT -> Shape.NONE;
            default -> null;
        };
        if (fixed != null) {
            return shape == fixed ? TRUE : FALSE;
        }
        String roman = whole(TRUE, body("[IVXL]"));
        return switch (shape) {
            case NONE -> hasLength(0, 0);
            case LOWER -> all(only(LOWER), not(hasLength(1, 1)));
            case LETTER -> all(hasLength(1, 1), only(LOWER));
            case INITIAL -> all(hasLength(1, 1), only(UPPER));
            case ROMAN -> all(roman, not(hasLength(1, 1)));
            case UPPER -> all(only(UPPER), not(hasLength(1, 1)), not(roman));
            case CAPITALIZED -> whole(ahead(oneOf(UPPER)), body(oneOf(UPPER, LOWER, EXTEND))) + not(only(UPPER));
            case CAMEL -> whole(ahead(oneOf(LOWER)), body(oneOf(UPPER, LOWER, EXTEND))) + not(only(LOWER));
            case NUMBER -> only(DIGIT);
            case CASELESS -> caseless();
            case MIXED -> not(any(hasLength(0, 0), only(UPPER + LOWER), only(DIGIT), caseless()));
            case DOTTED, DECIMAL -> FALSE;
        };
    }

    /** Tests the number of letters, where {@link #LONG} stands for any more. */
    String hasLength(int min, int max) {
        if (this == ABSENT || this == IDEOGRAPH || this == PHRASE) {
            int length = this == ABSENT ? 0 : this == IDEOGRAPH ? 1 : LONG;
            return min <= length && length <= max ? TRUE : FALSE;
        }
        if (max == LONG) {
            return min == 0 ? TRUE : not(hasLength(0, min - 1));
        }
        if (min == 0) {
            return any(this == FOLLOWING ? not(oneOf(CharClasses.ALPHANUMERIC)) : FALSE, max == 0
                    ? FALSE : hasLength(1, max));
        }
        String count = "{" + min + "," + max + "}";
        String letter = BASE + EXTENDERS;
        return switch (this) {
            case FOLLOWING -> any(whole(TRUE, atomic(letter) + count), min == 1 ? ahead(HAN) : FALSE);
            case PLAIN -> whole(TRUE, atomic(letter) + count);
            case CLITIC -> whole(ahead(PART + "{1,20}" + APOSTROPHE + PART + "{1,6}" + not(PART + "|" + APOSTROPHE)),
                    atomic(APOSTROPHE + "?" + letter) + count);
            default -> whole(TRUE, atomic("\\.?" + letter) + count);
        };
    }

    String lacksVowel() {
        return this == ABSENT ? TRUE : this == IDEOGRAPH || this == PHRASE ? FALSE : only(CharClasses.NO_VOWEL);
    }

    /** Tests that the word has one of the keys. */
    String isAmong(Set<String> keys) {
        String words = spellings(keys.stream().filter(key -> !key.isEmpty() && fits(key) && !isIdeograph(key))
                .toList());
        String ideographs = spellings(keys.stream().filter(WordPatterns::isIdeograph).toList());
        String absent = keys.contains("") ? hasLength(0, 0) : FALSE;
        return switch (this) {
            case ABSENT -> absent;
            case IDEOGRAPH -> behind(all(ideographs, INVISIBLE));
            case FOLLOWING -> any(whole(TRUE, all(words, INVISIBLE)), ahead(ideographs), absent);
            default -> whole(TRUE, all(words, INVISIBLE));
        };
    }

    /** Tests the last three letters of a longer word. */
    String endsIn(Set<String> keys) {
        List<String> endings = keys.stream().filter(key -> !key.isEmpty() && WordKeys.ending("x" + key).equals(key))
                .toList();
        String ending = all(BASE + EXTENDERS, spellings(endings), INVISIBLE);
        return switch (this) {
            case PLAIN -> whole(TRUE, all(PART + "{0," + LONGEST + "}", ending));
            case PHRASE, DECIMAL -> behind(ending);
            default -> FALSE;
        };
    }

    private String caseless() {
        return any(only(CASELESS), this == FOLLOWING ? ahead(HAN) : FALSE);
    }

    private String only(String members) {
        return whole(TRUE, body(oneOf(members, EXTEND)));
    }

    /** The whole word, if it is made of characters of one class. */
    private String body(String characters) {
        return switch (this) {
            case DOTTED, DECIMAL -> chain(characters + "{1,12}");
            case PHRASE, FOLLOWING -> characters + "{1," + Window.REACH + "}";
            case CLITIC -> characters + "{1," + LONGEST + "}" + APOSTROPHE + characters + "{1,6}";
            default -> characters + "{1," + LONGEST + "}";
        };
    }

    /** Tests that the pattern spans the word, and that a test holds at its start. */
    private String whole(String atStart, String pattern) {
        if (this == FOLLOWING || this == PLAIN) {
            return ahead(all(atStart, pattern, not(PART)));
        }
        return behind(all(ahead(BASE), this == DOTTED || this == DECIMAL ? CHAIN_START : WORD_START, atStart, pattern));
    }

    private static String chain(String part) {
        return atomic(part + "\\.") + "{1,6}" + part;
    }

    /** Whether a word that stands in this way can have the key. The annotator is asked, so that the two agree. */
    private boolean fits(String key) {
        Environment place = InitialAnnotator.between(key, key);
        if (place == null || !place.value(this == FOLLOWING ? Feature.NEXT : Feature.WORD).equals(key)) {
            return false;
        }
        int shape = place.index(Feature.WORD_SHAPE);
        return this == FOLLOWING || this == (shape == Shape.DOTTED.ordinal() ? DOTTED
                : shape == Shape.DECIMAL.ordinal() ? DECIMAL : key.contains("'") ? CLITIC
                : key.length() > LONGEST ? PHRASE : PLAIN);
    }

    private static boolean isIdeograph(String key) {
        return !key.isEmpty() && Chars.is(key.charAt(0), Chars.IDEOGRAPH)
                && key.chars().skip(1).allMatch(c -> Chars.is((char) c, Chars.EXTEND));
    }

    /** Matches each key as NFC and NFD write it. A word and its capitalised form share one alternative. */
    private static String spellings(Collection<String> keys) {
        Set<String> words = new TreeSet<>(keys);
        keys.forEach(key -> words.addAll(List.of(WordKeys.display(key), composed(key))));
        List<String> options = new ArrayList<>();
        for (String word : words) {
            String capitalized = WordKeys.capitalized(word);
            if (!capitalized.equals(word) && words.contains(capitalized)) {
                options.add(oneOf(escaped(capitalized.substring(0, 1) + word.charAt(0))) + escaped(word.substring(1)));
            } else if (WordKeys.uncapitalized(word).equals(word) || !words.contains(WordKeys.uncapitalized(word))) {
                options.add(escaped(word));
            }
        }
        return any(options);
    }

    /** With the Devanagari nukta letters as single characters, which people type although NFC parts them. */
    private static String composed(String key) {
        String word = WordKeys.display(key);
        for (char c = 0x958; c <= 0x95F; c++) {
            word = word.replace(WordKeys.spelling(c), String.valueOf(c));
        }
        return word;
    }

    private static String escaped(String word) {
        StringBuilder pattern = new StringBuilder();
        word.codePoints().forEach(c -> pattern.append(c == '\'' ? APOSTROPHE : Regex.literal(c)));
        return pattern.toString();
    }
}
