package org.teleia.apply;

import org.teleia.annotate.Candidate;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.LinePolicy;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.RuleSet;
import org.teleia.text.Chars;
import org.teleia.text.IntList;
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
        return new CandidateScan(lines);
    }

    @Override
    public int context() {
        return Window.REACH;
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    private final class CandidateScan implements Scan {
        private final InitialAnnotator annotator;
        private final LinePolicy lines;
        private final boolean rulesDecideLines;

        CandidateScan(LinePolicy lines) {
            this.annotator = new InitialAnnotator(marks, lines);
            this.lines = lines;
            this.rulesDecideLines = lines.leavesToRules(marks);
        }

        @Override
        public int find(Text text, int from, int to, IntList breaks) {
            annotator.start(text, from, to);
            annotator.leaveOutLastMark();
            Candidate candidate = annotator.candidate();
            while (decideUntilInDoubt(breaks)) {
                boolean boundary = !candidate.needsMoreText() && annotator.isConfirmed();
                int end = candidate.end();
                boolean moved = boundary && annotator.moveToOtherEnd() && graph.isBoundary(candidate);
                if (candidate.needsMoreText() && !lineEndsSentence(text, end)) {
                    break;
                }
                if (boundary || candidate.needsMoreText()) {
                    breaks.add(moved ? candidate.end() : end);
                }
            }
            return text.complete ? to : annotator.position();
        }

        /**
         * The hot loop. Returns true at a candidate that takes more text than has arrived, or at a boundary that is
         * still to be confirmed or may move; and false if there is no further one.
         */
        private boolean decideUntilInDoubt(IntList breaks) {
            Candidate candidate = annotator.candidate();
            while (annotator.next()) {
                boolean byRules = rulesDecideLines || candidate.mark() != Mark.LINE.codePoint();
                boolean boundary = byRules ? graph.isBoundary(candidate) : candidate.isEndedBy(lines);
                if (candidate.needsMoreText() || (boundary
                        && (annotator.needsConfirming() || annotator.mayHaveOtherEnd()))) {
                    return true;
                }
                if (boundary) {
                    breaks.add(candidate.end());
                    annotator.skipSpace();
                }
            }
            return false;
        }

        /** Whether a line break after this position ends a sentence whatever follows, so that a pipe need not wait. */
        private boolean lineEndsSentence(Text text, int end) {
            int spaceEnd = text.skipSpace(end, Math.min(text.limit, end + Window.REACH));
            int newline = end;
            while (newline < spaceEnd && !Chars.is(text.chars[newline], Chars.NEWLINE)) {
                newline++;
            }
            if (newline == spaceEnd) {
                return false;
            }
            if (rulesDecideLines) {
                InitialAnnotator ahead = new InitialAnnotator(marks);
                ahead.start(text, newline, newline + 1);
                return ahead.next() && ahead.candidate().mark() == Mark.LINE.codePoint()
                        && graph.endsAtAnyBlankLine(ahead.candidate());
            }
            // Whether a quote that stands alone is a closer may depend on the quotes of later lines.
            if (end > 1 && text.chars[end - 1] == '"' && Chars.isSpace(text.chars[end - 2])) {
                return false;
            }
            Window window = new Window();
            window.centre(text, newline);
            return lines.endsSentence(window, newline) && !window.needsMoreText();
        }
    }
}
