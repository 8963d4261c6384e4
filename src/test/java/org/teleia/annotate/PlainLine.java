package org.teleia.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The plain definition of what is measured on a line.
 *
 * @param start where it starts, with its indent
 * @param first where its text starts
 * @param end where its text ends
 */
record PlainLine(PlainText text, int start, int first, int end) {
    private static final String TO_LAST_SIGN = "[^{newline}]*[^{space}]";

    static PlainLine endingAt(PlainText text, int end) {
        int start = text.start(end, "[^{newline}]*");
        return new PlainLine(text, start, Math.min(end, text.end(start, "{blank}*")), end);
    }

    /** Without its indent. */
    static PlainLine startingAt(PlainText text, int first) {
        return new PlainLine(text, first, first, text.end(first, TO_LAST_SIGN));
    }

    /** All that are not blank. */
    static List<PlainLine> all(PlainText text) {
        List<PlainLine> lines = new ArrayList<>();
        for (int end = 0; text.at(end, "{space}*+."); ) {
            end = text.end(end, "{space}*+" + TO_LAST_SIGN);
            lines.add(endingAt(text, end));
        }
        return lines;
    }

    static String breakIn(PlainText text, int from, int to) {
        int breaks = text.count(from, to, "\r\n|(?!\f){newline}");
        return breaks > 1 || text.count(from, to, "\u2029") > 0 ? "blank"
                : text.count(from, to, "{newline}") > 0 ? "line" : "none";
    }

    PlainLabel label() {
        return PlainLabel.at(text, first);
    }

    /** The whole line counts twice if its first, middle or last character is wide. */
    String length() {
        boolean wide = IntStream.of(first, (first + end) / 2, end - 1).anyMatch(i -> text.at(i, "{wide}"));
        return IntStream.of(10, 20, 30, 40, 60, 80, 130).filter(limit -> (end - first) * (wide ? 2 : 1) < limit)
                .mapToObj(Integer::toString).findFirst().orElse("long");
    }

    boolean hasColumns() {
        return text.at(first, "\\||[^{newline}]{0,23}[^{space}{terminal},]\t{blank}*+(?!{newline})"
                + "|[^{newline}]{0,22}[^{space}{terminal},]  {blank}++(?!{newline})");
    }

    int afterLabel() {
        return label().exists() && label().end() < end ? label().end() : first;
    }

    String before() {
        int above = text.start(start, "{space}*");
        return above == 0 || breakIn(text, above, start).equals("blank") ? "none" : PlainClosers.last(text, above);
    }

    String look() {
        if (label().end() >= end) {
            return "label";
        }
        if (text.matches(first, end, "{anyQuote}.+{anyQuote}")) {
            return "quoted";
        }
        int from = text.end(afterLabel(), "{blank}*");
        int upper = text.count(from, end, "{upper}");
        if (text.count(from, end, "[{letter}{ideograph}]") == 0) {
            return "signs";
        }
        if (upper == 0 || text.count(from, end, "{caseless}") > 0 || hasLongLowerCaseWord(from)) {
            return "text";
        }
        return upper > 1 && upper >= 8 * text.count(from, end, "{lower}") ? "upper" : "title";
    }

    /** The first word is measured from the start of the line, so a label counts as its beginning. */
    private boolean hasLongLowerCaseWord(int from) {
        int fourth = first + 3;
        return text.count(from, end, "{space}{lower}[^{space}]{3}") > 0 || text.at(first, "{lower}") && from <= fourth
                && fourth < end && text.count(from, fourth + 1, "{space}") == 0;
    }

    /** How near it would come to the longest line nearby, with the word that starts at the position. */
    String fill(int next) {
        // A line of one word may run past any margin.
        int margin = all(text).stream()
                .filter(line -> line.end <= start && start - line.end < 60 || line.end > next && line.first - next < 60)
                .filter(line -> text.count(line.first, line.end, "[{space}{wide}]") > 0)
                .mapToInt(line -> line.end - line.start).max().orElse(0);
        int length = end - start;
        // After a short line, text without spaces could have wrapped at any character.
        boolean unspaced = length <= 16 && text.at(next, "[\u3000-\uabff][^{space}]*+(?!{blank})");
        int word = unspaced ? 1 : text.end(next, "[^{space}]*") - next;
        int needed = length + 1 + word;
        if (needed > margin) {
            return 3 * length > 4 * margin && word < 20 ? "over" : "full";
        }
        return 100 * needed <= 60 * margin ? "short" : 100 * needed <= 80 * margin ? "loose" : "ragged";
    }
}
