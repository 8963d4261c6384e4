package org.teleia.srx;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * A regular expression without its conditions (anchors, look-around, atomic groups). It matches all that the
 * expression does, and perhaps more.
 */
sealed interface PrefilterPattern {
    int UNBOUNDED = Integer.MAX_VALUE;
    PrefilterPattern EMPTY = new Sequence(List.of());
    PrefilterPattern ANYTHING = new Repeat(new One(c -> true), 0, UNBOUNDED);

    /** The fewest code points in a match. */
    int shortest();

    /** The most code points in a match, or {@link #UNBOUNDED}. */
    int longest();

    private static int capped(long length) {
        return (int) Math.min(length, UNBOUNDED);
    }

    /** One code point. */
    record One(IntPredicate test) implements PrefilterPattern {
        @Override
        public int shortest() {
            return 1;
        }

        @Override
        public int longest() {
            return 1;
        }
    }

    record Sequence(List<PrefilterPattern> parts) implements PrefilterPattern {
        @Override
        public int shortest() {
            return capped(parts.stream().mapToLong(PrefilterPattern::shortest).sum());
        }

        @Override
        public int longest() {
            return capped(parts.stream().mapToLong(PrefilterPattern::longest).sum());
        }
    }

    record Choice(List<PrefilterPattern> options) implements PrefilterPattern {
        @Override
        public int shortest() {
            return options.stream().mapToInt(PrefilterPattern::shortest).min().orElse(0);
        }

        @Override
        public int longest() {
            return options.stream().mapToInt(PrefilterPattern::longest).max().orElse(0);
        }
    }

    record Repeat(PrefilterPattern part, int min, int max) implements PrefilterPattern {
        @Override
        public int shortest() {
            return capped((long) part.shortest() * min);
        }

        @Override
        public int longest() {
            return capped((long) part.longest() * max);
        }
    }
}
