package org.teleia.markup;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.teleia.split.SentenceKind;
import org.teleia.split.TimeSpan;
import org.teleia.text.Chars;
import org.teleia.text.IntList;

/**
 * What the rules see of a marked-up source, and the way back into that source. It is made of segments, each of which
 * is either a part of the source, character for character, or stands for one.
 */
public final class Prose {
    private final String source;
    private final String seen;
    private final List<Block> blocks;
    /** For each segment, where it starts in what is seen; and last the end of that. */
    private final int[] starts;
    private final int[] sourceStarts;
    private final int[] sourceEnds;
    /** For each segment, what a reader sees; null if it is the source's own. */
    private final List<@Nullable String> shown;
    /** For each closing tag or marker, in order: its end in the high half, and its opener's start in the low. */
    private final long[] closers;
    private final Timeline timeline;

    Prose(String source, String seen, List<Block> blocks, IntList[] segments, List<@Nullable String> shown,
            long[] closers, Timeline timeline) {
        this.source = source;
        this.seen = seen;
        this.blocks = blocks;
        this.starts = segments[0].toArray();
        this.sourceStarts = segments[1].toArray();
        this.sourceEnds = segments[2].toArray();
        this.shown = shown;
        this.closers = closers;
        this.timeline = timeline;
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** The blocks that rules split, such as paragraphs, but not code. */
    public List<Block> textBlocks() {
        return blocks.stream().filter(block -> !block.whole()).toList();
    }

    public String seen(Block block) {
        return seen.substring(block.from(), block.to());
    }

    /** What a reader sees of a part, with each run of whitespace as one space or line break, except in code. */
    public String shown(Block block, int from, int to) {
        StringBuilder text = new StringBuilder();
        show(block, from, to, text);
        return block.whole() ? keepingIndent(text.toString()) : Chars.strip(text.toString());
    }

    /** Adds that to a text, with the whitespace at its ends. */
    public void show(Block block, int from, int to, StringBuilder text) {
        for (int i = segmentAt(from); starts[i] < to; i++) {
            String own = shown.get(i);
            if (own == null) {
                for (int at = Math.max(from, starts[i]); at < Math.min(to, starts[i + 1]); at++) {
                    append(text, seen.charAt(at));
                }
            } else if (starts[i] >= from && block.whole()) {
                text.append(own);
            } else if (starts[i] >= from) {
                own.chars().forEach(c -> append(text, (char) c));
            }
        }
    }

    /** Without the blank lines around it. */
    static String keepingIndent(String code) {
        String stripped = Chars.strip(code);
        int start = code.indexOf(stripped);
        return code.substring(code.lastIndexOf('\n', start - 1) + 1, start + stripped.length());
    }

    /** What a reader sees of a part of the source. */
    VisibleText visibleIn(int sourceFrom, int sourceTo) {
        VisibleText text = new VisibleText(source, sourceFrom);
        int block = 0;
        for (int i = segmentEndingAfter(sourceFrom - 1); i < sourceStarts.length && sourceStarts[i] < sourceTo; i++) {
            int own = blockAt(starts[i]);
            if (own != block && !text.text.isEmpty()) {
                text.add('\n', sourceStarts[i], false);
            }
            block = own;
            String standsFor = shown.get(i);
            for (int at = Math.max(sourceFrom, sourceStarts[i]); standsFor == null
                    && at < Math.min(sourceTo, sourceEnds[i]); at++) {
                text.add(seen.charAt(starts[i] + at - sourceStarts[i]), at, false);
            }
            if (standsFor != null) {
                text.add(standsFor, sourceStarts[i], sourceEnds[i], isCode(own));
            }
        }
        return text;
    }

    private boolean isCode(int block) {
        return block >= 0 && blocks.get(block).kind() == SentenceKind.CODE;
    }

    /** The index of the last block that starts at or before a position in what is seen; or -1. */
    private int blockAt(int position) {
        return firstWhere(blocks.size(), i -> blocks.get(i).from() > position) - 1;
    }

    private int segmentEndingAfter(int sourcePosition) {
        return firstWhere(sourceEnds.length, i -> sourceEnds[i] > sourcePosition);
    }

    private static int firstWhere(int count, IntPredicate holds) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** When a part of the source is spoken; null but in subtitles. */
    @Nullable TimeSpan timeOf(int sourceFrom, int sourceTo) {
        if (timeline.isEmpty()) {
            return null;
        }
        int from = seenBefore(sourceFrom);
        int to = seenBefore(sourceTo);
        while (from < to && Chars.isSpace(seen.charAt(from))) {
            from++;
        }
        while (to > from && Chars.isSpace(seen.charAt(to - 1))) {
            to--;
        }
        return timeline.of(from, to);
    }

    static void append(StringBuilder text, char c) {
        int last = text.length() - 1;
        if (c > ' ' || last < 0 || text.charAt(last) > ' ') {
            text.append(c == '\t' || c == '\r' ? ' ' : c);
        } else if (c == '\n') {
            text.setCharAt(last, c);
        }
    }

    /** How much of what is seen comes from the source before this position. */
    public int seenBefore(int sourcePosition) {
        int i = firstWhere(sourceEnds.length,
                each -> sourceEnds[each] > sourcePosition || sourceStarts[each] >= sourcePosition);
        return starts[i] + (i < sourceEnds.length && shown.get(i) == null ? Math.max(0,
                sourcePosition - sourceStarts[i]) : 0);
    }

    /** Where the source of a part's first visible character starts. */
    public int sourceStart(int from, int to) {
        int first = from;
        while (first < to - 1 && Chars.isSpace(seen.charAt(first))) {
            first++;
        }
        int i = segmentAt(first);
        return sourceStarts[i] + (shown.get(i) == null ? first - starts[i] : 0);
    }

    /** Where the source of the character before this position ends. */
    public int sourceEnd(int position) {
        int i = segmentAt(position - 1);
        return shown.get(i) == null ? sourceStarts[i] + position - starts[i] : sourceEnds[i];
    }

    /** Where in the source a sentence ends whose prose ends here: after all that closes it, and before what opens. */
    public int boundary(int position) {
        int next = position;
        while (next < seen.length() && Chars.isSpace(seen.charAt(next))) {
            next++;
        }
        if (next == seen.length()) {
            return source.length();
        }
        int segment = segmentAt(next);
        int limit = sourceStarts[segment] + (shown.get(segment) == null ? next - starts[segment] : 0);
        int end = sourceEnd(position);
        int boundary = end;
        int found = Arrays.binarySearch(closers, (long) (end + 1) << 32);
        for (int i = found < 0 ? -found - 1 : found; i < closers.length && closers[i] >> 32 <= limit; i++) {
            int opener = (int) closers[i];
            // One that closes nothing, as a line break does, must follow straight away.
            if (opener >= 0 ? opener < end : skipSpace(boundary) == -opener - 1) {
                boundary = (int) (closers[i] >> 32);
            }
        }
        // A parser drops an end tag whose start is not in the text.
        for (int i = skipSpace(boundary); i < limit && source.startsWith("</", i); i = skipSpace(boundary)) {
            int close = source.indexOf('>', i);
            boundary = close < 0 ? limit : Math.min(limit, close + 1);
        }
        return boundary;
    }

    private int skipSpace(int position) {
        int i = position;
        while (i < source.length() && Chars.isSpace(source.charAt(i))) {
            i++;
        }
        return i;
    }

    private int segmentAt(int position) {
        int found = Arrays.binarySearch(starts, position);
        return found < 0 ? -found - 2 : found;
    }
}
