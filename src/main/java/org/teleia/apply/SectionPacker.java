package org.teleia.apply;

import java.util.List;
import org.teleia.apply.Stretch.Seam;
import org.teleia.text.IntList;

/**
 * Packs the sentences of a marked-up text into chunks. None runs into a new section. Within one, a chunk ends at the
 * last of the widest seams that fit: so a paragraph or a table is parted only if it is too large for a chunk.
 */
public final class SectionPacker {
    /** The size of the sentences from one index to another, both included. */
    public interface Size {
        long of(int first, int last);
    }

    private final List<Stretch> sentences;
    private final long maxSize;
    private final long overlap;
    private final Size size;

    public SectionPacker(List<Stretch> sentences, long maxSize, long overlap, Size size) {
        Packer.checkSizes(maxSize, overlap);
        this.sentences = sentences;
        this.maxSize = maxSize;
        this.overlap = overlap;
        this.size = size;
    }

    /** The index of each chunk's first sentence and that after its last, in turn. */
    public IntList pack() {
        IntList chunks = new IntList();
        int previous = 0;
        int sectionEnd = 0;
        int fresh = 0;
        while (fresh < sentences.size()) {
            if (fresh == sectionEnd) {
                previous = fresh;
                sectionEnd = next(fresh, Seam.SECTION, sentences.size());
            }
            int first = overlap == 0 ? fresh : withOverlap(previous, fresh, sectionEnd);
            fresh = end(first, fresh, sectionEnd);
            chunks.add(first);
            chunks.add(fresh);
            previous = first + 1;
        }
        return chunks;
    }

    /** The headings of a chunk: those of its last sentence, which in one section has the most. */
    public List<String> headings(int end) {
        return sentences.get(end - 1).headings();
    }

    private int end(int first, int fresh, int sectionEnd) {
        int most = reach(first, fresh, sectionEnd);
        if (most == sectionEnd) {
            return most;
        }
        int best = most;
        for (int i = most - 1; i > fresh; i--) {
            best = rank(i, sectionEnd) > rank(best, sectionEnd) ? i : best;
        }
        return best;
    }

    /** A heading stays with the start of its table, unless the table would fit whole without it. */
    private int rank(int index, int sectionEnd) {
        Seam seam = sentences.get(index).seam();
        if (seam == Seam.BEFORE_TABLE) {
            boolean fits = size.of(index, next(index, Seam.BLOCK, sectionEnd) - 1) <= maxSize;
            return (fits ? Seam.BLOCK : Seam.AFTER_HEADING).ordinal();
        }
        return seam.ordinal();
    }

    /** The end of the most sentences that fit, with one new one at least. */
    private int reach(int first, int fresh, int sectionEnd) {
        return fresh + Math.max(1,
                Packer.most(sectionEnd - fresh, count -> size.of(first, fresh + count - 1) <= maxSize));
    }

    /** The overlap gives way where it would part a block that fits by itself. */
    private int withOverlap(int earliest, int fresh, int sectionEnd) {
        int alone = reach(fresh, fresh, sectionEnd);
        int blockEnd = next(fresh, Seam.BLOCK, Math.min(sectionEnd, alone + 1));
        int last = blockEnd <= alone ? blockEnd - 1 : fresh;
        return fresh - Packer.most(fresh - earliest, count ->
                size.of(fresh - count, fresh - 1) <= overlap && size.of(fresh - count, last) <= maxSize);
    }

    private int next(int index, Seam least, int limit) {
        int i = index + 1;
        while (i < limit && sentences.get(i).seam().compareTo(least) < 0) {
            i++;
        }
        return i;
    }
}
