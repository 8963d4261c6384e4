package org.teleia.langchain4j;

import dev.langchain4j.data.document.Document;
import dev.langchain4j.data.document.DocumentSplitter;
import dev.langchain4j.data.document.Metadata;
import dev.langchain4j.data.segment.TextSegment;
import dev.langchain4j.model.TokenCountEstimator;
import java.util.ArrayList;
import java.util.List;
import org.teleia.Chunk;
import org.teleia.Segmenter;
import org.teleia.TextChunker;

/**
 * Splits LangChain4j's documents into {@link Segmenter#chunks chunks} of whole sentences. Thread-safe if its counter
 * is.
 *
 * <p>Each segment has the document's metadata and {@code index}, as with LangChain4j's own splitters; and
 * {@code start_offset} and {@code end_offset} in UTF-16 units, and with markup any {@code headings}, joined by " > ".
 */
public final class TeleiaDocumentSplitter implements DocumentSplitter {
    private final TextChunker chunker;

    /** Gives the source, and keeps a sentence whole that is too large. Sizes are in characters. */
    public TeleiaDocumentSplitter(Segmenter segmenter, int maxSize, int overlap) {
        this(ofSource(segmenter, maxSize, overlap).build());
    }

    /** Likewise, with sizes in tokens. */
    public TeleiaDocumentSplitter(Segmenter segmenter, int maxSize, int overlap, TokenCountEstimator tokens) {
        this(ofSource(segmenter, maxSize, overlap).size(tokens::estimateTokenCountInText).build());
    }

    private TeleiaDocumentSplitter(TextChunker chunker) {
        this.chunker = chunker;
    }

    /** Returns a builder. By default its splitter gives prose, and no chunk that is over the size. */
    public static TextChunker.Builder<TeleiaDocumentSplitter> builder() {
        return TextChunker.builder(TeleiaDocumentSplitter::new);
    }

    private static TextChunker.Builder<TextChunker> ofSource(Segmenter segmenter, int maxSize, int overlap) {
        return TextChunker.builder().segmenter(segmenter).maxSize(maxSize).overlap(overlap).prose(false)
                .hardLimit(false);
    }

    @Override
    public List<TextSegment> split(Document document) {
        List<TextSegment> segments = new ArrayList<>();
        for (Chunk chunk : chunker.chunks(document.text(), document.metadata().toMap())) {
            Metadata metadata = document.metadata().copy().put("index", String.valueOf(segments.size()))
                    .put("start_offset", chunk.start()).put("end_offset", chunk.end());
            if (!chunk.headings().isEmpty()) {
                metadata.put("headings", String.join(" > ", chunk.headings()));
            }
            // LangChain4j takes control characters for blanks, and refuses a blank segment.
            if (!chunker.textOf(chunk).trim().isEmpty()) {
                segments.add(TextSegment.from(chunker.textOf(chunk), metadata));
            }
        }
        return segments;
    }
}
