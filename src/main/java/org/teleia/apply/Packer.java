package org.teleia.apply;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ToLongBiFunction;

/**
 * Packs whole sentences into chunks of at most a given size. A chunk begins with as many of the last sentences of the
 * one before as fit into the overlap. A sentence that is too large by itself is a chunk of its own.
 *
 * @param <S> a sentence
 */
public final class Packer<S> {
    private final long maxSize;
    private final long overlap;
    private final ToLongBiFunction<S, S> size;
    private final Consumer<List<S>> chunks;
    private final List<S> open = new ArrayList<>();

    /** The size function measures the text from the start of one sentence to the end of another. */
    public Packer(long maxSize, long overlap, ToLongBiFunction<S, S> size, Consumer<List<S>> chunks) {
        checkSizes(maxSize, overlap);
        this.maxSize = maxSize;
        this.overlap = overlap;
        this.size = size;
        this.chunks = chunks;
    }

    public static void checkSizes(long maxSize, long overlap) {
        if (maxSize < 1 || overlap < 0 || overlap >= maxSize) {
            throw new IllegalArgumentException("The chunk size must be 1 or more, and the overlap from 0 to below it;"
                    + " they are " + maxSize + " and " + overlap);
        }
    }

    /** Measures the open chunk once more, so it suits a stream whose sizes cost nothing to take. */
    public void add(S sentence) {
        if (!open.isEmpty() && size.applyAsLong(open.get(0), sentence) > maxSize) {
            closeBefore(sentence);
        }
        open.add(sentence);
    }

    /** Like adding each in turn, if no text is smaller than a part of it; but a chunk is measured only a few times. */
    public void addAll(List<S> sentences) {
        int next = 0;
        while (next < sentences.size()) {
            if (!open.isEmpty()) {
                List<S> rest = sentences.subList(next, sentences.size());
                int fitting = most(rest.size(), count -> size.applyAsLong(open.get(0), rest.get(count - 1)) <= maxSize);
                open.addAll(rest.subList(0, fitting));
                next += fitting;
                if (next == sentences.size()) {
                    return;
                }
                closeBefore(sentences.get(next));
            }
            open.add(sentences.get(next++));
        }
    }

    public void finish() {
        if (!open.isEmpty()) {
            chunks.accept(List.copyOf(open));
            open.clear();
        }
    }

    private void closeBefore(S next) {
        chunks.accept(List.copyOf(open));
        S last = open.get(open.size() - 1);
        int kept = overlap == 0 ? 0 : most(open.size() - 1, count -> {
            S first = open.get(open.size() - count);
            return size.applyAsLong(first, last) <= overlap && size.applyAsLong(first, next) <= maxSize;
        });
        open.subList(0, open.size() - kept).clear();
    }

    /** The largest count up to the limit that was seen to fit, or 0. It doubles, then halves. */
    static int most(int limit, IntPredicate fits) {
        int good = 0;
        int bad = limit + 1;
        while (bad - good > 1) {
            int count = bad > limit ? (int) Math.min(limit, 2L * good + 1) : (good + bad) >>> 1;
            if (fits.test(count)) {
                good = count;
            } else {
                bad = count;
            }
        }
        return good;
    }
}
