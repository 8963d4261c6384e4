package org.teleia.apply;

import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/**
 * A stretch of a stream that holds whole sentences. The pieces of a stream cover it, whitespace included. One object
 * is filled again and again, so that a long stream makes no garbage.
 */
public final class Piece {
    final Text text = new Text(new char[0], 0, false);
    IntList spans = new IntList();
    long offset;
    int from;
    int to;
    int cut = -1;
    @Nullable List<Stretch> stretches;
    /** If not null, the thread that has the piece must still find the sentences up to {@link #deferredTo}. */
    @Nullable Assembler deferred;
    int deferredTo;

    private IntList spare = new IntList();

    /** Finds any sentences that the reader left for later, and reports the offset of the first that was cut. */
    public void resolve(LongConsumer cuts) {
        if (deferred != null) {
            IntList all = spare;
            all.clear();
            deferred.advance(text, deferredTo, all);
            deferred.close(text, deferredTo, all);
            int earlierCut = deferred.takeCut();
            cut = earlierCut >= 0 ? earlierCut : cut;
            all.addAll(spans, 0, 1, 0);
            spare = spans;
            spans = all;
            deferred = null;
        }
        if (cut >= 0) {
            cuts.accept(offset + cut);
        }
    }

    /** The buffer that all positions refer to. */
    public char[] chars() {
        return text.chars;
    }

    /** Where the buffer starts in the stream, in UTF-16 units. */
    public long offset() {
        return offset;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    /** Its sentences, if it is a whole text with markup. */
    public @Nullable List<Stretch> stretches() {
        return stretches;
    }

    public int sentenceCount() {
        return spans.size() / 2;
    }

    public int start(int sentence) {
        return spans.get(2 * sentence);
    }

    public int end(int sentence) {
        return spans.get(2 * sentence + 1);
    }

    public String sentence(int sentence) {
        return text.slice(start(sentence), end(sentence));
    }
}
