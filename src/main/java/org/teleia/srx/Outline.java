package org.teleia.srx;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * A regular expression without its conditions (anchors, look-around, atomic groups). It matches all that the
 * expression does, and perhaps more.
 */
sealed interface Outline {
    int UNBOUNDED = Integer.MAX_VALUE;
    Outline EMPTY = new Sequence(List.of());
    Outline ANYTHING = new Repeat(new One(c -> true), 0, UNBOUNDED);

    /** The fewest code points in a match. */
    int shortest();

    /** The most code points in a match, or {@link #UNBOUNDED}. */
    int longest();

    private static int capped(long length) {
        return (int) Math.min(length, UNBOUNDED);
    }

    /** One code point. */
    record One(IntPredicate test) implements Outline {
        @Override
        public int shortest() {
            return 1;
        }

        @Override
        public int longest() {
            return 1;
        }
    }

    record Sequence(List<Outline> parts) implements Outline {
        @Override
        public int shortest() {
            return capped(parts.stream().mapToLong(Outline::shortest).sum());
        }

        @Override
        public int longest() {
            return capped(parts.stream().mapToLong(Outline::longest).sum());
        }
    }

    record Choice(List<Outline> options) implements Outline {
        @Override
        public int shortest() {
            return options.stream().mapToInt(Outline::shortest).min().orElse(0);
        }

        @Override
        public int longest() {
            return options.stream().mapToInt(Outline::longest).max().orElse(0);
        }
    }

    record Repeat(Outline part, int min, int max) implements Outline {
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
