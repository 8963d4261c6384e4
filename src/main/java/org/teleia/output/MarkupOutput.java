package org.teleia.output;

import java.util.ArrayList;
import java.util.List;
import org.teleia.split.ChunkSizes;
import org.teleia.split.MarkedUpSentence;
import org.teleia.split.SectionChunks;

/** Makes the sentences or chunks of one text with markup, as its source or as its prose alone. */
final class MarkupOutput {
    private MarkupOutput() {}

    /** Both lists hold the same sentences: {@code all} with their prose, {@code located} with their offsets. */
    static List<OutputSentence> of(OutputOptions options, boolean countsBlocks, List<MarkedUpSentence> all,
            List<OutputSentence> located) {
        boolean proseOnly = options.proseOnly();
        List<MarkedUpSentence> kept = proseOnly ? MarkedUpSentence.withProse(all) : all;
        List<OutputSentence> sentences = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (!proseOnly || !all.get(i).prose().isEmpty()) {
                OutputSentence source = located.get(i);
                MarkedUpSentence own = kept.get(sentences.size());
                sentences.add(new OutputSentence(proseOnly ? own.before().separator() : source.gap(),
                        proseOnly ? own.prose() : source.text(), source.start(), source.end(),
                        countsBlocks ? own.place().block() : source.paragraph(), null, source.language(),
                        own.place().kind(), own.time(), source.line()));
            }
        }
        ChunkSizes sizes = options.chunks();
        return sizes == null ? sentences : chunks(options, sizes, kept, sentences);
    }

    private static List<OutputSentence> chunks(OutputOptions options, ChunkSizes sizes, List<MarkedUpSentence> markedUp,
            List<OutputSentence> sentences) {
        // Prose is measured as it will be joined, and source by its offsets.
        long[] starts = new long[sentences.size()];
        long[] ends = new long[sentences.size()];
        for (int i = 0; i < sentences.size(); i++) {
            OutputSentence each = sentences.get(i);
            starts[i] = options.proseOnly() ? (i > 0 ? ends[i - 1] : 0) + each.gap().length() : each.start();
            ends[i] = options.proseOnly()
                    ? starts[i] + options.unit().length(each.text().toCharArray(), 0, each.text().length())
                    : each.end();
        }
        return SectionChunks.of(markedUp, !options.proseOnly(), sizes, (first, last) -> ends[last] - starts[first])
                .stream().map(chunk -> OutputSentence.join(sentences.subList(chunk.first(), chunk.last() + 1),
                        chunk.headings())).toList();
    }
}
