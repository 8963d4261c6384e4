package org.teleia.springai;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.ai.document.Document;
import org.springframework.ai.tokenizer.TokenCountEstimator;
import org.springframework.ai.transformer.splitter.TextSplitter;
import org.teleia.Chunk;
import org.teleia.Segmenter;

/**
 * Splits Spring AI's documents into {@link Segmenter#chunks chunks} of whole sentences. Thread-safe if its counter is.
 *
 * <p>Each has the metadata that Spring AI's own splitters give; and {@code start_offset} and {@code end_offset} in
 * UTF-16 units, and with markup any {@code headings}, joined by " > ".
 */
public final class TeleiaTextSplitter extends TextSplitter {
    private final Segmenter segmenter;
    private final int maxSize;
    private final int overlap;
    private final ToIntFunction<String> size;
    private final @Nullable String languageKey;

    /** Sizes are in characters. */
    public TeleiaTextSplitter(Segmenter segmenter, int maxSize, int overlap) {
        this(segmenter, String::length, maxSize, overlap, null);
    }

    /** Sizes are in tokens. */
    public TeleiaTextSplitter(Segmenter segmenter, int maxSize, int overlap, TokenCountEstimator tokens) {
        this(segmenter, tokens::estimate, maxSize, overlap, null);
    }

    private TeleiaTextSplitter(Segmenter segmenter, ToIntFunction<String> size, int maxSize, int overlap,
            @Nullable String languageKey) {
        // Refuses faulty sizes now, not at the first document.
        segmenter.chunks("", maxSize, overlap);
        this.segmenter = segmenter;
        this.maxSize = maxSize;
        this.overlap = overlap;
        this.size = size;
        this.languageKey = languageKey;
    }

    /**
     * Returns a splitter that takes each document's {@link Segmenter#withLanguage language} from this key of its
     * metadata. Where that is missing or unknown, the segmenter serves as it is.
     */
    public TeleiaTextSplitter withLanguageKey(String key) {
        TeleiaTextSplitter copy = new TeleiaTextSplitter(segmenter, size, maxSize, overlap, key);
        copy.setCopyContentFormatter(isCopyContentFormatter());
        return copy;
    }

    @Override
    public List<Document> apply(List<Document> documents) {
        List<Document> all = new ArrayList<>();
        for (Document document : documents) {
            Segmenter own = languageKey == null ? segmenter
                    : segmenter.withLanguage(Objects.toString(document.getMetadata().get(languageKey), null));
            List<Chunk> chunks = own.chunks(Objects.toString(document.getText(), ""), maxSize, overlap, size);
            // Spring AI makes the documents, so that they have whatever its version gives them.
            TextSplitter maker = new TextSplitter() {
                @Override
                protected List<String> splitText(String text) {
                    return chunks.stream().map(Chunk::text).toList();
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
        return segmenter.chunks(text, maxSize, overlap, size).stream().map(Chunk::text).toList();
    }
}
