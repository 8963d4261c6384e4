package org.teleia.apply;

import org.teleia.annotate.Candidate;
import org.teleia.annotate.Glance;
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
    /** Those that hold when the user has said what line breaks do. */
    private final MarkSet marksWithinLines;
    private final DecisionGraph graph;
    private final Verdicts acrossLines = new Verdicts();
    private final Verdicts withinLines = new Verdicts();

    public Applier(RuleSet rules) {
        marks = rules.marks();
        marksWithinLines = marks.with(Mark.LINE, false);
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
        private final InitialAnnotator annotator;
        private final Window window = new Window();
        private final Glance glance = new Glance(graph.namedWords());
        private final Verdicts verdicts;
        private final LinePolicy lines;
        private final boolean rulesDecideLines;
        private final boolean hasInnerSpaces = marks.has(Mark.SPACE) || marks.has(Mark.LABEL);

        Pass(LinePolicy lines) {
            this.lines = lines;
            this.rulesDecideLines = lines == LinePolicy.RULES && marks.has(Mark.LINE);
            this.verdicts = lines == LinePolicy.RULES ? acrossLines : withinLines;
            this.annotator = new InitialAnnotator(lines == LinePolicy.RULES ? marks : marksWithinLines,
                    lines == LinePolicy.RULES);
        }

        @Override
        public int find(Text text, int from, int to, IntList breaks) {
            int i = annotator.nextStop(text, from, to);
            while (i < to && decide(text, i, breaks)) {
                i = annotator.nextStop(text, i + 1, to);
            }
            return i;
        }

        private boolean decide(Text text, int position, IntList breaks) {
            char c = text.chars[position];
            if (Chars.isSpace(c)) {
                return decideWhitespace(text, position, breaks);
            }
            if (annotator.mayShow(text, position, Mark.ITEM) && !decideGap(text, position, Mark.ITEM, breaks)) {
                return false;
            }
            return (c == ')' || c == ']') ? decideGap(text, position, Mark.ASIDE, breaks)
                    : decideAtAGlance(text, position, breaks) || decideMark(text, position, breaks);
        }

        /** Returns false if that takes a closer look. */
        private boolean decideAtAGlance(Text text, int position, IntList breaks) {
            if (!glance.moveTo(text.chars, position, text.limit)) {
                return false;
            }
            Verdicts.Verdict verdict = verdicts.of(glance);
            if (verdict == null) {
                remember(glance.seen(text.chars, position), position);
                return false;
            }
            if (verdict.boundary() > 0) {
                breaks.add(position + verdict.boundary());
                return true;
            }
            Step reached = verdict.reached();
            Candidate.Outline outline = verdict.outline();
            if (reached == null || outline == null) {
                return reached != null;
            }
            Candidate candidate = annotator.candidate();
            candidate.moveTo(text, position, outline);
            if (graph.isBoundary(candidate, reached) && !candidate.starved()) {
                breaks.add(candidate.end());
            }
            return !candidate.starved();
        }

        private void remember(Text seen, int position) {
            Candidate candidate = annotator.candidate();
            Step step = annotator.moveTo(seen, position) ? graph.atAGlance(candidate, glance) : Step.NO_BOUNDARY;
            if (candidate.starved() || candidate.hasOddCloser() || !graph.mayBeKept(step)) {
                verdicts.put(glance, null, null, 0);
            } else if (step.feature != null) {
                verdicts.put(glance, step, candidate.outline(position), 0);
            } else {
                verdicts.put(glance, step, null, step.otherwise ? candidate.end() - position : 0);
            }
        }

        private boolean decideWhitespace(Text text, int position, IntList breaks) {
            if (breaks.endsWith(position) && rulesDecideLines) {
                // A mark has just ended a sentence here, as at the end of most lines.
                return true;
            }
            if (hasInnerSpaces && !(decideGap(text, position, Mark.LABEL, breaks)
                    && decideGap(text, position, Mark.SPACE, breaks))) {
                return false;
            }
            return !Window.isNewline(text.chars[position]) || (rulesDecideLines
                    ? decideGap(text, position, Mark.LINE, breaks) : decideLineBreak(text, position, breaks));
        }

        /** Like {@link #decideMark}, for the whitespace of this kind that the character may show. */
        private boolean decideGap(Text text, int position, Mark kind, IntList breaks) {
            if (!annotator.mayShow(text, position, kind)) {
                return true;
            }
            Candidate candidate = annotator.candidate();
            boolean found = annotator.moveToGap(text, position, kind);
            boolean boundary = found && graph.isBoundary(candidate);
            if (candidate.starved()) {
                int end = candidate.end();
                if (!found || !lineEndsSentence(text, end)) {
                    return false;
                }
                breaks.add(end);
            } else if (boundary) {
                breaks.add(candidate.end());
            }
            return true;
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
            if (rulesDecideLines) {
                return annotator.moveToGap(text, position, Mark.LINE)
                        && graph.endsAtAnyBlankLine(annotator.candidate());
            }
            window.centre(text, position);
            return lines.breaksAt(window, position) && !window.starved();
        }
    }
}
