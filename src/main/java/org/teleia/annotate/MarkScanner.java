package org.teleia.annotate;

import org.teleia.text.Chars;
import org.teleia.text.Newlines;
import org.teleia.text.Text;

/** Runs through a text to the next character that may show a candidate of one set of marks. Immutable. */
final class MarkScanner {
    // The kinds of candidate that a character may show, in the order in which they are visited.
    static final int LINE = 1;
    static final int ITEM = 1 << 1;
    static final int LABEL = 1 << 2;
    static final int ASIDE = 1 << 3;
    static final int SPACE = 1 << 4;
    static final int PUNCTUATION = 1 << 5;
    /** Shows no candidate itself, but a label may follow. */
    private static final int BEFORE_LABEL = 1 << 6;

    /** For each UTF-16 unit, the kinds at which the scan stops. It stops at every line break. */
    private final byte[] kinds = new byte[Character.MAX_VALUE + 1];
    private final boolean seeksLabels;

    MarkScanner(MarkSet marks) {
        seeksLabels = marks.has(Mark.LABEL) && !marks.has(Mark.SPACE);
        for (int c = marks.next(0); c >= 0; c = marks.next(c + 1)) {
            add(Character.toString(c), PUNCTUATION);
        }
        String stops = marks.hasAllStops() ? Chars.TERMINALS + Chars.RARE_STOPS : "";
        for (int i = 0; i < stops.length(); i++) {
            if (Chars.isStop(stops.codePointAt(i))) {
                kinds[stops.charAt(i)] |= PUNCTUATION;
            }
        }
        add(Newlines.CHARACTERS, LINE);
        add(marks.has(Mark.ITEM) ? ListLabel.FIRST_SIGNS : "", ITEM);
        add(marks.has(Mark.ASIDE) ? ")]" : "", ASIDE);
        add(marks.has(Mark.SPACE) ? Chars.BLANKS + Newlines.CHARACTERS : "", SPACE);
        if (marks.has(Mark.LABEL)) {
            add(seeksLabels ? "\t" : Chars.BLANKS, LABEL);
            add(":" + Chars.TERMINALS, BEFORE_LABEL);
        }
    }

    private void add(String characters, int kind) {
        for (int i = 0; i < characters.length(); i = characters.offsetByCodePoints(i, 1)) {
            kinds[characters.charAt(i)] |= (byte) kind;
        }
    }

    /** The kinds of candidate that may be shown by a character at which {@link #next} has stopped. */
    int kindsAt(Text text, int position) {
        int own = kinds[text.chars[position]];
        if ((own & ITEM) != 0 && !ListLabel.mayHaveFirstSignAt(text, position)) {
            return own & ~(ITEM | BEFORE_LABEL);
        }
        return own == 0 ? LABEL : own & ~BEFORE_LABEL;
    }

    /** The first position in {@code [from, to)} that may show a candidate; or else {@code to} or beyond. */
    int next(char[] chars, int from, int to) {
        int i = from;
        // A label opens a line or a sentence, so only the spaces before its first word can end one.
        for (; seeksLabels && i < to && kinds[chars[i]] == 0; i++) {
            char before = i > 0 ? chars[i - 1] : ' ';
            if (Chars.isSpace(chars[i])) {
                if (!Chars.is(before, Chars.SPACE | Chars.TERMINAL)) {
                    return i;
                }
            } else if ((before == ' ' || kinds[before] != 0) && i + 1 < to
                    && ListLabel.startWord(chars[i], chars[i + 1]) && !mayBeInNote(chars, i)) {
                break;
            }
        }
        return scan(chars, i, to);
    }

    /** A label such as {@code [ Note 1 ]} holds a word. */
    private static boolean mayBeInNote(char[] chars, int position) {
        for (int i = Math.max(0, position - ListLabel.LONGEST); i < position; i++) {
            if (chars[i] == '[') {
                return true;
            }
        }
        return false;
    }

    private int scan(char[] chars, int from, int to) {
        byte[] table = kinds;
        if (table.length <= Character.MAX_VALUE) {
            // It never is; but knowing that, the compiler drops a bounds check for each character.
            throw new IllegalStateException();
        }
        int i = from;
        while (i < to && table[chars[i]] == 0) {
            i++;
        }
        return i;
    }
}
