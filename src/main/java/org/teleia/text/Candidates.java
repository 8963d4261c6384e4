package org.teleia.text;

import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** The initial annotator in its plain form: every candidate of a text that is in memory. */
public final class Candidates {
    private Candidates() {}

    /** Visits the candidates in order. The visitor must not keep the object that it is given. */
    public static void forEach(Text text, Marks marks, Consumer<Candidate> visitor) {
        forEach(text, 0, text.limit, marks::contains, visitor);
    }

    /** Visits the candidates whose last mark is accepted and lies in {@code [from, to)}. */
    public static void forEach(Text text, int from, int to, IntPredicate isMark, Consumer<Candidate> visitor) {
        Candidate candidate = new Candidate();
        for (int i = from; i < to; i++) {
            char c = text.chars[i];
            if ((Chars.is(c, Chars.ALPHANUMERIC | Chars.SPACE) && !Character.isHighSurrogate(c))
                    || !isMark.test(Character.codePointAt(text.chars, i, text.limit))) {
                continue;
            }
            if (candidate.moveTo(text, i)) {
                visitor.accept(candidate);
            }
        }
    }

    /** The last character of the run of marks that ends the sentence, or -1 for one without, such as a headline. */
    public static int finalMark(String sentence, IntPredicate isMark) {
        int from = Math.max(0, sentence.length() - 2 * Window.REACH);
        Text tail = Text.of(sentence.substring(from));
        Candidate candidate = new Candidate();
        for (int i = tail.limit - 1; i >= Math.max(0, tail.limit - Window.REACH); i--) {
            int c = Character.codePointAt(tail.chars, i, tail.limit);
            if (!Character.isLetterOrDigit(c) && isMark.test(c) && candidate.moveTo(tail, i)) {
                return candidate.end() == tail.limit ? Marks.canonical(c) : -1;
            }
        }
        return -1;
    }
}
