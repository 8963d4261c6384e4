package org.teleia.cli;

import org.jspecify.annotations.Nullable;
import org.teleia.Segmenter;
import picocli.CommandLine.Option;

/** The options that join or cut the sentences that the rules find. */
final class SentenceOptions {
    enum Quotes { SPLIT, KEEP }

    @Option(names = "--quotes", paramLabel = "HOW",
            description = "split (default), or keep the sentences inside a quotation or bracket together.")
    Quotes quotes = Quotes.SPLIT;

    @Option(names = "--max-length", paramLabel = "N", description = "Cut a sentence longer than this many characters"
            + " (default: 1000000). At the size of split's --chunk, no chunk is ever larger.")
    @Nullable Integer maxLength;

    @Option(names = "--min-length", paramLabel = "N",
            description = "Join a sentence shorter than this many characters to a neighbour, as for speech.")
    int minLength;

    Segmenter applyTo(Segmenter segmenter) {
        Segmenter quoted = segmenter.withQuotesKept(quotes == Quotes.KEEP);
        return (maxLength == null ? quoted : quoted.withMaxSentenceLength(maxLength)).withMinSentenceLength(minLength);
    }
}
