package org.teleia.annotate;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.teleia.text.Chars;
import org.teleia.text.Sign;

/**
 * A text for the plain definitions, which ask about it in regular expressions. In these, a name in braces such as
 * {@code {letter}} is a class of characters. As in {@link Chars}, each half of a surrogate pair is a character.
 */
final class PlainText {
    private static final Pattern CLASS_NAME = Pattern.compile("\\{([a-z][a-zA-Z]+)}");
    private static final Map<String, Pattern> COMPILED = new HashMap<>();
    private static final Map<String, Pattern> COMPILED_SUFFIXES = new HashMap<>();

    final String string;
    private final String units;

    PlainText(String string) {
        this.string = string;
        this.units = string.chars().mapToObj(c -> Character.toString(unit(c))).collect(Collectors.joining());
    }

    /** Moves surrogates to the private use area, where a pattern does not read a pair as one. */
    private static int unit(int c) {
        return Character.isSurrogate((char) c) ? c + 0x800 : c;
    }

    private static Predicate<Character> members(String name) {
        return switch (name) {
            case "lower" -> c -> Chars.is(c, Chars.LOWER);
            case "upper" -> c -> Chars.is(c, Chars.UPPER);
            case "caseless" -> c -> Chars.is(c, Chars.CASELESS | Chars.IDEOGRAPH);
            case "letter" -> c -> Chars.is(c, Chars.LETTER);
            case "ideograph" -> c -> Chars.is(c, Chars.IDEOGRAPH);
            case "digit" -> c -> Chars.is(c, Chars.DIGIT);
            case "alnum" -> c -> Chars.is(c, Chars.ALPHANUMERIC);
            case "vowel" -> c -> Chars.is(c, Chars.VOWEL);
            case "extend" -> c -> Chars.is(c, Chars.EXTEND);
            case "invisible" -> c -> Chars.is(c, Chars.INVISIBLE);
            case "terminal" -> c -> Chars.is(c, Chars.TERMINAL);
            case "space" -> c -> Chars.is(c, Chars.SPACE);
            case "newline" -> c -> Chars.is(c, Chars.NEWLINE);
            case "blank" -> c -> Chars.is(c, Chars.SPACE) && !Chars.is(c, Chars.NEWLINE);
            case "wide" -> c -> c >= 0x3000;
            case "anyQuote" -> c -> Chars.sign(c).isQuote();
            // The rest are signs: openBracket is OPEN_BRACKET.
            default -> c -> Chars.sign(c) == Sign.valueOf(name.replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT));
        };
    }

    private static Pattern compile(String regex) {
        return Pattern.compile(CLASS_NAME.matcher(regex).replaceAll(name ->
                Matcher.quoteReplacement(characterClass(name.group(1)))), Pattern.DOTALL);
    }

    /** Java tries members beyond Latin-1 one by one. So only those of the random texts are listed, behind a range. */
    private static String characterClass(String name) {
        Map<Boolean, String> members = RandomLayout.ALPHABET.stream().filter(members(name))
                .collect(Collectors.partitioningBy(c -> c > 0xFF,
                        Collectors.mapping(c -> String.format("\\u%04x", unit(c)), Collectors.joining())));
        String rare = members.get(true).isEmpty() ? "" : "[\\u0100-\\uffff&&[" + members.get(true) + "]]";
        return "[" + members.get(false) + rare + "]";
    }

    private Matcher matcher(String regex) {
        return COMPILED.computeIfAbsent(regex, PlainText::compile).matcher(units);
    }

    int length() {
        return string.length();
    }

    /** Where the match that starts at the position ends, or -1. */
    int end(int from, String regex) {
        Matcher matcher = matcher(regex).region(from, length()).useTransparentBounds(true).useAnchoringBounds(false);
        return matcher.lookingAt() ? matcher.end() : -1;
    }

    /** Where the longest match that ends at the position starts, or -1. */
    int start(int to, String regex) {
        Matcher matcher = COMPILED_SUFFIXES.computeIfAbsent(regex, key -> compile("(?:" + key + ")\\z")).matcher(units)
                .region(0, to);
        return matcher.find() ? matcher.start() : -1;
    }

    boolean at(int position, String regex) {
        return end(position, regex) >= 0;
    }

    boolean before(int position, String regex) {
        return start(position, regex) >= 0;
    }

    boolean matches(int from, int to, String regex) {
        return matcher(regex).region(from, to).matches();
    }

    int count(int from, int to, String regex) {
        return (int) matcher(regex).region(from, to).results().count();
    }

    /** Of cases written as {@code "value regex"}, the value of the first that matches at the position. */
    String caseAt(int position, String... cases) {
        return firstCase(cases, regex -> at(position, regex));
    }

    String caseBefore(int position, String... cases) {
        return firstCase(cases, regex -> before(position, regex));
    }

    String caseOf(int from, int to, String... cases) {
        return firstCase(cases, regex -> matches(from, to, regex));
    }

    /** The last case has no pattern, and is the value if no other matches. */
    private static String firstCase(String[] cases, Predicate<String> matches) {
        for (int i = 0; i < cases.length - 1; i++) {
            int space = cases[i].indexOf(' ');
            if (matches.test(cases[i].substring(space + 1))) {
                return cases[i].substring(0, space);
            }
        }
        return cases[cases.length - 1];
    }
}
