package org.teleia.apply;

import org.teleia.text.Candidate;
import org.teleia.text.Chars;
import org.teleia.text.Lines;
import org.teleia.text.Marks;
import org.teleia.text.Text;
import org.teleia.text.Window;

/** Decides any mark or line break of one text, however hard. Not thread-safe. */
final class Judge {
    private final Marks marks;
    private final Decider decider;
    private final Lines lines;
    private final Candidate candidate = new Candidate();
    private final Window window = new Window();

    Judge(Marks marks, Decider decider, Lines lines) {
        this.marks = marks;
        this.decider = decider;
        this.lines = lines;
    }

    /** Adds the break that the stop at the position makes, if any. Returns false if that takes more text. */
    boolean decide(Text text, int position, IntList breaks) {
        if (!Chars.is(text.chars[position], Chars.NEWLINE)) {
            return decideMark(text, position, breaks);
        }
        if (lineBreaksAt(text, position)) {
            breaks.add(position);
        }
        return !window.starved();
    }

    private boolean decideMark(Text text, int position, IntList breaks) {
        if (Character.isHighSurrogate(text.chars[position])) {
            if (position + 1 == text.limit) {
                return text.complete;
            }
            if (!marks.contains(Character.codePointAt(text.chars, position))) {
                return true;
            }
        }
        boolean found = candidate.moveTo(text, position);
        boolean boundary = found && decider.isBoundary(candidate, text.chars);
        if (candidate.starved()) {
            return found && lineEndsSentence(text, candidate.end());
        }
        if (boundary) {
            breaks.add(candidate.end());
        }
        return true;
    }

    /** If it does, a pipe need not wait for the next word. */
    private boolean lineEndsSentence(Text text, int end) {
        for (int i = end; i < text.limit && Chars.isSpace(text.chars[i]); i++) {
            if (Chars.is(text.chars[i], Chars.NEWLINE) && lineBreaksAt(text, i)) {
                return true;
            }
        }
        return false;
    }

    private boolean lineBreaksAt(Text text, int position) {
        window.centre(text, position);
        return lines.breaksAt(window, position) && !window.starved();
    }
}
