package org.teleia.srx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/**
 * Applies SRX rules to one text: break rules first, and exceptions only where one matches.
 *
 * <p>As in the Segment library, each break rule looks for matches of its side before the break from left to right,
 * without overlap, and starts afresh at a break that cuts through its match. So {@code [.?!]+} proposes one break
 * after {@code ?!}, not two. All rules move together, a position at a time, which lets the scan stop anywhere to wait
 * for text.
 */
final class SrxScan implements FileLayer.Scan {
    private static final int NONE = RuleMatchers.NONE;

    private record Match(int rule, int start, int end) {}

    private final SrxLayer layer;
    private final RuleMatchers matchers;
    private final @Nullable Consumer<SrxLayer.Decision> observer;
    /** For each rule, the first position at which its next match may start. */
    private final int[] resume;
    /** The matches whose ends have not been decided. */
    private final List<Match> open = new ArrayList<>();
    private int nearestEnd = NONE;
    private int position;
    /** Whether the position has been decided, so that only the matches that start there are still to be found. */
    private boolean decided;

    SrxScan(SrxLayer layer, @Nullable Consumer<SrxLayer.Decision> observer) {
        this.layer = layer;
        this.observer = observer;
        matchers = new RuleMatchers(layer);
        resume = new int[layer.rules.size()];
    }

    @Override
    public int advance(Text text, IntList breaks) {
        int limit = GuardedMatcher.arrived(text);
        try {
            while (true) {
                Prefilter.State state = skipToWork(text.chars, limit);
                if (position == limit && text.complete) {
                    return limit;
                }
                step(text, state, !text.complete && (position == limit
                        || (!state.done && limit < position + GuardedMatcher.REACH)), breaks);
                position = following(text.chars, position, limit);
                decided = false;
            }
        } catch (NeedsMoreText e) {
            return Math.min(limit, decided ? position + 1 : position);
        }
    }

    /** Moves on to the next position at which there is work, and returns what the prefilter makes of the text there. */
    private Prefilter.State skipToWork(char[] chars, int limit) {
        Prefilter prefilter = layer.breakRules;
        Prefilter.State start = prefilter.start();
        int from = position;
        while (true) {
            Prefilter.State state = start;
            int end = Math.min(limit, from + GuardedMatcher.REACH);
            int i = from;
            while (i < end && !state.done) {
                int c = chars[i];
                if (Character.isHighSurrogate(chars[i++])) {
                    c = Character.codePointAt(chars, i - 1, end);
                    i += Character.charCount(c) - 1;
                }
                state = prefilter.next(state, c);
            }
            if (state.rules.length > 0 || from >= nearestEnd || from == limit || (i == limit && !state.done)) {
                decided &= from == position;
                position = from;
                return state;
            }
            from = following(chars, from, limit);
        }
    }

    private static int following(char[] chars, int index, int limit) {
        boolean pair = Character.isHighSurrogate(chars[index]) && index + 1 < limit
                && Character.isLowSurrogate(chars[index + 1]);
        return pair ? index + 2 : index + 1;
    }

    /** When {@code unsure}, text that is yet to come may add to the rules that the state names. */
    private void step(Text text, Prefilter.State state, boolean unsure, IntList breaks) throws NeedsMoreText {
        if (!decided) {
            if (unsure && Arrays.stream(layer.breakRules.undecided(state)).anyMatch(rule -> layer.canBeEmpty[rule])) {
                throw new NeedsMoreText();
            }
            for (int rule : state.rules) {
                if (layer.canBeEmpty[rule]) {
                    tryRule(rule, text);
                }
            }
            if (nearestEnd <= position) {
                decide(text, breaks);
            }
            decided = true;
        }
        if (unsure) {
            throw new NeedsMoreText();
        }
        for (int rule : state.rules) {
            tryRule(rule, text);
        }
    }

    /** Notes the rule's match at the position, if it has one. */
    private void tryRule(int rule, Text text) throws NeedsMoreText {
        if (resume[rule] > position) {
            return;
        }
        int end = matchers.endOfBefore(rule, text, position);
        resume[rule] = Math.max(end, position + 1);
        if (end > position || (end == position && !decided)) {
            open.add(new Match(rule, position, end));
            nearestEnd = Math.min(nearestEnd, end);
        }
    }

    /** Safe to repeat after more text has come. */
    private void decide(Text text, IntList breaks) throws NeedsMoreText {
        int rule = NONE;
        for (Match match : open) {
            if (match.end == position && match.rule < rule && matchers.afterMatches(match.rule, text, position)) {
                rule = match.rule;
            }
        }
        if (rule != NONE && position > 0) {
            int exception = matchers.firstException(text, position, rule);
            if (exception == NONE) {
                restartCutMatches(text);
                breaks.add(position);
            }
            if (observer != null) {
                observer.accept(new SrxLayer.Decision(position, layer.rules.get(rule),
                        exception == NONE ? null : layer.rules.get(exception)));
            }
        }
        nearestEnd = NONE;
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).end <= position) {
                open.remove(i);
            } else {
                nearestEnd = Math.min(nearestEnd, open.get(i).end);
            }
        }
    }

    private void restartCutMatches(Text text) throws NeedsMoreText {
        for (int i = open.size() - 1; i >= 0; i--) {
            Match match = open.get(i);
            if (match.start < position && match.end > position && matchers.afterMatches(match.rule, text, match.end)) {
                resume[match.rule] = position;
                open.remove(i);
            }
        }
    }

    @Override
    public boolean forbids(Text text, WhitespaceSpan gap) throws NeedsMoreText {
        return matchers.exceptionIn(text, gap) != NONE;
    }

    @Override
    public void shift(int dropped) {
        matchers.shift(dropped);
        position -= dropped;
        nearestEnd = nearestEnd == NONE ? NONE : nearestEnd - dropped;
        for (int i = 0; i < resume.length; i++) {
            resume[i] = Math.max(0, resume[i] - dropped);
        }
        open.replaceAll(match -> new Match(match.rule, match.start - dropped, match.end - dropped));
    }
}
