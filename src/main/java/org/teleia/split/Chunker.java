package org.teleia.split;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToLongBiFunction;

/**
 * Packs whole sentences into chunks of at most a given size. A sentence that is too large is a chunk of its own.
 *
 * <p>No chunk runs into a new section. Within one, a chunk ends at the last of the strongest boundaries that fit, so a
 * paragraph or a table is split only if it is too large for a chunk. Plain text is one section, with each sentence a
 * block of its own. A chunk is measured only a few times, since that may take a model's tokenizer.
 *
 * @param <S> a sentence
 */
public final class Chunker<S> {
    private final long maxSize;
    private final long overlap;
    private final ToLongBiFunction<S, S> size;
    private final Function<S, BoundaryKind> kindBefore;
    /** First the {@link #repeatable} ones that the next chunk may repeat as overlap, then those in no chunk yet. */
    private final List<S> sentences = new ArrayList<>();
    private int repeatable;

    /**
     * Makes a chunker for one text.
     *
     * @param size measures the text from the start of one sentence to the end of another
     */
    public Chunker(ChunkSizes sizes, ToLongBiFunction<S, S> size, Function<S, BoundaryKind> kindBefore) {
        this.maxSize = sizes.max();
        this.overlap = sizes.overlap();
        this.size = size;
        this.kindBefore = kindBefore;
    }

    /**
     * Takes more sentences, and returns the chunks that are now full. A text with markup must come all at once.
     *
     * @param last whether the text ends with these
     */
    public List<List<S>> add(List<S> more, boolean last) {
        sentences.addAll(more);
        List<List<S>> chunks = new ArrayList<>();
        int earliest = 0;
        int fresh = repeatable;
        int sectionEnd = 0;
        while (fresh < sentences.size()) {
            if (fresh >= sectionEnd) {
                earliest = kindAt(fresh) == BoundaryKind.SECTION ? fresh : earliest;
                sectionEnd = last ? next(fresh, BoundaryKind.SECTION, sentences.size()) : sentences.size();
            }
            int first = overlap == 0 ? fresh : withOverlap(earliest, fresh, sectionEnd);
            int end = end(first, fresh, sectionEnd);
            if (end == sentences.size() && !last) {
                break;
            }
            chunks.add(List.copyOf(sentences.subList(first, end)));
            earliest = first + 1;
            fresh = end;
        }
        sentences.subList(0, earliest).clear();
        repeatable = fresh - earliest;
        return chunks;
    }

    private int end(int first, int fresh, int sectionEnd) {
        int most = reach(first, fresh, sectionEnd);
        int best = most;
        for (int i = most - 1; i > fresh && most < sectionEnd; i--) {
            best = strength(i, sectionEnd) > strength(best, sectionEnd) ? i : best;
        }
        return best;
    }

    /** A heading stays with the start of its table, unless the table would fit whole without it. */
    private int strength(int index, int sectionEnd) {
        if (kindAt(index) == BoundaryKind.BEFORE_TABLE) {
            boolean fits = sizeOf(index, next(index, BoundaryKind.BLOCK, sectionEnd)) <= maxSize;
            return (fits ? BoundaryKind.BLOCK : BoundaryKind.AFTER_HEADING).ordinal();
        }
        return kindAt(index).ordinal();
    }

    /** The end of the most sentences that fit, with one new one at least. */
    private int reach(int first, int fresh, int sectionEnd) {
        return fresh + Math.max(1, most(sectionEnd - fresh, count -> sizeOf(first, fresh + count) <= maxSize));
    }

    /** Where the chunk starts. The overlap is dropped if it would force a block to be split that fits by itself. */
    private int withOverlap(int earliest, int fresh, int sectionEnd) {
        boolean isWholeBlock = next(fresh, BoundaryKind.BLOCK, Math.min(sectionEnd, fresh + 2)) == fresh + 1;
        int alone = isWholeBlock ? fresh + 1 : reach(fresh, fresh, sectionEnd);
        int blockEnd = next(fresh, BoundaryKind.BLOCK, Math.min(sectionEnd, alone + 1));
        int needed = blockEnd <= alone ? blockEnd : fresh + 1;
        return fresh - most(fresh - earliest,
                count -> sizeOf(fresh - count, fresh) <= overlap && sizeOf(fresh - count, needed) <= maxSize);
    }

    /** The next sentence with so strong a boundary before it; or else the limit. */
    private int next(int index, BoundaryKind least, int limit) {
        int i = index + 1;
        while (i < limit && kindAt(i).compareTo(least) < 0) {
            i++;
        }
        return i;
    }

    private BoundaryKind kindAt(int index) {
        return kindBefore.apply(sentences.get(index));
    }

    private long sizeOf(int from, int to) {
        return size.applyAsLong(sentences.get(from), sentences.get(to - 1));
    }

    /** The largest count up to the limit that was seen to fit, or 0. It tries 1, 3, 7 and so on, then bisects. */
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
