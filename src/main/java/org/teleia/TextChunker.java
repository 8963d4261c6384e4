package org.teleia;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.teleia.rules.Shipped;
import org.teleia.split.ChunkLimit;
import org.teleia.split.ChunkSizes;
import org.teleia.split.Splitter;

/**
 * Makes chunks that are ready to embed: of prose, and never over their size. Immutable, and thread-safe if its measure
 * is. The adapters for LangChain4j and Spring AI have the same {@link Builder}.
 *
 * <pre>{@code
 * TextChunker chunker = TextChunker.builder().markup(Markup.HTML).mainText(true).maxSize(1000).minSize(200).build();
 * chunker.chunks(page).forEach(chunk -> index(chunker.textOf(chunk), chunk.headings()));
 * }</pre>
 */
public final class TextChunker {
    private final Segmenter segmenter;
    private final ChunkSizes sizes;
    private final ToIntFunction<String> size;
    private final boolean prose;
    private final boolean hardLimit;
    private final @Nullable String languageKey;

    private TextChunker(Builder<?> settings) {
        Segmenter rules = settings.given != null ? settings.given : Segmenter.forLanguage(Shipped.ANY_LANGUAGE);
        Segmenter marked = settings.markup == null ? rules : rules.withMarkup(settings.markup);
        this.segmenter = settings.mainText == null ? marked : marked.withMainText(settings.mainText);
        this.sizes = new ChunkSizes(settings.maxSize, settings.overlap, settings.minSize);
        this.size = settings.size;
        this.prose = settings.prose;
        this.hardLimit = settings.hardLimit;
        this.languageKey = settings.languageKey;
    }

    /** Returns a builder with its defaults. */
    public static Builder<TextChunker> builder() {
        return builder(chunker -> chunker);
    }

    /** Returns a builder of something that is made from a chunker, such as an adapter for a framework. */
    public static <T> Builder<T> builder(Function<TextChunker, T> adapter) {
        return new Builder<>(adapter);
    }

    static TextChunker ofSource(Segmenter segmenter, int maxSize, int overlap, ToIntFunction<String> size) {
        return builder().segmenter(segmenter).maxSize(maxSize).overlap(overlap).size(size).prose(false)
                .hardLimit(false).build();
    }

    /** Returns the chunks of a text. */
    public List<Chunk> chunks(CharSequence text) {
        return chunks(text, Map.of());
    }

    /** Returns the chunks of a document whose metadata may hold its {@link Builder#languageKey language}. */
    public List<Chunk> chunks(CharSequence text, Map<String, ?> metadata) {
        Splitter splitter = segmenter.withLanguage(languageKey == null ? null
                : Objects.toString(metadata.get(languageKey), null)).splitter();
        Splitter limited = !hardLimit && !splitter.options().limitsChunks(sizes) ? splitter
                : splitter.with(splitter.options().withChunkLimit(new ChunkLimit(sizes.max(), size, prose)));
        // Whoever asks for a hard limit expects its cuts.
        return Chunk.allOf(hardLimit ? limited.start((event, offset) -> { }) : limited.start(), text.toString(), sizes,
                size, prose);
    }

    /** Returns the text of a chunk that was measured: its prose, or else its source. */
    public String textOf(Chunk chunk) {
        return prose ? chunk.prose() : chunk.text();
    }

    /**
     * The settings of a chunker. Each returns this builder, which is not thread-safe.
     *
     * @param <T> what it builds
     */
    public static final class Builder<T> {
        private static final int USUAL_SIZE = 1000;

        private final Function<TextChunker, T> adapter;
        private @Nullable Segmenter given;
        private @Nullable String languageKey;
        private @Nullable Markup markup;
        private @Nullable Boolean mainText;
        private boolean prose = true;
        private boolean hardLimit = true;
        private int maxSize = USUAL_SIZE;
        private int minSize;
        private int overlap;
        private ToIntFunction<String> size = String::length;

        private Builder(Function<TextChunker, T> adapter) {
            this.adapter = adapter;
        }

        /** Takes the rules of this {@link Segmenter#forLanguageOrNearest language}, or of {@code auto}. */
        public Builder<T> language(String code) {
            return segmenter(Segmenter.forLanguageOrNearest(code));
        }

        /** Takes this segmenter's rules and options, in place of a language. By default it is {@code und}. */
        public Builder<T> segmenter(Segmenter rules) {
            given = rules;
            return this;
        }

        /** Takes each document's {@link Segmenter#withLanguage language} from this key of its metadata, if it can. */
        public Builder<T> languageKey(String key) {
            languageKey = key;
            return this;
        }

        /** Reads the texts as this markup. By default the segmenter says. */
        public Builder<T> markup(Markup syntax) {
            markup = syntax;
            return this;
        }

        /** Sets whether only the {@link Segmenter#withMainText main text} of HTML is kept. By default all is. */
        public Builder<T> mainText(boolean only) {
            mainText = only;
            return this;
        }

        /** Sets whether chunks are measured and given without their markup, as by default they are. */
        public Builder<T> prose(boolean only) {
            prose = only;
            return this;
        }

        /** Sets whether a sentence or code that is too large for a chunk is cut, as by default it is. */
        public Builder<T> hardLimit(boolean cut) {
            hardLimit = cut;
            return this;
        }

        /** Sets the largest size of a chunk; 1,000 by default. */
        public Builder<T> maxSize(int most) {
            maxSize = most;
            return this;
        }

        /** Has a section that is smaller than this join its neighbour, while the two fit into a chunk. */
        public Builder<T> minSize(int least) {
            minSize = least;
            return this;
        }

        /** Has each chunk start with the last sentences of the one before, up to this size. */
        public Builder<T> overlap(int most) {
            overlap = most;
            return this;
        }

        /** Measures sizes so, as in a model's tokens. By default they are in UTF-16 units. */
        public Builder<T> size(ToIntFunction<String> measure) {
            size = measure;
            return this;
        }

        /**
         * Returns what it builds.
         *
         * @throws IllegalArgumentException if the sizes do not fit together
         */
        public T build() {
            return adapter.apply(new TextChunker(this));
        }
    }
}
