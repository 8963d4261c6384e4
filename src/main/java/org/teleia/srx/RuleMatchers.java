package org.teleia.srx;

import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.teleia.text.Text;

/** Tries the sides of a layer's rules on one text. A pattern that runs away is an error that names its rule. */
final class RuleMatchers {
    static final int NONE = Integer.MAX_VALUE;

    private final SrxLayer layer;
    /** Made on first use; for each rule, that of its side before the break and then that of its side after. */
    private final @Nullable GuardedMatcher[] matchers;
    /** The exceptions that may end at the position in hand, each with the start of that match. */
    private long[] suspects = new long[8];
    private long dropped;

    RuleMatchers(SrxLayer layer) {
        this.layer = layer;
        matchers = new GuardedMatcher[2 * layer.rules.size()];
    }

    void shift(int count) {
        dropped += count;
    }

    /** Where the rule's side before the break ends if it starts at the position, or -1. */
    int endOfBefore(int rule, Text text, int start) throws NeedsMoreText {
        return matchFrom(rule, true, text, start);
    }

    boolean afterMatches(int rule, Text text, int position) throws NeedsMoreText {
        return layer.rules.get(rule).after().isEmpty() || matchFrom(rule, false, text, position) >= 0;
    }

    int exceptionIn(Text text, WhitespaceSpan gap) throws NeedsMoreText {
        int first = NONE;
        for (int position = gap.start(); position <= gap.end() && first == NONE; position++) {
            first = firstException(text, position, NONE);
        }
        return first;
    }

    /** The first exception that matches at the position and stands before the given rule, or {@link #NONE}. */
    int firstException(Text text, int position, int bound) throws NeedsMoreText {
        int count = findSuspects(text, position, bound);
        Arrays.sort(suspects, 0, count);
        int next = 0;
        while (next < count) {
            int rule = (int) (suspects[next] >> Integer.SIZE);
            int first = next;
            while (next < count && suspects[next] >> Integer.SIZE == rule) {
                next++;
            }
            if (beforeMatches(rule, text, position, first, next) && afterMatches(rule, text, position)) {
                return rule;
            }
        }
        return NONE;
    }

    private int findSuspects(Text text, int position, int bound) {
        int floor = Math.max(0, position - GuardedMatcher.REACH);
        int count = 0;
        int start = position;
        Prefilter.State state = layer.exceptions.start();
        while (true) {
            for (int rule : state.rules) {
                if (rule < bound) {
                    suspects = count < suspects.length ? suspects : Arrays.copyOf(suspects, 2 * count);
                    suspects[count++] = (long) rule << Integer.SIZE | (position - start);
                }
            }
            if (state.done || start == floor) {
                return count;
            }
            int c = Character.codePointBefore(text.chars, start, floor);
            start -= Character.charCount(c);
            state = layer.exceptions.next(state, c);
        }
    }

    private boolean beforeMatches(int rule, Text text, int position, int from, int to) throws NeedsMoreText {
        GuardedMatcher matcher = matcher(rule, true).at(text, dropped, position);
        try {
            for (int i = from; i < to; i++) {
                if (matcher.matchesExactly(position - (int) suspects[i], position)) {
                    return true;
                }
            }
            return false;
        } catch (GuardedMatcher.MatchLimitException e) {
            throw failure(rule, true, position, e);
        }
    }

    private int matchFrom(int rule, boolean before, Text text, int position) throws NeedsMoreText {
        try {
            return matcher(rule, before).at(text, dropped, position).matchFrom(position);
        } catch (GuardedMatcher.MatchLimitException e) {
            throw failure(rule, before, position, e);
        }
    }

    private GuardedMatcher matcher(int rule, boolean before) {
        int index = before ? 2 * rule : 2 * rule + 1;
        GuardedMatcher matcher = matchers[index];
        if (matcher == null) {
            matcher = new GuardedMatcher(before ? layer.befores[rule] : layer.afters[rule], !before);
            matchers[index] = matcher;
        }
        return matcher;
    }

    private UncheckedIOException failure(int index, boolean before, int position,
            GuardedMatcher.MatchLimitException cause) {
        SrxRule rule = layer.rules.get(index);
        return new UncheckedIOException(rule.fault(SrxLayer.describe(rule, before) + " " + cause.getMessage()
                + ", near character " + (dropped + position), GuardedMatcher.MatchLimitException.REMEDY));
    }
}
