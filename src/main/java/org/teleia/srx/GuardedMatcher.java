package org.teleia.srx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.teleia.text.Text;

/**
 * Runs one pattern on the text within {@link #REACH} of a position, and counts the characters that it reads. The
 * allowance grows as the text goes by, so a pattern that is merely slow everywhere is stopped like one that never
 * ends, and on every machine alike. Not thread-safe.
 */
final class GuardedMatcher {
    /** How far a pattern sees to either side, in UTF-16 units. What lies further reads as the edge of the text. */
    static final int REACH = 1024;

    private static final long MOST_STEPS = 20_000_000;
    private static final long STEPS_FOR_A_CHARACTER = 5_000;

    /** The pattern cannot be run to its end; the message says why. */
    static final class MatchLimitException extends RuntimeException {
        static final String REMEDY = "Simplify it: use no repeat within a repeat, and [ab]* for (a|b)*";
        private static final long serialVersionUID = 1;

        MatchLimitException(String cause) {
            super(cause, null, false, false);
        }
    }

    private final View view = new View();
    private final Matcher matcher;
    private final long income;
    /** The last position of the whole text at which the pattern ran, and the allowance on arrival there. */
    private long place = -1;
    private long allowance = MOST_STEPS;

    /** With {@code anchored}, {@code ^} matches where the match starts and not only at the start of the text. */
    GuardedMatcher(Pattern pattern, boolean anchored) {
        matcher = pattern.matcher(view).useTransparentBounds(true).useAnchoringBounds(anchored);
        income = STEPS_FOR_A_CHARACTER + 4L * pattern.pattern().length();
        view.steps = MOST_STEPS;
    }

    static boolean matches(Pattern pattern, String whole) {
        GuardedMatcher guarded = new GuardedMatcher(pattern, true);
        guarded.view.show(Text.of(whole), 0);
        return guarded.run(0, guarded.view.length, true);
    }

    /** The end of the text that has arrived, without half a surrogate pair. */
    static int arrived(Text text) {
        boolean half = !text.complete && text.limit > 0 && Character.isHighSurrogate(text.chars[text.limit - 1]);
        return half ? text.limit - 1 : text.limit;
    }

    /**
     * Starts the work at a position. Work that is done again, after more text has come, is charged once.
     *
     * @param dropped how much of the whole text lies before the buffer
     */
    GuardedMatcher at(Text text, long dropped, int position) {
        long passed = dropped + position - place;
        if (passed != 0) {
            allowance = Math.min(MOST_STEPS, view.steps + Math.min(Math.abs(passed), MOST_STEPS) * income);
            place += passed;
        }
        view.steps = allowance;
        view.show(text, position);
        return this;
    }

    /** The end of the match that starts at the position, or -1. */
    int matchFrom(int position) throws NeedsMoreText {
        return attempt(position - view.offset, view.length, false) ? matcher.end() + view.offset : -1;
    }

    boolean matchesExactly(int start, int end) throws NeedsMoreText {
        return attempt(start - view.offset, end - view.offset, true);
    }

    private boolean attempt(int start, int end, boolean whole) throws NeedsMoreText {
        view.sawLast = (whole ? end : start) == view.length;
        try {
            boolean found = run(start, end, whole);
            if (!(view.moreToCome && view.sawLast && matcher.hitEnd())) {
                return found;
            }
        } catch (MatchLimitException e) {
            // With the rest of the text, the pattern may match at once.
            if (!(view.moreToCome && view.sawLast)) {
                throw e;
            }
        }
        throw new NeedsMoreText();
    }

    private boolean run(int start, int end, boolean whole) {
        try {
            matcher.region(start, end);
            return whole ? matcher.matches() : matcher.lookingAt();
        } catch (StackOverflowError e) {
            throw new MatchLimitException("overflows the stack");
        }
    }

    private static final class View implements CharSequence {
        char[] chars = {};
        int offset;
        int length;
        boolean moreToCome;
        boolean sawLast;
        long steps;

        void show(Text text, int position) {
            int limit = arrived(text);
            chars = text.chars;
            offset = Math.max(0, position - REACH);
            length = Math.min(limit, position + REACH) - offset;
            moreToCome = !text.complete && limit < position + REACH;
        }

        @Override
        public char charAt(int index) {
            if (--steps < 0) {
                throw new MatchLimitException("runs away: it takes too many steps on this text");
            }
            sawLast |= index >= length - 2;
            return chars[offset + index];
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return new String(chars, offset + start, end - start);
        }

        @Override
        public String toString() {
            return new String(chars, offset, length);
        }
    }
}
