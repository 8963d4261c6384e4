package org.teleia.split;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.identify.Identification;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/**
 * The splitting of one text, be that a string, a reader, a feed or a block of markup. Text is pushed in, and sentences
 * come out in batches as soon as they are certain. They do not depend on how the text was cut into pieces.
 *
 * <p>It keeps only what its {@link SentenceFinder} still needs: of plain text, the open sentence and some context.
 * Not thread-safe.
 */
public final class SplitRun {
    /** So many characters stay in the processor's cache. */
    public static final int STEP = 1 << 14;

    /** So much at once comes from a program that only copies, and the next part follows within so many milliseconds. */
    private static final int BULK = 4096;
    private static final int BULK_PAUSE = 20;

    private final Splitter splitter;
    private final boolean early;
    private final SplitListener listener;
    private SentenceFinder finder;
    /** Holds the text that is in memory. */
    private Batch batch = new Batch();

    SplitRun(Splitter splitter, SplitListener listener, boolean early) {
        this.splitter = splitter;
        this.listener = listener;
        this.early = early;
        TextFormat markup = splitter.options().markup();
        this.finder = markup != null && markup.isMarkup() ? markup.finder(splitter, listener, early)
                : plainFinder();
    }

    private SentenceFinder plainFinder() {
        return splitter.identifiesLanguage() ? new IdentifyingFinder(splitter, listener)
                : new PlainTextFinder(splitter, listener);
    }

    /** The language of the last sentences; null if it is not identified, or not yet. */
    @Nullable Identification language() {
        return batch.language;
    }

    /**
     * Pushes the next piece of the text. The receiver must not keep a batch.
     *
     * @param last whether to give out all the rest too, as if the text ended here. More may follow all the same
     */
    public void push(String piece, boolean last, Consumer<Batch> receiver) {
        if (batch.text.chars.length == 0 && !batch.text.complete && piece.length() <= STEP) {
            // Most texts are short and come whole, and so need no buffer but a copy.
            batch.text.chars = piece.toCharArray();
            advance(piece.length(), last, receiver);
            return;
        }
        // Markup is parsed again after each step, so it takes a piece in one.
        int step = splitter.options().hasMarkup() ? piece.length() : STEP;
        int from = 0;
        do {
            int count = Math.min(step, piece.length() - from);
            // What is left over from the first step should not take a new buffer.
            Text text = startBatch(batch, from == 0 && count < piece.length() ? count + count / 4 : count);
            piece.getChars(from, from + count, text.chars, text.limit);
            from += count;
            advance(count, last && from == piece.length(), receiver);
        } while (from < piece.length());
    }

    private void advance(int added, boolean last, Consumer<Batch> receiver) {
        batch.text.limit += added;
        batch.text.complete = last;
        find();
        receiver.accept(batch);
    }

    /** Pushes a piece likewise, and returns where the sentences end that it gave. */
    public int[] boundaries(String piece, boolean last) {
        IntList ends = new IntList();
        push(piece, last, found -> ends.addAll(found.spans, 1, 2, (int) found.offset));
        return ends.toArray();
    }

    /**
     * Reads until a sentence is certain, and fills a batch. The batch of the call before is only read, so another
     * thread may be at work on it.
     *
     * @param defer whether to leave most of the search to {@link Batch#finish}, so that other threads can go on reading
     * @return false at the end of the text
     */
    public boolean read(Reader source, int readSize, Batch next, boolean defer) throws IOException {
        if (batch.text.complete) {
            return false;
        }
        Text text = startBatch(next, readSize);
        while (batch.to == batch.from && !text.complete) {
            reserve(text, readSize);
            int full = text.limit + readSize;
            do {
                int count = source.read(text.chars, text.limit, full - text.limit);
                text.complete = count < 0;
                text.limit += Math.max(count, 0);
                // Threads need large batches, or they spend their time waking each other.
            } while (defer && !text.complete && text.limit < full && source.ready());
            batch.moreIsReady = early && !text.complete && isReady(source, text.limit + readSize - full);
            if (defer) {
                finder.defer(batch);
            }
            find();
        }
        return batch.to > batch.from;
    }

    private static boolean isReady(Reader source, int lastRead) throws IOException {
        if (lastRead >= BULK && !source.ready()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(BULK_PAUSE));
        }
        return source.ready();
    }

    private void find() {
        finder.advance(batch);
        batch.language = finder.language();
    }

    /** Goes on as plain text, from the start, after markup has proved too much to read. */
    public void ignoreMarkup() {
        finder = plainFinder();
        batch.text.complete = false;
    }

    /** Moves what is still needed into a batch, which may be the same as before, with room for more. */
    private Text startBatch(Batch next, int room) {
        Text old = batch.text;
        int dropped = finder.release(old);
        int kept = old.limit - dropped;
        if (next != batch || dropped > 0) {
            char[] chars = next.text.chars.length >= kept + room ? next.text.chars : new char[kept + room + room / 4];
            System.arraycopy(old.chars, dropped, chars, 0, kept);
            next.text.chars = chars;
        }
        next.text.limit = kept;
        next.text.complete = false;
        next.clear(batch.offset + dropped, Math.max(0, batch.to - dropped));
        batch = next;
        reserve(next.text, room);
        return next.text;
    }

    private static void reserve(Text text, int room) {
        if (text.chars.length - text.limit < room) {
            text.chars = Arrays.copyOf(text.chars, text.limit + text.limit / 4 + room);
        }
    }
}
