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
    private static final String NEWLINES = "\n\u000b\f\r\u0085\u2028\u2029";

    private final Marks marks;
    private final Decider decider;
    /** The line breaks, and the first unit of each mark. */
    private final boolean[] stops = new boolean[Character.MAX_VALUE + 1];

    public Applier(RuleSet rules) {
        marks = rules.marks();
        decider = new Decider(rules);
        for (int c = marks.next(0); c >= 0; c = marks.next(c + 1)) {
            stops[Character.toChars(c)[0]] = true;
        }
        for (int i = 0; i < NEWLINES.length(); i++) {
            stops[NEWLINES.charAt(i)] = true;
        }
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
            for (int i = nextStop(text.chars, from, to); i < to; i = nextStop(text.chars, i + 1, to)) {
                boolean judged = Chars.is(text.chars[i], Chars.NEWLINE)
                        ? judgeLine(text, i, breaks) : judgeMark(text, i, breaks);
                if (!judged) {
                    return i;
                }
            }
            return to;
        }

        private int nextStop(char[] chars, int from, int to) {
            boolean[] table = stops;
            for (int i = from; i < to; i++) {
                if (table[chars[i]]) {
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
