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
    private final MarkSet marks;
    private final boolean[] stops;
    private final Candidate candidate = new Candidate();

    public InitialAnnotator(MarkSet marks) {
        this.marks = marks;
        this.stops = marks.stops();
    }

    /** Visits the candidates of a whole text in order. The visitor must not keep the object that it is given. */
    public void forEach(Text text, Consumer<Candidate> visitor) {
        forEach(text, 0, text.limit, visitor);
    }

    /** Visits those whose last mark lies in {@code [from, to)}. */
    public void forEach(Text text, int from, int to, Consumer<Candidate> visitor) {
        for (int i = nextStop(text, from, to); i < to; i = nextStop(text, i + 1, to)) {
            if (moveTo(text, i)) {
                visitor.accept(candidate);
            }
        }
    }

    /** The first line break or possible mark in {@code [from, to)}, or {@code to}. */
    @SuppressWarnings("ShortCircuitBoolean")
    public int nextStop(Text text, int from, int to) {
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
        return candidate.moveTo(text, position, marks);
    }

    public Candidate candidate() {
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
                return candidate.end() == tail.limit ? MarkSet.canonical(Character.codePointAt(tail.chars, i)) : -1;
            }
        }
        return -1;
    }

    /** The candidate at a period between two texts, which shows how their words are read; null if there is none. */
    public static @Nullable Environment between(String before, String after) {
        InitialAnnotator annotator = new InitialAnnotator(MarkSet.COMMON);
        return annotator.moveTo(Text.of(before + ". " + after), before.length())
                ? Environment.of(annotator.candidate) : null;
    }
}
