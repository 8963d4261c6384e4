package org.teleia.langchain4j;

import dev.langchain4j.data.document.Document;
import dev.langchain4j.data.document.DocumentSplitter;
import dev.langchain4j.data.document.Metadata;
import dev.langchain4j.data.segment.TextSegment;
import dev.langchain4j.model.TokenCountEstimator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.teleia.Chunk;
import org.teleia.Segmenter;

/**
 * Splits LangChain4j's documents into {@link Segmenter#chunks chunks} of whole sentences. Thread-safe if its counter
 * is.
 *
 * <p>Each segment has the document's metadata and {@code index}, as with LangChain4j's own splitters; and
 * {@code start_offset} and {@code end_offset} in UTF-16 units, and with markup any {@code headings}, joined by " > ".
 */
public final class TeleiaDocumentSplitter implements DocumentSplitter {
    private final Segmenter segmenter;
    private final int maxSize;
    private final int overlap;
    private final ToIntFunction<String> size;
    private final @Nullable String languageKey;

    /** Sizes are in characters. */
    public TeleiaDocumentSplitter(Segmenter segmenter, int maxSize, int overlap) {
        this(segmenter, String::length, maxSize, overlap, null);
    }

    /** Sizes are in tokens. */
    public TeleiaDocumentSplitter(Segmenter segmenter, int maxSize, int overlap, TokenCountEstimator tokens) {
        this(segmenter, tokens::estimateTokenCountInText, maxSize, overlap, null);
    }

    private TeleiaDocumentSplitter(Segmenter segmenter, ToIntFunction<String> size, int maxSize, int overlap,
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
    public TeleiaDocumentSplitter withLanguageKey(String key) {
        return new TeleiaDocumentSplitter(segmenter, size, maxSize, overlap, key);
    }

    @Override
    public List<TextSegment> split(Document document) {
        List<TextSegment> segments = new ArrayList<>();
        Segmenter own = languageKey == null ? segmenter
                : segmenter.withLanguage(Objects.toString(document.metadata().toMap().get(languageKey), null));
        for (Chunk chunk : own.chunks(document.text(), maxSize, overlap, size)) {
            Metadata metadata = document.metadata().copy().put("index", String.valueOf(segments.size()))
                    .put("start_offset", chunk.start()).put("end_offset", chunk.end());
            if (!chunk.headings().isEmpty()) {
                metadata.put("headings", String.join(" > ", chunk.headings()));
            }
            // LangChain4j takes control characters for blanks, and refuses a blank segment.
            if (!chunk.text().trim().isEmpty()) {
                segments.add(TextSegment.from(chunk.text(), metadata));
            }
        }
        return segments;
    }
}
