package org.teleia.split;

import org.jspecify.annotations.Nullable;
import org.teleia.annotate.ListLabel;
import org.teleia.apply.CompiledRules;
import org.teleia.split.SplitListener.Event;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/** Turns the rules' breaks into sentences: trims whitespace, keeps quotations whole, joins the short, cuts the long. */
final class PlainTextFinder implements SentenceFinder {
    /** How much of the end of a read is searched for a break, before which the search can be deferred. */
    private static final int PROBE = 4096;

    private final Splitter splitter;
    private final SplitListener listener;
    private final int minLength;
    private final int maxLength;
    private final boolean limitsChunks;
    /** Those that have been found, and neither used nor dropped yet. */
    private final IntList breaks = new IntList();
    private CompiledRules.Scan scan;
    private @Nullable KeptQuotations quotations;
    /** Everything before this has been given out. */
    private int start;
    /** Breaks have been sought up to here. */
    private int scanned;
    /** Whether the open sentence is what a cut left over, and so long enough. */
    private boolean wasCut;

    PlainTextFinder(Splitter splitter, SplitListener listener) {
        this.splitter = splitter;
        this.listener = listener;
        this.minLength = splitter.options().minLength();
        this.maxLength = splitter.options().maxLength();
        this.limitsChunks = splitter.options().chunkLimit() != null;
        startText();
    }

    private void startText() {
        Options options = splitter.options();
        scan = splitter.rules().scan(options.lines());
        quotations = options.keepQuotes() ? new KeptQuotations(options.lines()) : null;
        start = 0;
        scanned = 0;
    }

    @Override
    public void advance(Batch batch) {
        Text text = batch.text;
        int known = useBreaks(batch, text.limit);
        if (text.complete && scanned == text.limit) {
            close(batch, text.limit);
        } else {
            // The break before a list's label is found only at that label's end.
            int unbroken = Math.min(scanned - ListLabel.LONGEST, known);
            start = text.skipSpace(start, unbroken);
            while (unbroken - start - 1 > maxLength) {
                start = text.skipSpace(cut(batch, start, firstPart(text, start, unbroken)), unbroken);
            }
        }
        batch.to = start;
    }

    /** Ends a sentence at each break that the options allow. Returns how far they could say. */
    private int useBreaks(Batch batch, int to) {
        Text text = batch.text;
        scanned = scan.find(text, scanned, to, breaks);
        int known = quotations == null ? Integer.MAX_VALUE : quotations.scan(text);
        int used = 0;
        for (; used < breaks.size() && breaks.get(used) <= known; used++) {
            int position = breaks.get(used);
            Event event = quotations != null && quotations.covers(position) ? Event.IN_QUOTATION
                    : minLength > 0 && isShortBefore(text, position) ? Event.TOO_SHORT : Event.FOUND;
            if (event == Event.FOUND && minLength > 0 && !isLongAfter(text, position)) {
                if (!text.complete) {
                    known = position;
                    break;
                }
                event = Event.TOO_SHORT;
            }
            if (position > start) {
                listener.accept(event, batch.offset + position);
            }
            if (event == Event.FOUND) {
                close(batch, position);
            }
        }
        breaks.dropFirst(used);
        return known;
    }

    private boolean isShortBefore(Text text, int position) {
        int first = text.skipSpace(start, Math.max(start, position));
        return position <= start || (!wasCut && text.trimEnd(first, position) - first < minLength);
    }

    /** Whether enough text follows for a sentence. No sentence could span a gap that is longer than the longest. */
    private boolean isLongAfter(Text text, int position) {
        int first = text.skipSpace(position, text.limit);
        int last = text.skipSpace(Math.min(text.limit, first + minLength - 1), text.limit);
        return last < text.limit || last - position > maxLength;
    }

    /** Ends the open sentence at a break. */
    private void close(Batch batch, int position) {
        if (position <= start) {
            return;
        }
        int first = batch.text.skipSpace(start, position);
        int end = batch.text.trimEnd(first, position);
        if (end - first > maxLength || limitsChunks) {
            first = cutToFit(batch, first, end);
        }
        if (first < end) {
            batch.spans.add(first);
            batch.spans.add(end);
        }
        start = position;
        wasCut = false;
    }

    /** Gives out all parts of a sentence but the last, and returns where that starts. */
    private int cutToFit(Batch batch, int from, int end) {
        int first = from;
        for (int part = firstPart(batch.text, first, end); part < end; part = firstPart(batch.text, first, end)) {
            first = batch.text.skipSpace(cut(batch, first, part), end);
        }
        return first;
    }

    private int firstPart(Text text, int first, int end) {
        return MaxLength.cut(text.chars, first, end, splitter.options(), false);
    }

    private int cut(Batch batch, int first, int position) {
        listener.accept(Event.CUT, batch.offset + position);
        wasCut = true;
        batch.spans.add(first);
        batch.spans.add(batch.text.trimEnd(first, position));
        return position;
    }

    @Override
    public int release(Text text) {
        if (text.complete) {
            breaks.clear();
            startText();
            return text.limit;
        }
        int needed = Math.min(Math.min(start, scanned), quotations == null ? start : quotations.known());
        int dropped = Math.max(0, needed - splitter.rules().context());
        start -= dropped;
        scanned -= dropped;
        breaks.subtract(dropped);
        scan.shift(dropped);
        if (quotations != null) {
            quotations.shift(dropped);
        }
        return dropped;
    }

    /** Finds a break near the end of the text, and leaves all before that to a second finder. */
    @Override
    public void defer(Batch batch) {
        // This far from the end, nothing before a break can still be waiting for text.
        int probeEnd = batch.text.limit - 2 * splitter.rules().context();
        if (!splitter.rules().isLocal() || quotations != null || minLength > 0 || probeEnd - scanned < 2 * PROBE) {
            return;
        }
        IntList found = new IntList();
        scan.find(batch.text, probeEnd - PROBE, probeEnd, found);
        if (found.size() > 0) {
            batch.deferred = new PlainTextFinder(splitter, listener);
            batch.deferred.start = start;
            batch.deferred.scanned = scanned;
            batch.deferredTo = found.max();
            start = batch.deferredTo;
            scanned = start;
        }
    }

    /** Splits the text that {@link #defer} left, up to a break that is already known. */
    void findUpTo(Batch batch, int sureBreak) {
        useBreaks(batch, sureBreak);
        close(batch, sureBreak);
    }
}
