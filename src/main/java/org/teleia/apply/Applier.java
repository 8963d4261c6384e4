package org.teleia.apply;

import org.jspecify.annotations.Nullable;
import org.teleia.rules.RuleSet;
import org.teleia.text.Chars;
import org.teleia.text.Lines;
import org.teleia.text.Marks;
import org.teleia.text.PlainCandidate;
import org.teleia.text.Text;
import org.teleia.text.Window;

/** Applies a rule set: scans for marks and line breaks with one table, and decides each from compiled masks. */
public final class Applier implements Engine {
    private final Marks marks;
    private final Decider decider;
    private final PlainDecider plain;
    private final Stops stops;

    public Applier(RuleSet rules) {
        marks = rules.marks();
        decider = new Decider(rules);
        plain = new PlainDecider(decider);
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
        private @Nullable Judge judge;

        Scan(Lines lines) {
            this.lines = lines;
        }

        @Override
        public int find(Text text, int from, int to, IntList breaks) {
            int i = stops.next(text.chars, from, to);
            while (i < to && decide(text, i, breaks)) {
                i = stops.next(text.chars, i + 1, to);
            }
            return i;
        }

        private static boolean endsText(Text text, int mark) {
            return text.complete && (mark + 1 == text.limit
                    || (mark + 2 == text.limit && "”\"」)".indexOf(text.chars[mark + 1]) >= 0
                            && !Chars.isSpace(text.chars[mark])));
        }

        /** Returns false if the stop cannot be decided until more text has arrived. */
        private boolean decide(Text text, int position, IntList breaks) {
            int boundary = plain.decide(text.chars, position, text.limit);
            if (boundary > 0) {
                breaks.add(boundary);
            }
            // The text's end ends its last sentence anyway, so most short texts need no judge at all.
            if (boundary != PlainCandidate.UNKNOWN || endsText(text, position)) {
                return true;
            }
            judge = judge == null ? new Judge(marks, decider, lines) : judge;
            return judge.decide(text, position, breaks);
        }
    }
}
