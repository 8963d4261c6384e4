package org.teleia.apply;

import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Labels;
import org.teleia.text.Chars;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/** Turns breaks into sentences: trims whitespace, keeps quotations whole, joins the short and cuts the long. */
final class Assembler {
    private static final int LONGEST_GRAPHEME = 64;

    private final CompiledRules.Scan scan;
    private final @Nullable Quotations quotations;
    private final int maxLength;
    private final int minLength;
    private final IntList breaks = new IntList();
    /** Everything before this has been given out. */
    private int start;
    /** Breaks have been sought up to here. */
    private int scanned;
    private int firstCut = -1;
    /** Whether the open sentence is what a cut left over, and so long enough. */
    private boolean wasCut;

    Assembler(SpanFinder finder, int start, int scanned) {
        this.scan = finder.rules().scan(finder.lines());
        this.quotations = finder.keepQuotes() ? new Quotations(finder.lines()) : null;
        this.maxLength = finder.maxLength();
        this.minLength = finder.minLength();
        this.start = start;
        this.scanned = scanned;
    }

    int start() {
        return start;
    }

    int scanned() {
        return scanned;
    }

    /** The first position that is still needed, context aside. */
    int oldest() {
        return Math.min(Math.min(start, scanned), quotations == null ? start : quotations.known());
    }

    /** Where the first cut since the last call was made, or -1. */
    int takeCut() {
        int cut = firstCut;
        firstCut = -1;
        return cut;
    }

    /** Adds the start and end of each sentence that the text up to {@code to} makes certain. */
    void advance(Text text, int to, IntList spans) {
        scanned = scan.find(text, scanned, to, breaks);
        int known = quotations == null ? Integer.MAX_VALUE : quotations.scan(text);
        int used = 0;
        for (; used < breaks.size() && breaks.get(used) <= known; used++) {
            int position = breaks.get(used);
            if ((quotations != null && quotations.covers(position))
                    || (minLength > 0 && isShortBefore(text, position))) {
                continue;
            }
            if (minLength == 0 || isLongAfter(text, position)) {
                close(text, position, spans);
            } else if (!text.complete) {
                known = position;
                break;
            }
        }
        breaks.dropFirst(used);
        if (text.complete && scanned == text.limit) {
            close(text, text.limit, spans);
            return;
        }
        // The break before a list's label is found only at that label's end.
        int unbroken = Math.min(scanned - Labels.LONGEST_LEAD, known);
        start = text.skipSpace(start, unbroken);
        while (unbroken - start - 1 > maxLength) {
            start = text.skipSpace(cut(text, start, spans), unbroken);
        }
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
    void close(Text text, int position, IntList spans) {
        if (position <= start) {
            return;
        }
        int first = text.skipSpace(start, position);
        int end = text.trimEnd(first, position);
        while (end - first > maxLength) {
            first = text.skipSpace(cut(text, first, spans), end);
        }
        if (first < end) {
            spans.add(first);
            spans.add(end);
        }
        start = position;
        wasCut = false;
    }

    /** Goes on from a break, leaving the text before it to another assembler. */
    void skipTo(int position) {
        start = position;
        scanned = position;
    }

    void shift(int dropped) {
        start -= dropped;
        scanned -= dropped;
        breaks.subtract(dropped);
        scan.shift(dropped);
        if (quotations != null) {
            quotations.shift(dropped);
        }
    }

    private int cut(Text text, int first, IntList spans) {
        int position = first + maxLength;
        while (position > first && !Chars.isSpace(text.chars[position])) {
            position--;
        }
        if (position == first) {
            position = graphemeStart(text.chars, first, first + maxLength);
        }
        firstCut = firstCut < 0 ? position : firstCut;
        wasCut = true;
        spans.add(first);
        spans.add(text.trimEnd(first, position));
        return position;
    }

    private static int graphemeStart(char[] chars, int first, int limit) {
        for (int i = limit; i > Math.max(first, limit - LONGEST_GRAPHEME); i--) {
            // Whether two emoji form one takes context, so no cut falls between any two.
            boolean betweenEmoji = chars[i] == 0xD83C && Character.isLowSurrogate(chars[i - 1]);
            if (!Chars.is(chars[i], Chars.EXTEND) && chars[i - 1] != 0x200D && !betweenEmoji) {
                return i;
            }
        }
        return Character.isLowSurrogate(chars[limit]) ? limit - 1 : limit;
    }
}
