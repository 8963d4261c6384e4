package org.teleia.annotate;

import org.teleia.annotate.Traits.Label;
import org.teleia.annotate.Traits.Listed;
import org.teleia.text.Chars;
import org.teleia.text.Sign;
import org.teleia.text.Window;

/** Reads list labels, such as {@code • 2.) (b) iv. 3.1 § 4 [7]}, and looks for their neighbours in a list. */
public final class Labels {
    /** A label inside a line is found by a period or one of these, at most so far from the space before it. */
    public static final int LONGEST_LEAD = 16;
    static final String ANCHORS = ")•◦‣▪●■►○⁃";

    private static final int LONGEST_NUMBER = 3;
    private static final int LONGEST_ROMAN = 6;
    private static final int LONGEST_NOTE = 16;
    private static final String NUMERALS = "一二三四五六七八九十";
    private static final int[] ROMAN_VALUES = {1, 5, 10, 50};

    private final Window window;
    // What the last read found. Labels of one list have the same style; one that does not count has the value 0.
    private Label kind = Label.NONE;
    private int end;
    private int style;
    private int value;
    /** Of a single i, v or x, as a Roman numeral; else the same as the value. */
    private int otherValue;

    Labels(Window window) {
        this.window = window;
    }

    /** The style of the label that starts at the position. */
    Label read(int start) {
        char c = window.at(start);
        // Nearly all that is asked about is a word.
        if (Chars.is(c, Chars.LETTER | Chars.IDEOGRAPH) && !isRoman(c) && window.at(start + 1) != c
                && Chars.is(window.at(start + 1), Chars.LETTER | Chars.IDEOGRAPH)) {
            kind = Label.NONE;
            return kind;
        }
        return readInFull(start);
    }

    static boolean isRoman(char c) {
        return (c | 0x20) == 'i' || (c | 0x20) == 'v' || (c | 0x20) == 'x' || c == 'L';
    }

    private Label readInFull(int start) {
        char c = window.at(start);
        int first = c == '«' || c == '"' || c == '“' || c == '„' ? start + 1 : start;
        c = window.at(first);
        boolean lead = isBullet(c) || c == '-' || c == '*' || c == '+' || c == '–' || c == '—' || c == '·' || c == '・';
        kind = lead ? afterBullet(first, c) : c == '§' ? section(first) : c == '[' || c == '#' ? note(first)
                : counter(first);
        return kind;
    }

    /** The end of the label that was last read. */
    int end() {
        return end;
    }

    /** Where the label starts that holds the character at the position, if one does; a bullet before it is its own. */
    int startAround(int position) {
        int start = position;
        while (position - start < LONGEST_LEAD - 2 && start > window.floor() && !Chars.isSpace(window.before(start))) {
            start--;
        }
        return Window.isBlank(window.before(start)) && isBullet(window.before(start - 1)) ? start - 2 : start;
    }

    /** Whether the label at the position has a neighbour before it, or one that opens a later line. */
    Listed listed(int start) {
        if (followsNeighbour(start)) {
            return Listed.YES;
        }
        if (read(start) == Label.NONE) {
            return Listed.NO;
        }
        int ownStyle = style;
        int own = value;
        int other = otherValue;
        boolean couldStart = counts(1) && (kind != Label.INITIAL || !opensLine(start));
        for (int i = window.skip(window.lineEnd(start), Chars.SPACE); !window.isBeyond(i);
                i = window.skip(window.lineEnd(i), Chars.SPACE)) {
            if (read(i) != Label.NONE && style == ownStyle && (own == 0 || counts(own + 1) || counts(other + 1))) {
                return Listed.YES;
            }
        }
        return couldStart ? Listed.FIRST : Listed.NO;
    }

    /** Whether labels before this one count up to it, from one that opens a line or a sentence. */
    private boolean followsNeighbour(int start) {
        if (read(start) == Label.NONE || value == 1) {
            return false;
        }
        int ownStyle = style;
        int wanted = value - 1;
        int otherWanted = otherValue - 1;
        boolean needsLine = kind == Label.BARE || (kind == Label.INITIAL && opensLine(start))
                || (value == 0 && !isBullet(window.at(start)));
        int found = 0;
        // Inside a line, a neighbour is sought by the sign that it shares with this label.
        char sign = needsLine ? 0 : value == 0 ? window.at(start) : window.before(end);
        for (int i = earlier(start, sign); i >= 0; i = earlier(i, sign)) {
            if (read(i) == Label.NONE || style != ownStyle || end > start
                    || !(wanted < 0 || counts(wanted) || counts(otherWanted))) {
                continue;
            }
            found++;
            if (opensLine(i) || followsMark(i)) {
                return true;
            }
            wanted = Math.max(value - 1, wanted < 0 ? -1 : 0);
            otherWanted = otherValue - 1;
        }
        // Items may be too long for the first to be in reach.
        return found > 1 && wanted > 0;
    }

    /** Whether the label at the position, inside a line, carries a list on. */
    boolean runsOn(int start) {
        return followsNeighbour(start) && !isRepeatedBelow(start);
    }

    /** Whether the next line opens with the same label, so that this one only refers to it. */
    private boolean isRepeatedBelow(int start) {
        read(start);
        int ownStyle = style;
        int own = value;
        return own > 0 && read(window.skip(window.lineEnd(start), Chars.SPACE)) != Label.NONE && style == ownStyle
                && value == own;
    }

    boolean opensLine(int start) {
        return window.startsLine(window.skipBlanksBack(start));
    }

    boolean followsMark(int start) {
        int before = window.skipBlanksBack(start);
        return before < start && (Chars.is(window.before(before), Chars.TERMINAL) || window.before(before) == ':');
    }

    public static boolean isBullet(char c) {
        return c > 0x2000 && (c == '⁃' || Chars.sign(c) == Sign.BULLET);
    }

    private boolean counts(int number) {
        return value == number || otherValue == number;
    }

    /** The start of the last token before the position that has the sign; with 0, of the last line. Or else -1. */
    private int earlier(int position, char sign) {
        if (sign != 0) {
            int found = window.lastIndexOf(sign, position);
            return found < 0 ? -1 : startAround(found);
        }
        int lineEnd = window.skipBack(position, Chars.SPACE);
        int lineStart = window.lineStart(lineEnd);
        return lineEnd > window.floor() && window.startsLine(lineStart) ? window.skipBlanks(lineStart) : -1;
    }

    private Label afterBullet(int start, char bullet) {
        int next = window.skipBlanks(start + 1);
        if (bullet == '*' && next == start + 1) {
            return note(start);
        }
        Label counted = isBullet(bullet) && next <= start + 2 ? counter(next) : Label.NONE;
        if (counted != Label.NONE && counted != Label.BARE && counted != Label.OUTLINE && counted != Label.INITIAL) {
            style = style * 31 + bullet;
            return counted;
        }
        boolean tight = bullet != '*' && bullet != '+' && bullet != '·';
        boolean apart = endsToken(start + 1) || isBullet(bullet)
                || (tight && Chars.is(window.at(next), Chars.LETTER | Chars.IDEOGRAPH));
        return found(apart ? isBullet(bullet) ? Label.BULLET : Label.DASH : Label.NONE, start + 1, bullet);
    }

    private Label section(int start) {
        int digits = window.skipBlanks(start + 1);
        if (!Chars.is(window.at(digits), Chars.DIGIT)) {
            return Label.NONE;
        }
        int stop = window.skip(digits, Chars.DIGIT | Chars.LOWER);
        stop += window.at(stop) == '.' ? 1 : 0;
        return found(endsToken(stop) ? Label.SECTION : Label.NONE, stop, '§');
    }

    /** {@code [7]}, {@code [Note 2]}, {@code *562} or {@code #32}. */
    private Label note(int start) {
        int stop = window.skip(start + 1, Chars.DIGIT);
        boolean whole = stop > start + 1;
        if (window.at(start) == '[') {
            for (stop = start + 1; stop < start + LONGEST_NOTE && window.at(stop) != ']'; stop++) {
                whole |= Chars.is(window.at(stop), Chars.DIGIT) || window.at(stop) == '*';
            }
            whole &= window.at(stop++) == ']';
        }
        stop = afterDash(stop);
        return found(whole && endsToken(stop) ? Label.NOTE : Label.NONE, stop, window.at(start));
    }

    private Label found(Label label, int labelEnd, char sign) {
        end = labelEnd;
        style = sign;
        value = 0;
        otherValue = 0;
        return label;
    }

    private Label counter(int start) {
        boolean opened = window.at(start) == '(' || window.at(start) == '（';
        Label body = body(opened ? start + 1 : start);
        if (body == Label.NONE) {
            return opened && window.at(start + 1) == '*' && window.at(window.skip(start + 2, Chars.DIGIT)) == ')'
                    ? found(Label.NOTE, window.skip(start + 2, Chars.DIGIT) + 1, '*') : Label.NONE;
        }
        int i = end;
        boolean period = window.at(i) == '.' || window.at(i) == '．' || window.at(i) == '、';
        i += period ? 1 : 0;
        boolean ordinal = window.at(i) == 'º' || window.at(i) == '°' || window.at(i) == 'ª';
        i += ordinal ? 1 : 0;
        boolean closed = window.at(i) == ')' || window.at(i) == '）';
        i += closed ? 1 : 0;
        end = period || closed ? afterDash(i) : i;
        boolean wide = window.before(end) > 0x3000 && (period || closed) && !Chars.is(window.at(end), Chars.DIGIT);
        if ((opened && !closed) || !(endsToken(end) || end > i || wide)) {
            return Label.NONE;
        }
        style = style << 4 | (opened ? 8 : 0) | (period ? 4 : 0) | (ordinal ? 2 : 0) | (closed ? 1 : 0);
        if (closed || end > i) {
            return Label.BRACKETED;
        }
        boolean bare = body == Label.NUMBER || ((body == Label.ROMAN || body == Label.INITIAL)
                && "IVX".indexOf(window.at(start)) >= 0);
        return period || ordinal || body == Label.OUTLINE ? body : bare ? Label.BARE : Label.NONE;
    }

    /** Reads what counts in a label, and sets the end, the style and the values by that alone. */
    private Label body(int start) {
        char c = window.at(start);
        if (Chars.is(c, Chars.DIGIT)) {
            return digits(start);
        }
        end = window.skip(start, Chars.LOWER | Chars.UPPER);
        style = Chars.of(c) & Chars.LETTER;
        if (end == start) {
            value = NUMERALS.indexOf(c) + 1;
            otherValue = value;
            end = start + 1;
            return value > 0 && !endsToken(end) ? Label.NUMBER : Label.NONE;
        }
        otherValue = end - start <= LONGEST_ROMAN ? roman(start, end) : 0;
        boolean doubled = end == start + 2 && window.at(start + 1) == c && window.at(end) == ')';
        if (end > start + 1 && (otherValue > 0 || !doubled)) {
            value = otherValue;
            return value > 0 ? Label.ROMAN : Label.NONE;
        }
        char lower = Character.toLowerCase(c);
        value = lower - (lower >= 'а' ? 'а' : lower >= 'α' ? 'α' : 'a') + 1;
        otherValue = otherValue == 0 || lower == 'l' ? value : otherValue;
        return Chars.is(c, Chars.UPPER) ? Label.INITIAL : Label.LETTER;
    }

    private Label digits(int start) {
        int parts = 0;
        end = start - 1;
        do {
            int from = end + 1;
            end = window.skip(from, Chars.DIGIT);
            if (end - from > LONGEST_NUMBER || ++parts > LONGEST_ROMAN) {
                return Label.NONE;
            }
            value = 0;
            for (int i = from; i < end; i++) {
                value = value * 10 + Math.max(0, Character.digit(window.at(i), 10));
            }
        } while (window.at(end) == '.' && Chars.is(window.at(end + 1), Chars.DIGIT));
        // Zero is kept for what does not count.
        value = value == 0 ? Integer.MAX_VALUE - 1 : value;
        otherValue = value;
        style = Chars.DIGIT * parts;
        return parts > 1 ? Label.OUTLINE : Label.NUMBER;
    }

    /** The value of a Roman numeral in one case, or 0. */
    private int roman(int from, int to) {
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
    private int afterDash(int position) {
        int dash = Window.isBlank(window.at(position)) ? position + 1 : position;
        char c = window.at(dash);
        return (c == '-' || c == '–') && (endsToken(dash + 1) || Chars.is(window.at(dash + 1), Chars.UPPER))
                ? dash + 1 : position;
    }

    private boolean endsToken(int position) {
        return Chars.isSpace(window.at(position)) || window.at(position) == Window.EDGE;
    }
}
