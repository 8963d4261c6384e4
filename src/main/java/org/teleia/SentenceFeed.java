package org.teleia;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Flow;
import org.teleia.split.FeedProcessor;
import org.teleia.split.SplitRun;

/**
 * Splits text that arrives in pieces, as from a language model or a speech recogniser. However the text is cut, the
 * sentences are those of {@link Segmenter#split(CharSequence)}. Make one for each text; it is not thread-safe.
 *
 * <pre>{@code
 * SentenceFeed feed = segmenter.feed();
 * for (String piece : pieces) {
 *     feed.accept(piece).forEach(speaker::say);
 * }
 * feed.finish().forEach(speaker::say);
 * }</pre>
 */
public final class SentenceFeed {
    private final SplitRun run;
    /** The first half of a surrogate pair, if a piece ended in one. */
    private String half = "";
    private boolean finished;

    SentenceFeed(SplitRun run) {
        this.run = run;
    }

    /**
     * Takes the next piece, and returns the sentences that no further text can change.
     *
     * @throws IllegalStateException after {@link #finish}
     */
    public List<Sentence> accept(CharSequence piece) {
        checkIsOpen();
        String text = half + piece;
        int whole = text.length() - (!text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1)) ? 1
                : 0);
        half = text.substring(whole);
        return Sentence.allOf(run, text.substring(0, whole), false);
    }

    /**
     * Returns all that is waiting, as if the text ended here: for a pause. The feed goes on, and so do its offsets,
     * but a sentence has then ended where {@code split} may see no end.
     */
    public List<Sentence> flush() {
        checkIsOpen();
        return Sentence.allOf(run, "", true);
    }

    /** Ends the text, and returns the rest of its sentences; a second call returns none. */
    public List<Sentence> finish() {
        if (finished) {
            return List.of();
        }
        finished = true;
        return Sentence.allOf(run, half, true);
    }

    /**
     * Returns this feed as a stage between a publisher of pieces and one subscriber, whose demand it passes on. It runs
     * on their threads. Do not call the feed itself any more.
     */
    public Flow.Processor<CharSequence, Sentence> asProcessor() {
        return new FeedProcessor<>(this::accept, this::flush, this::finish, null);
    }

    /** Likewise, and it {@link #flush flushes}, on another thread, when it has waited so long for a piece. */
    public Flow.Processor<CharSequence, Sentence> asProcessor(Duration pause) {
        if (pause.isNegative() || pause.isZero()) {
            throw new IllegalArgumentException("The pause must be longer than nothing, not " + pause);
        }
        return new FeedProcessor<>(this::accept, this::flush, this::finish, pause);
    }

    private void checkIsOpen() {
        if (finished) {
            throw new IllegalStateException("This feed is finished; get another from the segmenter");
        }
    }
}
