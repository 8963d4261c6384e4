package org.teleia.tokens;

import java.text.Normalizer;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.teleia.text.Chars;

/** Letter case, apostrophes and shape as token rules see them, and text as they write it. */
final class Spelling {
    static final List<String> SHAPES = List.of("lower", "capitalized", "upper", "mixed", "caseless", "number",
            "digits", "symbol");

    private static final int FIRST_COMBINING = 0x300;
    private static final char CURLY = '’';

    private Spelling() {}

    static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    /** An attribute's name, in quotes if it needs them. */
    static String name(String attribute) {
        return !attribute.isEmpty() && Character.isLetter(attribute.charAt(0))
                && attribute.chars().allMatch(c -> isNamePart((char) c)) ? attribute : quoted(attribute);
    }

    static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    /** In NFC, so that the way in which an accent was typed does not matter. */
    static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    static boolean hasCurlyApostrophe(String text) {
        return text.indexOf(CURLY) >= 0;
    }

    static String curly(String text) {
        return text.replace('\'', CURLY);
    }

    static String straight(String text) {
        return text.replace(CURLY, '\'');
    }

    /** Whether a part stands at a position of the text, with either apostrophe. */
    static boolean standsAt(String part, String text, int position, boolean anyCase) {
        return text.regionMatches(anyCase, position, part, 0, part.length())
                || ((hasCurlyApostrophe(text) || hasCurlyApostrophe(part))
                        && straight(text).regionMatches(anyCase, position, straight(part), 0, part.length()));
    }

    /** Where a composed part ends that stands at a position of any text, in any case; or -1. */
    static int endOf(String part, String text, int position) {
        int end = position + part.length();
        while (end < text.length() && (Chars.extendsGrapheme(text.codePointAt(end))
                || composed(text.substring(position, end)).length() < part.length())) {
            end++;
        }
        return end <= text.length() && folded(composed(text.substring(position, end))).equals(folded(part)) ? end : -1;
    }

    /** The same for all texts that differ only in case or in the apostrophe, and as long as they are. */
    static String folded(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 'z' ? Character.isSurrogate(c) || fold(c) != c : c >= 'A' && c <= 'Z') {
                return mapped(text, Spelling::fold);
            }
        }
        return text;
    }

    static String lowered(String text) {
        return mapped(text, Character::toLowerCase);
    }

    static boolean hasCapital(String text) {
        return text.codePoints().anyMatch(c -> Character.toLowerCase(c) != c);
    }

    static String capitalized(String text) {
        return Character.toString(Character.toTitleCase(text.codePointAt(0)))
                + text.substring(text.offsetByCodePoints(0, 1));
    }

    /** One of the {@link #SHAPES}. */
    static String shape(String text) {
        int lower = 0;
        int upper = 0;
        int letters = 0;
        int digits = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            lower += Character.isLowerCase(c) ? 1 : 0;
            upper += Character.isUpperCase(c) ? 1 : 0;
            letters += Character.isLetter(c) ? 1 : 0;
            digits += Character.isDigit(c) ? 1 : 0;
        }
        if (digits > 0) {
            return letters > 0 ? "digits" : "number";
        }
        if (upper == 0) {
            return lower > 0 ? "lower" : letters > 0 ? "caseless" : "symbol";
        }
        return (lower == 0 && upper > 1) ? "upper" : Character.isUpperCase(text.codePointAt(0)) ? "capitalized"
                : "mixed";
    }

    private static int fold(int c) {
        return c == CURLY ? '\'' : Character.toLowerCase(Character.toUpperCase(c));
    }

    private static String mapped(String text, IntUnaryOperator change) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            result.appendCodePoint(change.applyAsInt(text.codePointAt(i)));
        }
        return result.toString();
    }
}
