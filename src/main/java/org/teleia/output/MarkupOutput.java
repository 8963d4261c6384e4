package org.teleia.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.teleia.split.Chunker;
import org.teleia.split.MarkedUpSentence;

/** Makes the sentences or chunks of one text with markup, as its source or as its prose alone. */
final class MarkupOutput {
    private MarkupOutput() {}

    /** Both lists hold the same sentences: {@code all} with their prose, {@code located} with their offsets. */
    static List<OutputSentence> of(OutputOptions options, boolean html, List<MarkedUpSentence> all,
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
                        html ? own.block() : source.paragraph(), null, source.language()));
            }
        }
        return options.chunkSize() == 0 ? sentences : chunks(options, kept, sentences);
    }

    private static List<OutputSentence> chunks(OutputOptions options, List<MarkedUpSentence> markedUp,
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
        Chunker<Integer> chunker = new Chunker<>(options.chunkSize(), options.overlap(),
                (first, last) -> ends[last] - starts[first], i -> markedUp.get(i).before());
        return chunker.add(IntStream.range(0, sentences.size()).boxed().toList(), true).stream().map(chunk -> {
            // In one section, the last sentence has the most headings.
            int last = chunk.get(chunk.size() - 1);
            return OutputSentence.join(sentences.subList(chunk.get(0), last + 1), markedUp.get(last).headings());
        }).toList();
    }
}
