package org.teleia.annotate;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.text.Chars;
import org.teleia.text.Text;
import org.teleia.text.Window;

/**
 * The paper's first step: finds each candidate, and so calls it a boundary until a rule says otherwise. Learning and
 * applying both start here. Not thread-safe.
 */
public final class InitialAnnotator {
    /** A label that is longer shows no candidate. */
    static final int LONGEST_LABEL = 16;

    private final MarkSet marks;
    private final boolean[] stops;
    private final boolean findsLabels;
    private final boolean seesLines;
    /** Made when first needed, which a short text often spares. */
    private @Nullable Candidate candidate;

    public InitialAnnotator(MarkSet marks) {
        this(marks, true);
    }

    /** One that does not see lines takes each line break for a space. */
    public InitialAnnotator(MarkSet marks, boolean seesLines) {
        this.seesLines = seesLines;
        this.findsLabels = marks.has(Mark.LABEL) && !marks.has(Mark.SPACE);
        this.marks = marks;
        this.stops = marks.stops();
    }

    /** Visits the candidates of a whole text in order. The visitor must not keep the object that it is given. */
    public void forEach(Text text, Consumer<Candidate> visitor) {
        forEach(text, 0, text.limit, visitor);
    }

    /** Visits those that are found by a character in {@code [from, to)}: for punctuation, by the last mark. */
    public void forEach(Text text, int from, int to, Consumer<Candidate> visitor) {
        for (int i = nextStop(text, from, to); i < to; i = nextStop(text, i + 1, to)) {
            for (Mark gap : Mark.GAPS) {
                if (mayShow(text, i, gap) && moveToGap(text, i, gap)) {
                    visitor.accept(candidate());
                }
            }
            if (moveTo(text, i)) {
                visitor.accept(candidate());
            }
        }
    }

    /** The first line break in {@code [from, to)}, or character that may show a candidate; or else {@code to}. */
    public int nextStop(Text text, int from, int to) {
        int stop = scan(text, from, to);
        return findsLabels ? spaceNearStart(text.chars, from, stop) : stop;
    }

    /** The first space soon after a line break, a mark or a colon. Sparing the others keeps rules for labels fast. */
    private static int spaceNearStart(char[] chars, int from, int stop) {
        int visible = 0;
        for (int i = from; i > Math.max(0, from - Window.REACH)
                && !Chars.is(chars[i - 1], Chars.NEWLINE | Chars.TERMINAL)
                && chars[i - 1] != ':' && visible <= LONGEST_LABEL; i--) {
            visible += Chars.isSpace(chars[i - 1]) ? 0 : 1;
        }
        for (int i = from; i < stop && visible <= LONGEST_LABEL; i++) {
            if (!Chars.isSpace(chars[i])) {
                visible++;
            } else if (i > 0 && !Chars.isSpace(chars[i - 1])) {
                return i;
            }
        }
        return stop;
    }

    @SuppressWarnings("ShortCircuitBoolean")
    private int scan(Text text, int from, int to) {
        char[] chars = text.chars;
        boolean[] table = stops;
        // The mask lets the compiler drop a bounds check, and testing eight at once spares seven branches.
        int mask = table.length - 1;
        int i = from;
        while (i < to - 7 && !(table[chars[i] & mask] | table[chars[i + 1] & mask] | table[chars[i + 2] & mask]
                | table[chars[i + 3] & mask] | table[chars[i + 4] & mask] | table[chars[i + 5] & mask]
                | table[chars[i + 6] & mask] | table[chars[i + 7] & mask])) {
            i += 8;
        }
        while (i < to && !table[chars[i]]) {
            i++;
        }
        return i;
    }

    /** Tells whether a candidate's last mark stands at the position; if so, {@link #candidate()} is there. */
    public boolean moveTo(Text text, int position) {
        return candidate().moveTo(text, position, marks);
    }

    /** A quick test that rules out nearly all places at which {@link #moveToGap} would find nothing. */
    public boolean mayShow(Text text, int position, Mark gap) {
        char c = text.chars[position];
        if (!marks.has(gap)) {
            return false;
        }
        if (gap.equals(Mark.ITEM)) {
            return (c == '.' || c == ')') ? mayEndCounter(text.chars, position) : Labels.isBullet(c);
        }
        return gap.equals(Mark.ASIDE) ? c == ')' || c == ']' : Chars.isSpace(c);
    }

    /** Whether a digit, a single letter or two letters of a Roman numeral stand before the position. */
    private static boolean mayEndCounter(char[] chars, int position) {
        if (position < 2) {
            return false;
        }
        char last = chars[position - 1];
        char before = chars[position - 2];
        if (position >= 4 && isDigit(last) && isDigit(before) && isDigit(chars[position - 3])
                && isDigit(chars[position - 4])) {
            // A year is too long for a label.
            return false;
        }
        return (before <= '9' && before != '.') || (before >= 0xA0 && Chars.is(before, Chars.SPACE | Chars.DIGIT))
                || (Labels.isRoman(last) && Labels.isRoman(before));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Tells whether the character shows a candidate of this kind of whitespace; if so, that is the candidate. */
    public boolean moveToGap(Text text, int position, Mark gap) {
        return candidate().moveToGap(text, position, gap);
    }

    public Candidate candidate() {
        if (candidate == null) {
            candidate = new Candidate(marks, seesLines);
        }
        return candidate;
    }

    /** The last character of the run of marks that ends the sentence, or -1 for one without, such as a headline. */
    public int finalMark(String sentence) {
        char last = sentence.charAt(sentence.length() - 1);
        if (Chars.is(last, Chars.TERMINAL)) {
            return marks.contains(last) ? last : -1;
        }
        Text tail = Text.of(sentence.substring(Math.max(0, sentence.length() - 2 * Window.REACH)));
        for (int i = tail.limit - 1; i >= Math.max(0, tail.limit - Window.REACH); i--) {
            if (stops[tail.chars[i]] && moveTo(tail, i)) {
                return candidate().end() == tail.limit ? MarkSet.canonical(Character.codePointAt(tail.chars, i)) : -1;
            }
        }
        return -1;
    }

    /** The candidate at a period between two texts, which shows how their words are read; null if there is none. */
    public static @Nullable Environment between(String before, String after) {
        InitialAnnotator annotator = new InitialAnnotator(MarkSet.COMMON);
        return annotator.moveTo(Text.of(before + ". " + after), before.length())
                ? Environment.of(annotator.candidate()) : null;
    }
}
