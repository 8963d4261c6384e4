package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.Label;
import org.teleia.text.Chars;
import org.teleia.text.Sign;
import org.teleia.text.Text;
import org.teleia.text.Window;

/**
 * The label of a list item, such as {@code • 2.) (b) iv. 3.1 § 4 [7]}, and the one definition of how one is written.
 *
 * @param series the same for all labels of one list
 * @param number what it counts as; 0 for one that does not count, such as a bullet
 * @param romanNumber what a single i, v or x counts as in Roman numerals; for any other, the same as its number
 */
public record ListLabel(Label style, int start, int end, int series, int number, int romanNumber) {
    /** A candidate at a label is at most so far from its other end. */
    public static final int LONGEST = 16;

    static final ListLabel NONE = new ListLabel(Label.NONE, -1, -1, 0, 0, 0);
    /** The signs by which a label is found inside a line. */
    static final String FIRST_SIGNS = ".)•◦‣▪●■►○⁃";

    private static final int LONGEST_NUMBER = 3;
    private static final int LONGEST_ROMAN = 6;
    private static final String HAN_NUMERALS = "一二三四五六七八九十";
    /** A bit for each of I, V, X, L, i, v and x, by the last six bits of its code. */
    private static final long ROMAN_LETTERS = 0x0140_0200_0140_1200L;
    private static final int[] ROMAN_VALUES = {1, 5, 10, 50};

    boolean exists() {
        return style != Label.NONE;
    }

    boolean counts(int wanted) {
        return number == wanted || romanNumber == wanted;
    }

    public static boolean isBullet(char c) {
        return c > 0x2000 && (c == '⁃' || Chars.sign(c) == Sign.BULLET);
    }

    /** The label that starts at the position. */
    static ListLabel at(Window window, int start) {
        char c = window.at(start);
        return Chars.is(c, Chars.LETTER | Chars.IDEOGRAPH) && startWord(c, window.at(start + 1)) ? NONE
                : read(window, start);
    }

    /** Whether two characters start a word, and so no label. That is nearly all that is asked about. */
    static boolean startWord(char first, char second) {
        return Chars.is(first, Chars.LETTER | Chars.IDEOGRAPH) && Chars.is(second, Chars.LETTER | Chars.IDEOGRAPH)
                && first != second && !areRoman(first, second);
    }

    /** The label in which the character before the position stands. */
    static ListLabel before(Window window, int end) {
        int start = startAround(window, end - 1);
        ListLabel label = end > window.floor() ? at(window, start) : NONE;
        // "§ 3" and "II. –" hold a space.
        if (label.end < end && Window.isBlank(window.before(start)) && start - 2 >= window.floor()) {
            label = at(window, startAround(window, start - 2));
        }
        return label.end >= end ? label : NONE;
    }

    /** Where a label would start that holds the character at the position; a bullet before it is its own. */
    static int startAround(Window window, int position) {
        int start = position;
        while (position - start < LONGEST - 2 && start > window.floor() && !Chars.isSpace(window.before(start))) {
            start--;
        }
        return Window.isBlank(window.before(start)) && isBullet(window.before(start - 1)) ? start - 2 : start;
    }

    /** A quick test of a sign: whether it is a bullet, or follows a short number, a letter or a Roman numeral. */
    static boolean mayHaveFirstSignAt(Text text, int sign) {
        char[] chars = text.chars;
        char c = sign < 2 ? '.' : chars[sign - 2];
        if (c > '9' && (c < 0xA0 || !Chars.is(c, Chars.SPACE | Chars.DIGIT))
                && !areRoman(c, chars[sign - 1])) {
            return isBullet(chars[sign]);
        }
        boolean isYear = sign > LONGEST_NUMBER && (Chars.of(chars[sign - 1]) & Chars.of(c) & Chars.of(chars[sign - 3])
                & Chars.of(chars[sign - 4]) & Chars.DIGIT) != 0;
        boolean insideWord = sign + 1 < text.limit && (char) ((chars[sign + 1] | 0x20) - 'a') < 26;
        return (c != '.' && !isYear && !insideWord) || isBullet(chars[sign]);
    }

    /** Where a label would start whose first sign stands at the position; -1 if none can. */
    static int startBeforeFirstSign(Window window, int sign) {
        int start = startAround(window, sign);
        return window.skip(window.at(start) == '(' ? start + 1 : start, Chars.ALPHANUMERIC) >= sign ? start : -1;
    }

    /**
     * Where the label at the position ends, if it is one of the few that open a list item in any text, and a space
     * follows: {@code - * + • 1. 2) 3.1. (4) a) (b) iv.} Or else -1.
     */
    static int endOfUnmistakable(Window window, int start) {
        char c = window.at(start);
        if (Chars.sign(c) == Sign.BULLET) {
            return start + 1;
        }
        int end = start + 1;
        if (c != '-' && c != '*' && c != '+') {
            ListLabel counter = counter(window, c == '(' ? start + 1 : start);
            char first = counter.exists() ? window.at(counter.start) : Window.EDGE;
            boolean lettered = first >= 'a' && first <= 'z'
                    && (counter.style == Label.ROMAN || counter.end == counter.start + 1);
            // Later letters with a period are more often abbreviations (p., s., v.), and 1.000 is a thousand.
            boolean takesPeriod = counter.style != Label.LETTER || first <= 'i';
            if (!(lettered || Chars.is(first, Chars.DIGIT)) || (counter.style == Label.OUTLINE
                    && window.skipBack(counter.end, Chars.DIGIT) == counter.end - LONGEST_NUMBER)
                    || !(window.at(counter.end) == ')' || (window.at(counter.end) == '.' && takesPeriod))) {
                return -1;
            }
            end = counter.end + 1;
        }
        return Window.isBlank(window.at(end)) ? end : -1;
    }

    /** One test of bits, since a branch for each letter could not be foreseen. */
    private static boolean areRoman(char first, char second) {
        return (ROMAN_LETTERS >>> first & ROMAN_LETTERS >>> second & 1) != 0 && (first >> 6) == 1 && (second >> 6) == 1;
    }

    /** It is one long method so as to stay out of the hot loop. */
    private static ListLabel read(Window window, int start) {
        char c = window.at(start);
        if (Chars.is(c, Chars.ALPHANUMERIC) || c == '(' || c == '（') {
            return counted(window, start);
        }
        if (endsToken(window, start)) {
            return NONE;
        }
        // A label may stand in a quotation.
        int first = c == '«' || c == '"' || c == '“' || c == '„' ? start + 1 : start;
        c = window.at(first);
        ListLabel label;
        if (isBullet(c) || c == '-' || c == '*' || c == '+' || c == '–' || c == '—' || c == '·' || c == '・') {
            label = bullet(window, first, c);
        } else if (c == '§') {
            int digits = window.skipBlanks(first + 1);
            if (!Chars.is(window.at(digits), Chars.DIGIT)) {
                return NONE;
            }
            int end = window.skip(digits, Chars.DIGIT | Chars.LOWER);
            end += window.at(end) == '.' ? 1 : 0;
            label = endsToken(window, end) ? new ListLabel(Label.SECTION, first, end, c, 0, 0) : NONE;
        } else {
            label = c == '[' || c == '#' ? note(window, first) : counted(window, first);
        }
        return label.exists() && first > start
                ? new ListLabel(label.style, start, label.end, label.series, label.number, label.romanNumber) : label;
    }

    private static ListLabel uncounted(boolean found, Label style, int start, int end, char sign) {
        return found ? new ListLabel(style, start, end, sign, 0, 0) : NONE;
    }

    private static ListLabel bullet(Window window, int start, char sign) {
        int next = window.skipBlanks(start + 1);
        if (sign == '*' && next == start + 1) {
            return note(window, start);
        }
        ListLabel own = isBullet(sign) && next <= start + 2 ? counted(window, next) : NONE;
        if (own.exists() && own.style != Label.BARE && own.style != Label.OUTLINE && own.style != Label.INITIAL) {
            return new ListLabel(own.style, start, own.end, own.series * 31 + sign, own.number, own.romanNumber);
        }
        boolean mayTouchWord = sign != '*' && sign != '+' && sign != '·';
        boolean apart = endsToken(window, start + 1) || isBullet(sign)
                || (mayTouchWord && Chars.is(window.at(next), Chars.LETTER | Chars.IDEOGRAPH));
        return uncounted(apart, isBullet(sign) ? Label.BULLET : Label.DASH, start, start + 1, sign);
    }

    /** {@code [7]}, {@code [Note 2]}, {@code *562} or {@code #32}. */
    private static ListLabel note(Window window, int start) {
        int end = window.skip(start + 1, Chars.DIGIT);
        boolean whole = end > start + 1;
        if (window.at(start) == '[') {
            for (end = start + 1; end < start + LONGEST && window.at(end) != ']'; end++) {
                whole |= Chars.is(window.at(end), Chars.DIGIT) || window.at(end) == '*';
            }
            whole &= window.at(end++) == ']';
        }
        end = afterDash(window, end);
        return uncounted(whole && endsToken(window, end), Label.NOTE, start, end, window.at(start));
    }

    /** A counter with its brackets, its period and any dash after those. */
    private static ListLabel counted(Window window, int start) {
        boolean opened = window.at(start) == '(' || window.at(start) == '（';
        ListLabel counter = counter(window, opened ? start + 1 : start);
        if (!counter.exists()) {
            int close = opened && window.at(start + 1) == '*' ? window.skip(start + 2, Chars.DIGIT) : -1;
            return uncounted(close >= 0 && window.at(close) == ')', Label.NOTE, start, close + 1, '*');
        }
        int i = counter.end;
        boolean period = window.at(i) == '.' || window.at(i) == '．' || window.at(i) == '、';
        i += period ? 1 : 0;
        boolean ordinal = window.at(i) == 'º' || window.at(i) == '°' || window.at(i) == 'ª';
        i += ordinal ? 1 : 0;
        boolean closed = window.at(i) == ')' || window.at(i) == '）';
        i += closed ? 1 : 0;
        int end = period || closed ? afterDash(window, i) : i;
        boolean wide = window.before(end) > 0x3000 && (period || closed) && !Chars.is(window.at(end), Chars.DIGIT);
        boolean mayBeBare = counter.style == Label.NUMBER || "IVX".indexOf(window.at(start)) >= 0;
        Label style = closed || end > i ? Label.BRACKETED
                : period || ordinal || counter.style == Label.OUTLINE ? counter.style
                : mayBeBare ? Label.BARE : Label.NONE;
        if ((opened && !closed) || !(endsToken(window, end) || end > i || wide) || style == Label.NONE) {
            return NONE;
        }
        int series = counter.series << 4 | (opened ? 8 : 0) | (period ? 4 : 0) | (ordinal ? 2 : 0) | (closed ? 1 : 0);
        return new ListLabel(style, start, end, series, counter.number, counter.romanNumber);
    }

    /** What counts in a label, as if that were all of it: digits, a letter, or a Roman or Han numeral. */
    private static ListLabel counter(Window window, int start) {
        char c = window.at(start);
        if (Chars.is(c, Chars.DIGIT)) {
            return digits(window, start);
        }
        int end = window.skip(start, Chars.LOWER | Chars.UPPER);
        int series = Chars.of(c) & Chars.LETTER;
        if (end == start) {
            int han = HAN_NUMERALS.indexOf(c) + 1;
            return han > 0 && !endsToken(window, start + 1)
                    ? new ListLabel(Label.NUMBER, start, start + 1, series, han, han) : NONE;
        }
        int roman = end - start <= LONGEST_ROMAN ? roman(window, start, end) : 0;
        boolean doubled = end == start + 2 && window.at(start + 1) == c && window.at(end) == ')';
        if (end > start + 1 && (roman > 0 || !doubled)) {
            return roman > 0 ? new ListLabel(Label.ROMAN, start, end, series, roman, roman) : NONE;
        }
        char lower = Character.toLowerCase(c);
        int number = lower - (lower >= 'а' ? 'а' : lower >= 'α' ? 'α' : 'a') + 1;
        return new ListLabel(Chars.is(c, Chars.UPPER) ? Label.INITIAL : Label.LETTER, start, end, series, number,
                roman == 0 || lower == 'l' ? number : roman);
    }

    private static ListLabel digits(Window window, int start) {
        int parts = 0;
        int number;
        int end = start - 1;
        do {
            int from = end + 1;
            end = window.skip(from, Chars.DIGIT);
            if (end - from > LONGEST_NUMBER || ++parts > LONGEST_ROMAN) {
                return NONE;
            }
            number = 0;
            for (int i = from; i < end; i++) {
                number = number * 10 + Math.max(0, Character.digit(window.at(i), 10));
            }
        } while (window.at(end) == '.' && Chars.is(window.at(end + 1), Chars.DIGIT));
        // Zero is kept for what does not count.
        number = number == 0 ? Integer.MAX_VALUE - 1 : number;
        return new ListLabel(parts > 1 ? Label.OUTLINE : Label.NUMBER, start, end, Chars.DIGIT * parts, number, number);
    }

    /** The value of a Roman numeral in one case, or 0. */
    private static int roman(Window window, int from, int to) {
        String letters = Chars.is(window.at(from), Chars.UPPER) ? "IVXL" : "ivx";
        int total = 0;
        int largest = 0;
        for (int i = to - 1; i >= from; i--) {
            int index = letters.indexOf(window.at(i));
            if (index < 0) {
                return 0;
            }
            total += ROMAN_VALUES[index] < largest ? -ROMAN_VALUES[index] : ROMAN_VALUES[index];
            largest = Math.max(largest, ROMAN_VALUES[index]);
        }
        return Math.max(total, 0);
    }

    /** Past the dash of {@code 2.-} or {@code II. –}. */
    private static int afterDash(Window window, int position) {
        int dash = Window.isBlank(window.at(position)) ? position + 1 : position;
        char c = window.at(dash);
        return (c == '-' || c == '–') && (endsToken(window, dash + 1) || Chars.is(window.at(dash + 1), Chars.UPPER))
                ? dash + 1 : position;
    }

    private static boolean endsToken(Window window, int position) {
        return Chars.isSpace(window.at(position)) || window.at(position) == Window.EDGE;
    }
}
