package org.teleia.markup;

import java.util.regex.Pattern;
import org.teleia.text.Chars;

/** Finds formulas in TeX's delimiters, which neither Markdown's parser nor HTML's knows. */
final class Formulas {
    private static final int LONGEST = 2000;
    /** A command, an operator that is not escaped, or a subscript; or letters, none of which has another beside it. */
    private static final Pattern MATH = Pattern.compile("\\\\[a-zA-Z]|[{|]|(?<!\\\\)[\\^=+<>]|[^\\s\\\\]_[\\w\\\\]"
            + "|\\A(?=\\P{L}*+\\p{L})(?!(?s:.)*\\p{L}{2})");
    private static final Pattern OPERATOR = Pattern.compile("[\\\\^={]");
    private static final String END = "[^\\\\{]*[.?!][*_\"”)]*+\\s++[*_\"“(]*+\\p{Lu}";
    private static final Pattern SENTENCE_END = Pattern.compile(END);
    private static final Pattern AFTER_PRICE = Pattern.compile("[.,;:?!)]++\\s|" + END);

    private Formulas() {}

    /**
     * The end of the formula that starts at the position, or -1. As in Pandoc, single dollar signs must touch it, and
     * no digit may follow; so prices make none.
     *
     * @param escapes whether a backslash before a bracket may also be Markdown's way to write that bracket
     */
    static int end(String source, int start, int limit, boolean escapes) {
        if (start + 2 >= limit) {
            return -1;
        }
        char second = source.charAt(start + 1);
        if (source.charAt(start) == '\\') {
            int end = second == '(' ? closed(source, start, limit, "\\(", "\\)")
                    : second == '[' && Chars.isSpace(source.charAt(start + 2))
                            ? closed(source, start, limit, "\\[", "\\]") : -1;
            return end >= 0 && escapes && !MATH.matcher(source).region(start + 2, end - 2).find() ? -1 : end;
        }
        if (second == '$') {
            int end = closed(source, start, limit, "$$", "$$");
            return end >= 0 && joinsRatings(source, start, end) ? -1 : end;
        }
        int end = Chars.isSpace(second) ? -1 : closed(source, start, limit, "$", "$");
        return end < 0 || Chars.isSpace(source.charAt(end - 2))
                || (end < source.length() && Chars.is(source.charAt(end), Chars.DIGIT))
                || joinsPrices(source, start, end) ? -1 : end;
    }

    /** Whether the two dollar signs belong to prose, as in "$5 a day, or 35$" and "in US$. Or in A$". */
    private static boolean joinsPrices(String source, int start, int end) {
        boolean touches = Chars.is(source.charAt(start + 1), Chars.DIGIT)
                || (start > 0 && Chars.is(source.charAt(start - 1), Chars.ALPHANUMERIC));
        boolean words = holdsWords(source, start, end);
        return touches ? words || AFTER_PRICE.matcher(source).region(start + 1, end).lookingAt()
                : words && SENTENCE_END.matcher(source).region(start + 1, end).lookingAt();
    }

    /** Likewise for double ones, as in "Lunch is $$. Dinner is $$$". */
    private static boolean joinsRatings(String source, int start, int end) {
        return AFTER_PRICE.matcher(source).region(start + 2, end).lookingAt()
                && !OPERATOR.matcher(source).region(start, end).find();
    }

    /** Whether the text is one formula, set off by itself. */
    static boolean isAlone(String text) {
        return (text.startsWith("$$") || text.startsWith("\\[")) && end(text, 0, text.length(), false) == text.length();
    }

    /** Whether more text could make a formula of what starts at the position, and is none so far. */
    static boolean mayYetClose(String source, int start) {
        if (start + 2 >= source.length()) {
            return true;
        }
        char second = source.charAt(start + 1);
        if (source.charAt(start) == '\\') {
            return second == '(' || (second == '[' && Chars.isSpace(source.charAt(start + 2)));
        }
        return !Chars.isSpace(second) && !(Chars.is(second, Chars.DIGIT) && holdsWords(source, start, source.length()));
    }

    private static int closed(String source, int start, int limit, String opener, String closer) {
        for (int i = start + opener.length(); i + closer.length() <= Math.min(limit, start + LONGEST); i++) {
            if (source.startsWith(closer, i)) {
                return i + closer.length();
            }
            if (source.charAt(i) == '`' || source.startsWith(opener, i)) {
                break;
            }
            i += source.charAt(i) == '\\' ? 1 : 0;
        }
        return -1;
    }

    private static boolean holdsWords(String source, int start, int end) {
        int letters = 0;
        for (int i = start; i < end; i++) {
            char c = source.charAt(i);
            if (c == '\\' || c == '{') {
                return false;
            }
            letters = Chars.is(c, Chars.LETTER) ? letters + 1 : 0;
            if (letters > 3) {
                return true;
            }
        }
        return false;
    }
}
