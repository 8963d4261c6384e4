package org.teleia.springai;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.ai.document.Document;
import org.springframework.ai.tokenizer.TokenCountEstimator;
import org.springframework.ai.transformer.splitter.TextSplitter;
import org.teleia.Chunk;
import org.teleia.Segmenter;
import org.teleia.TextChunker;

/**
 * Splits Spring AI's documents into {@link Segmenter#chunks chunks} of whole sentences. Thread-safe if its counter is.
 *
 * <p>Each has the metadata that Spring AI's own splitters give; and {@code start_offset} and {@code end_offset} in
 * UTF-16 units, and with markup any {@code headings}, joined by " > ".
 */
public final class TeleiaTextSplitter extends TextSplitter {
    private final TextChunker chunker;

    /** Gives the source, and keeps a sentence whole that is too large. Sizes are in characters. */
    public TeleiaTextSplitter(Segmenter segmenter, int maxSize, int overlap) {
        this(ofSource(segmenter, maxSize, overlap).build());
    }

    /** Likewise, with sizes in tokens. */
    public TeleiaTextSplitter(Segmenter segmenter, int maxSize, int overlap, TokenCountEstimator tokens) {
        this(ofSource(segmenter, maxSize, overlap).size(tokens::estimate).build());
    }

    private TeleiaTextSplitter(TextChunker chunker) {
        this.chunker = chunker;
    }

    /** Returns a builder. By default its splitter gives prose, and no chunk that is over the size. */
    public static TextChunker.Builder<TeleiaTextSplitter> builder() {
        return TextChunker.builder(TeleiaTextSplitter::new);
    }

    private static TextChunker.Builder<TextChunker> ofSource(Segmenter segmenter, int maxSize, int overlap) {
        return TextChunker.builder().segmenter(segmenter).maxSize(maxSize).overlap(overlap).prose(false)
                .hardLimit(false);
    }

    @Override
    public List<Document> apply(List<Document> documents) {
        List<Document> all = new ArrayList<>();
        for (Document document : documents) {
            List<Chunk> chunks = chunker.chunks(Objects.toString(document.getText(), ""), document.getMetadata());
            // Spring AI makes the documents, so that they have whatever its version gives them.
            TextSplitter maker = new TextSplitter() {
                @Override
                protected List<String> splitText(String text) {
                    return chunks.stream().map(chunker::textOf).toList();
                }
            };
            maker.setCopyContentFormatter(isCopyContentFormatter());
            List<Document> parts = maker.split(document);
            for (int i = 0; i < parts.size(); i++) {
                Map<String, Object> metadata = parts.get(i).getMetadata();
                metadata.put("start_offset", chunks.get(i).start());
                metadata.put("end_offset", chunks.get(i).end());
                if (!chunks.get(i).headings().isEmpty()) {
                    metadata.put("headings", String.join(" > ", chunks.get(i).headings()));
                }
            }
            all.addAll(parts);
        }
        return all;
    }

    @Override
    protected List<String> splitText(String text) {
        return chunker.chunks(text).stream().map(chunker::textOf).toList();
    }
}
