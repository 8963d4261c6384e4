package org.teleia.apply;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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

    public void add(S sentence) {
        if (!open.isEmpty() && size.applyAsLong(open.get(0), sentence) > maxSize) {
            chunks.accept(List.copyOf(open));
            S last = open.get(open.size() - 1);
            int keptFrom = open.size();
            while (overlap > 0 && keptFrom > 1 && size.applyAsLong(open.get(keptFrom - 1), last) <= overlap
                    && size.applyAsLong(open.get(keptFrom - 1), sentence) <= maxSize) {
                keptFrom--;
            }
            open.subList(0, keptFrom).clear();
        }
        open.add(sentence);
    }

    public void finish() {
        if (!open.isEmpty()) {
            chunks.accept(List.copyOf(open));
            open.clear();
        }
    }
}
