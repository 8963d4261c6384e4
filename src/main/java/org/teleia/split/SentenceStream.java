package org.teleia.split;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The sentences of a reader, read as they are asked for.
 *
 * @param <S> a sentence
 */
public final class SentenceStream<S> implements Spliterator<S> {
    private final SplitRun run;
    private final Reader source;
    private final BiFunction<Batch, Integer, S> sentenceAt;
    private final Batch batch = new Batch();
    private int next;

    private SentenceStream(SplitRun run, Reader source, BiFunction<Batch, Integer, S> sentenceAt) {
        this.run = run;
        this.source = source;
        this.sentenceAt = sentenceAt;
    }

    /** Closing the stream closes the reader. */
    public static <S> Stream<S> of(Splitter splitter, Reader source, BiFunction<Batch, Integer, S> sentenceAt) {
        return StreamSupport.stream(new SentenceStream<>(splitter.start(), source, sentenceAt), false).onClose(() -> {
            try {
                source.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Override
    public boolean tryAdvance(Consumer<? super S> action) {
        try {
            for (; next >= batch.sentenceCount(); next = 0) {
                if (!run.read(source, SplitRun.STEP, batch, false)) {
                    return false;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        action.accept(sentenceAt.apply(batch, next++));
        return true;
    }

    @Override
    public @Nullable Spliterator<S> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return ORDERED | NONNULL;
    }
}
