package org.teleia.split;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Has the {@link Chunker} pack a whole text with markup, and then joins the chunks of small sections. */
public final class SectionChunks {
    /** The sentences of a chunk by their indexes, both included, and the headings that all its sections share. */
    public record Range(int first, int last, List<String> headings) {}

    private final ChunkSizes sizes;
    private final ToLongBiFunction<Integer, Integer> size;

    private SectionChunks(ChunkSizes sizes, ToLongBiFunction<Integer, Integer> size) {
        this.sizes = sizes;
        this.size = size;
    }

    /**
     * The chunks of these sentences.
     *
     * @param ofSource whether a chunk holds all the source between its sentences, and so must end at an omission
     * @param size measures from the sentence with one index to that with another
     */
    public static List<Range> of(List<MarkedUpSentence> sentences, boolean ofSource, ChunkSizes sizes,
            ToLongBiFunction<Integer, Integer> size) {
        List<Range> all = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= sentences.size(); to++) {
            if (to == sentences.size() || (ofSource && sentences.get(to).afterOmission())) {
                // In one section, the last sentence has the most headings.
                all.addAll(new SectionChunks(sizes, size).joined(
                        new Chunker<>(sizes, size, i -> sentences.get(i).before())
                        .add(IntStream.range(from, to).boxed().toList(), true).stream()
                        .map(chunk -> new Range(chunk.get(0), chunk.get(chunk.size() - 1),
                                sentences.get(chunk.get(chunk.size() - 1)).place().headings())).toList()));
                from = to;
            }
        }
        return all;
    }

    /** A small chunk goes with the neighbour with which it shares more headings, or else with the next. */
    private List<Range> joined(List<Range> chunks) {
        List<Range> done = new ArrayList<>();
        Deque<Range> waiting = new ArrayDeque<>(chunks);
        while (!waiting.isEmpty()) {
            Range own = waiting.remove();
            boolean small = sizes.min() > 0 && size.applyAsLong(own.first, own.last) < sizes.min();
            Range back = small && !done.isEmpty() ? union(done.get(done.size() - 1), own) : null;
            Range ahead = small && !waiting.isEmpty() ? union(own, waiting.element()) : null;
            if (back != null && (ahead == null || back.headings.size() > ahead.headings.size())) {
                done.set(done.size() - 1, back);
            } else if (ahead != null) {
                waiting.remove();
                waiting.addFirst(ahead);
            } else {
                done.add(own);
            }
        }
        return done;
    }

    /** Null if it would be too large. */
    private @Nullable Range union(Range one, Range next) {
        int shared = 0;
        while (shared < Math.min(one.headings.size(), next.headings.size())
                && one.headings.get(shared).equals(next.headings.get(shared))) {
            shared++;
        }
        return size.applyAsLong(one.first, next.last) > sizes.max() ? null
                : new Range(one.first, next.last, one.headings.subList(0, shared));
    }
}
