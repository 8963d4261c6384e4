package org.teleia.annotate;

import java.util.Arrays;
import java.util.Locale;

/**
 * The plain definition of how a list label is written.
 *
 * @param series the same for all labels of one list
 * @param number what it counts as, or 0 if it does not count
 * @param roman the same, but with a single i, v or x read as a Roman numeral
 */
record PlainLabel(String style, int start, int end, String series, int number, int roman) {
    static final PlainLabel NONE = new PlainLabel("none", -1, -1, "", 0, 0);
    static final String BULLET = "[{bullet}⁃]";

    private static final String APART = "(?![^{space}])";
    private static final String DASH = "(?:{blank}?[-–](?![^{space}{upper}]))";
    private static final String HAN = "一二三四五六七八九十";
    private static final String COUNTER = "{digit}++(?:\\.{digit}++)*+|[{lower}{upper}]++|[" + HAN + "](?=[^{space}])";

    boolean exists() {
        return this != NONE;
    }

    boolean counts(int wanted) {
        return number == wanted || roman == wanted;
    }

    static PlainLabel at(PlainText text, int start) {
        int first = text.end(start, "[«\"“„]?");
        PlainLabel label = text.at(first, BULLET) ? bulleted(text, first) : uncounted(text, first);
        label = label.exists() ? label : counted(text, first);
        return label.exists() ? new PlainLabel(label.style, start, label.end, label.series, label.number, label.roman)
                : NONE;
    }

    /** The label that ends at the position or runs past it. It may hold one space, as {@code § 3} does. */
    static PlainLabel around(PlainText text, int position) {
        if (position == 0) {
            return NONE;
        }
        int start = tokenStart(text, position - 1);
        PlainLabel label = at(text, start);
        if (label.end < position && text.before(start, ".{blank}")) {
            label = at(text, tokenStart(text, start - 2));
        }
        return label.end >= position ? label : NONE;
    }

    /** Where a label would start that holds the character at the position. */
    static int tokenStart(PlainText text, int position) {
        return text.start(position, "(?:" + BULLET + "{blank})?[^{space}]{0,14}");
    }

    private static PlainLabel bulleted(PlainText text, int start) {
        String bullet = text.string.substring(start, start + 1);
        PlainLabel own = counted(text, text.end(start + 1, "{blank}?"));
        return own.style.matches("none|bare|outline|initial") ? new PlainLabel("bullet", start, start + 1, bullet, 0, 0)
                : new PlainLabel(own.style, start, own.end, bullet + own.series, own.number, own.roman);
    }

    private static PlainLabel uncounted(PlainText text, int start) {
        String[][] styles = {
            {"dash", "[-+–—·・]" + APART + "|\\*(?={blank})|[-–—・](?=[{letter}{ideograph}])"},
            {"section", "§{blank}*{digit}[{digit}{lower}]*+\\.?+" + APART},
            {"note", "(?:[*#]{digit}++|\\[(?=[^]]*[{digit}*])[^]]{0,15}])" + DASH + "?+" + APART},
            {"note", "[(（]\\*{digit}*\\)"}};
        for (String[] style : styles) {
            int end = text.end(start, style[1]);
            if (end >= 0) {
                int sign = text.end(start, "[(（]?");
                return new PlainLabel(style[0], start, end, text.string.substring(sign, sign + 1), 0, 0);
            }
        }
        return NONE;
    }

    private static PlainLabel counted(PlainText text, int start) {
        int from = text.end(start, "[(（]?");
        int to = text.end(from, COUNTER);
        PlainLabel counter = to < 0 ? NONE : counter(text, from, to);
        if (!counter.exists()) {
            return NONE;
        }
        int signsEnd = text.end(to, "[.．、]?[º°ª]?[)）]?");
        boolean opened = from > start;
        boolean period = text.at(to, "[.．、]");
        boolean ordinal = text.count(to, signsEnd, "[º°ª]") > 0;
        boolean closed = text.count(to, signsEnd, "[)）]") > 0;
        int end = period || closed ? text.end(signsEnd, DASH + "?") : signsEnd;
        boolean ends = end > signsEnd || text.at(end, APART + "|(?<=[．、）])(?!{digit})");
        String style = closed || end > signsEnd ? "bracketed"
                : period || ordinal || counter.style.equals("outline") ? counter.style
                : text.at(start, "[{digit}IVX]") ? "bare" : "none";
        return !ends || opened && !closed || style.equals("none") ? NONE : new PlainLabel(style, start, end,
                counter.series + opened + period + ordinal + closed, counter.number, counter.roman);
    }

    private static PlainLabel counter(PlainText text, int from, int to) {
        String written = text.string.substring(from, to);
        if (text.matches(from, to, "{digit}{1,3}(?:\\.{digit}{1,3}){0,5}")) {
            String[] parts = written.split("\\.");
            int value = Integer.parseInt(parts[parts.length - 1]);
            // A label 0 counts, but is no other label's neighbour.
            int number = value == 0 ? 1_000_000 : value;
            return new PlainLabel(parts.length > 1 ? "outline" : "number", from, to, "digits" + parts.length, number,
                    number);
        }
        if (HAN.contains(written)) {
            return new PlainLabel("number", from, to, "han", HAN.indexOf(written) + 1, HAN.indexOf(written) + 1);
        }
        String series = text.at(from, "{upper}") ? "upper" : "lower";
        if (written.matches("[IVXL]{2,6}|[ivx]{2,6}")) {
            return new PlainLabel("roman", from, to, series, romanValue(written), romanValue(written));
        }
        if (!text.at(from, "([{lower}{upper}])(?:\\1\\)|(?![{lower}{upper}]))")) {
            return NONE;
        }
        char letter = Character.toLowerCase(written.charAt(0));
        int number = 1 + letter - (letter >= 'а' ? 'а' : letter >= 'α' ? 'α' : 'a');
        return new PlainLabel(series.equals("upper") ? "initial" : "letter", from, to, series, number,
                written.matches("[ivxIVX]") ? romanValue(written) : number);
    }

    private static int romanValue(String numeral) {
        int[] values = numeral.toUpperCase(Locale.ROOT).chars().map(c -> new int[] {1, 5, 10, 50}["IVXL".indexOf(c)])
                .toArray();
        int total = 0;
        for (int i = 0; i < values.length; i++) {
            int value = values[i];
            total += Arrays.stream(values, i, values.length).anyMatch(later -> later > value) ? -value : value;
        }
        return total;
    }
}
