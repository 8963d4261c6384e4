package org.teleia.apply;

import org.teleia.annotate.Candidate;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.LinePolicy;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.RuleSet;
import org.teleia.text.Chars;
import org.teleia.text.Text;
import org.teleia.text.Window;

/**
 * The paper's last step: at each of the initial annotator's candidates, leaves a boundary or none, as running the
 * remove and insert rules in order would. Immutable and thread-safe.
 */
public final class Applier implements CompiledRules {
    private final MarkSet marks;
    private final DecisionGraph graph;

    public Applier(RuleSet rules) {
        marks = rules.marks();
        graph = new DecisionGraph(rules);
    }

    @Override
    public Scan scan(LinePolicy lines) {
        return new Pass(lines);
    }

    @Override
    public int context() {
        return Window.REACH;
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    private final class Pass implements Scan {
        private final InitialAnnotator annotator = new InitialAnnotator(marks);
        private final Window window = new Window();
        private final LinePolicy lines;

        Pass(LinePolicy lines) {
            this.lines = lines;
        }

        @Override
        public int find(Text text, int from, int to, IntList breaks) {
            int i = annotator.nextStop(text, from, to);
            while (i < to && (Chars.is(text.chars[i], Chars.NEWLINE)
                    ? decideLineBreak(text, i, breaks) : decideMark(text, i, breaks))) {
                i = annotator.nextStop(text, i + 1, to);
            }
            return i;
        }

        /** Adds the break that the mark makes, if any. Returns false if that takes more text than has arrived. */
        private boolean decideMark(Text text, int position, IntList breaks) {
            if (text.complete && position + 1 == text.limit) {
                // The text's end ends its last sentence anyway, which spares a short text much of its work.
                return true;
            }
            Candidate candidate = annotator.candidate();
            boolean found = annotator.moveTo(text, position);
            boolean boundary = found && graph.isBoundary(candidate);
            if (candidate.starved()) {
                return found && lineEndsSentence(text, candidate.end());
            }
            if (boundary) {
                breaks.add(candidate.end());
            }
            return true;
        }

        private boolean decideLineBreak(Text text, int position, IntList breaks) {
            if (lineBreaksAt(text, position)) {
                breaks.add(position);
            }
            return !window.starved();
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
}
