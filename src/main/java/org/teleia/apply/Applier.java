package org.teleia.apply;

import org.teleia.rules.RuleSet;
import org.teleia.text.Candidate;
import org.teleia.text.Chars;
import org.teleia.text.Lines;
import org.teleia.text.Marks;
import org.teleia.text.Text;
import org.teleia.text.Window;

/** Applies a rule set: scans for marks and line breaks with one table, and decides each from compiled masks. */
public final class Applier implements Engine {
    private final Marks marks;
    private final Decider decider;
    private final Stops stops;

    public Applier(RuleSet rules) {
        marks = rules.marks();
        decider = new Decider(rules);
        stops = new Stops(marks);
    }

    @Override
    public Finder finder(Lines lines) {
        return new Scan(lines);
    }

    @Override
    public int context() {
        return Window.REACH;
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    private final class Scan implements Finder {
        private final Lines lines;
        private final Candidate candidate = new Candidate();
        private final Window window = new Window();

        Scan(Lines lines) {
            this.lines = lines;
        }

        @Override
        public int find(Text text, int from, int to, IntList breaks) {
            for (int i = stops.next(text.chars, from, to); i < to; i = stops.next(text.chars, i + 1, to)) {
                boolean judged = Chars.is(text.chars[i], Chars.NEWLINE)
                        ? judgeLine(text, i, breaks) : judgeMark(text, i, breaks);
                if (!judged) {
                    return i;
                }
            }
            return to;
        }

        private boolean judgeLine(Text text, int position, IntList breaks) {
            window.centre(text, position);
            if (lines.breaksAt(window, position) && !window.starved()) {
                breaks.add(position);
            }
            return !window.starved();
        }

        private boolean judgeMark(Text text, int position, IntList breaks) {
            if (Character.isHighSurrogate(text.chars[position])) {
                if (position + 1 == text.limit) {
                    return text.complete;
                }
                if (!marks.contains(Character.codePointAt(text.chars, position))) {
                    return true;
                }
            }
            boolean found = candidate.moveTo(text, position);
            boolean boundary = found && decider.isBoundary(candidate);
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
                window.centre(text, i);
                if (Chars.is(text.chars[i], Chars.NEWLINE) && lines.breaksAt(window, i) && !window.starved()) {
                    return true;
                }
            }
            return false;
        }
    }
}
