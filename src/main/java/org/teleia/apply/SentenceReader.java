package org.teleia.apply;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.Limits;
import org.teleia.markup.Syntax;
import org.teleia.markup.TooMuchMarkup;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/**
 * Splits a stream in bounded memory. It keeps only the open sentence and some context, and hands over a piece after
 * every read that makes a sentence certain. The sentences do not depend on how the reads fall. A text with
 * markup is read whole, as one piece. Not thread-safe.
 */
public final class SentenceReader {
    /** How much of the end of a read is searched for a break at which to hand over the rest unsearched. */
    private static final int PROBE = 4096;

    /** Hears that a text is past the limits of markup. If it returns, the text is split as plain. */
    public interface Overflow {
        void accept(TooMuchMarkup problem) throws IOException;
    }

    private final SpanFinder finder;
    private final @Nullable Overflow overflow;
    private final Reader source;
    private final int readSize;
    private final Assembler assembler;
    private Text text = new Text(new char[0], 0, false);
    private long offset;
    private boolean markupToRead;

    public SentenceReader(SpanFinder finder, Reader source, int readSize) {
        this(finder, source, readSize, null);
    }

    /** Without a listener, too much markup is an {@link IllegalArgumentException}. */
    public SentenceReader(SpanFinder finder, Reader source, int readSize, @Nullable Overflow overflow) {
        this.overflow = overflow;
        this.markupToRead = finder.hasMarkup();
        this.finder = finder;
        this.source = source;
        this.readSize = readSize;
        this.assembler = new Assembler(finder, 0, 0);
    }

    /**
     * Fills the piece, which the caller must then {@link Piece#resolve}. The piece of the call before is only read.
     *
     * @param defer whether to leave most of the search to {@code resolve}, so that other threads can go on reading
     * @return false at the end of the stream
     */
    public boolean next(Piece piece, boolean defer) throws IOException {
        if (text.complete) {
            return false;
        }
        moveInto(piece.text);
        piece.offset = offset;
        piece.from = assembler.start();
        piece.spans.clear();
        piece.deferred = null;
        piece.stretches = null;
        if (markupToRead && readMarkup(piece)) {
            return piece.to > 0;
        }
        while (assembler.start() == piece.from && !text.complete) {
            read(defer);
            if (defer && finder.rules().isLocal() && !finder.keepQuotes() && finder.minLength() == 0) {
                skipAhead(piece);
            }
            assembler.advance(text, text.limit, piece.spans);
        }
        piece.to = assembler.start();
        piece.cut = assembler.takeCut();
        return piece.to > piece.from;
    }

    /** Fills the piece with the whole text; or returns false, having split what it read as plain text. */
    private boolean readMarkup(Piece piece) throws IOException {
        markupToRead = false;
        while (!text.complete && text.limit <= Limits.MARKUP) {
            read(true);
        }
        try {
            Syntax.checkSize(text.limit);
            MarkupSplitter splitter = new MarkupSplitter(finder, text);
            List<Stretch> stretches = splitter.split();
            piece.stretches = stretches;
            piece.spans = SpanFinder.spansOf(stretches);
            piece.to = text.limit;
            piece.cut = splitter.firstCut();
            return true;
        } catch (TooMuchMarkup e) {
            if (overflow == null) {
                throw SpanFinder.refusal(e);
            }
            overflow.accept(e);
            assembler.advance(text, text.limit, piece.spans);
            return false;
        }
    }

    private void moveInto(Text target) {
        int dropped = Math.max(0, assembler.oldest() - finder.rules().context());
        int kept = text.limit - dropped;
        char[] chars = target.chars.length >= kept + readSize ? target.chars : new char[kept + readSize + PROBE];
        System.arraycopy(text.chars, dropped, chars, 0, kept);
        target.chars = chars;
        target.limit = kept;
        target.complete = false;
        text = target;
        offset += dropped;
        assembler.shift(dropped);
    }

    /** Threads need large pieces, or they spend their time waking each other. */
    private void read(boolean fully) throws IOException {
        if (text.chars.length - text.limit < readSize) {
            text.chars = Arrays.copyOf(text.chars, text.limit + text.limit / 4 + readSize);
        }
        int full = text.limit + readSize;
        do {
            int count = source.read(text.chars, text.limit, full - text.limit);
            text.complete = count < 0;
            text.limit += Math.max(count, 0);
        } while (fully && !text.complete && text.limit < full && source.ready());
    }

    private void skipAhead(Piece piece) {
        // This far from the end, nothing before a break can still be waiting for text.
        int probeEnd = text.limit - 2 * finder.rules().context();
        if (probeEnd - assembler.scanned() < 2 * PROBE) {
            return;
        }
        IntList breaks = new IntList();
        finder.rules().scan(finder.lines()).find(text, probeEnd - PROBE, probeEnd, breaks);
        if (breaks.size() > 0) {
            piece.deferred = new Assembler(finder, assembler.start(), assembler.scanned());
            piece.deferredTo = breaks.max();
            assembler.skipTo(piece.deferredTo);
        }
    }
}
