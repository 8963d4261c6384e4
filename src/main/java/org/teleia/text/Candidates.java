package org.teleia.text;

import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** The initial annotator in its plain form: every candidate of a text that is in memory. */
public final class Candidates {
    private Candidates() {}

    /** Visits the candidates in order. The visitor must not keep the object that it is given. */
    public static void forEach(Text text, Marks marks, Consumer<Candidate> visitor) {
        Candidate candidate = new Candidate();
        for (int i = 0; i < text.limit; i++) {
            if (marks.contains(Character.codePointAt(text.chars, i, text.limit)) && candidate.moveTo(text, i)) {
                visitor.accept(candidate);
            }
        }
    }

    /** The last character of the run of marks that ends the sentence, or -1 for one without, such as a headline. */
    public static int finalMark(String sentence, IntPredicate isMark) {
        char last = sentence.charAt(sentence.length() - 1);
        if (Chars.is(last, Chars.TERMINAL)) {
            return isMark.test(last) ? last : -1;
        }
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
