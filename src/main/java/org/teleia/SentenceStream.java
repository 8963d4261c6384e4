package org.teleia;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.teleia.apply.Piece;
import org.teleia.apply.SentenceReader;
import org.teleia.apply.SpanFinder;
import org.teleia.apply.Stretch;

/** The sentences of a reader, read as they are asked for. */
final class SentenceStream implements Spliterator<Sentence> {
    private static final int READ_SIZE = 1 << 14;

    private final SentenceReader reader;
    private final LongConsumer cuts;
    private final Piece piece = new Piece();
    private int next;

    private SentenceStream(SpanFinder finder, Reader source) {
        reader = new SentenceReader(finder, source, READ_SIZE);
        cuts = finder.cutLogger();
    }

    static Stream<Sentence> of(SpanFinder finder, Reader source) {
        return StreamSupport.stream(new SentenceStream(finder, source), false).onClose(() -> {
            try {
                source.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Override
    public boolean tryAdvance(Consumer<? super Sentence> action) {
        try {
            while (next >= piece.sentenceCount()) {
                if (!reader.next(piece, false)) {
                    return false;
                }
                piece.resolve(cuts);
                next = 0;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int index = next++;
        List<Stretch> stretches = piece.stretches();
        action.accept(new Sentence(piece.sentence(index), piece.offset() + piece.start(index),
                stretches == null ? null : stretches.get(index).prose()));
        return true;
    }

    @Override
    public @Nullable Spliterator<Sentence> trySplit() {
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
