package org.teleia.annotate;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.Collectors;
import org.teleia.text.Chars;

/** The plain definition of a word, and of what is measured on it. */
record PlainWord(PlainText text, int start, int end) {
    private static final String LETTER = "(?:[{letter}{digit}]{extend}*+)";
    private static final String RUN = LETTER + "++";
    private static final String SIMPLE = "{ideograph}{extend}*|" + RUN;

    static PlainWord startingAt(PlainText text, int start) {
        return new PlainWord(text, start, Math.max(start, text.end(start, SIMPLE)));
    }

    static PlainWord endingAt(PlainText text, int end) {
        int withClitic = text.start(end, RUN + "['’](?:(?!{upper})" + LETTER + "){1,2}");
        if (withClitic >= 0) {
            return new PlainWord(text, withClitic, end);
        }
        int withPeriods = text.start(end, RUN + "(?:\\." + RUN + ")+");
        if (withPeriods >= 0 && new PlainWord(text, withPeriods, end).isDecimalOrDotted()) {
            return new PlainWord(text, withPeriods, end);
        }
        return new PlainWord(text, text.start(end, SIMPLE + "|"), end);
    }

    /** As {@code 3.14}, {@code U.S} and {@code Ph.D} are, and {@code example.com} is not. */
    private boolean isDecimalOrDotted() {
        IntSummaryStatistics parts = Arrays.stream(text.string.substring(start, end).split("\\."))
                .mapToInt(part -> new PlainText(part).count(0, part.length(), "{alnum}")).summaryStatistics();
        return !has("{letter}")
                || !has("{digit}") && (parts.getMax() < 3 || parts.getMax() == 3 && parts.getMin() == 1);
    }

    /** The word before this one, with at most seven signs between them. */
    PlainWord previous() {
        int gap = text.end(text.start(start, "[^{alnum}]*"), "{extend}*");
        boolean near = gap <= start && text.matches(gap, start,
                "{space}*(?:(?:[^{space}{extend}]{extend}*|{space}{extend}+){space}*){0,7}");
        return endingAt(text, near ? gap : 0);
    }

    private boolean has(String regex) {
        return text.count(start, end, regex) > 0;
    }

    String key() {
        return text.string.substring(start, end).replace('’', '\'').chars()
                .filter(c -> !Chars.is((char) c, Chars.INVISIBLE))
                .mapToObj(c -> Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD))
                .collect(Collectors.joining());
    }

    String length() {
        return lengthName(text.count(start, end, "{alnum}"));
    }

    static String lengthName(int length) {
        return length > 5 ? "long" : Integer.toString(length);
    }

    boolean hasVowel() {
        return has("{vowel}");
    }

    String shape(boolean readBackward) {
        if (has("\\.")) {
            return has("{letter}") ? "dotted" : "decimal";
        }
        PlainText letters = new PlainText(text.string.substring(start, end).chars()
                .filter(c -> Chars.is((char) c, Chars.ALPHANUMERIC)).mapToObj(Character::toString)
                .collect(Collectors.joining()));
        String shape = letters.caseOf(0, letters.length(), "none ", "letter {lower}", "lower {lower}+",
                "initial {upper}", "roman [IVXL]+", "upper {upper}+", "capitalized {upper}[{upper}{lower}]+",
                "camel [{upper}{lower}]+", "number {digit}+", "caseless {caseless}+", "mixed");
        // A numeral has no accent. Read backward, one just before the word counts too.
        int from = readBackward ? text.start(start, "{extend}*") : start;
        return shape.equals("roman") && text.count(from, end, "(?!{invisible}){extend}") > 0 ? "upper" : shape;
    }

    String firstLetters(int count) {
        return new PlainWord(text, start, Math.min(end, text.end(start, upToLetters(count)))).key();
    }

    /** They reach back no further than a period or an apostrophe. */
    String lastLetters(int count) {
        return new PlainWord(text, Math.max(start, text.start(end, upToLetters(count))), end).key();
    }

    private static String upToLetters(int count) {
        return "(?:{alnum}{extend}*){0," + count + "}";
    }

    String ending() {
        return text.before(end, LETTER + "{4}") ? lastLetters(3) : "";
    }
}
