package org.teleia.apply;

import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Candidate;
import org.teleia.annotate.Glance;

/**
 * Remembers what was decided at a {@link Glance}. A newcomer takes the place of what was there, so memory is bounded.
 * Thread-safe: entries are immutable, and a lost write only repeats work.
 */
final class Verdicts {
    private static final int BITS = 13;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final @Nullable Verdict[] entries = new Verdict[1 << BITS];

    /**
     * The numbers of a glance, and what holds for all its places.
     *
     * @param reached how far the decision is made; null if it must start afresh
     * @param outline null unless the decision has further to go
     * @param boundary how far after the mark a sentence is sure to end; or 0
     */
    record Verdict(long right, long left, long word, @Nullable Step reached, Candidate.@Nullable Outline outline,
            int boundary) {}

    @Nullable Verdict of(Glance glance) {
        Verdict entry = entries[slot(glance)];
        return entry != null && entry.right == glance.right() && entry.left == glance.left()
                && entry.word == glance.word() ? entry : null;
    }

    void put(Glance glance, @Nullable Step reached, Candidate.@Nullable Outline outline, int boundary) {
        entries[slot(glance)] = new Verdict(glance.right(), glance.left(), glance.word(), reached, outline, boundary);
    }

    private static int slot(Glance glance) {
        long signs = (glance.right() + Long.rotateLeft(glance.left(), Integer.SIZE)) * MIXER;
        return (int) (((signs + glance.word()) * MIXER) >>> (Long.SIZE - BITS));
    }
}
