package org.teleia.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.teleia.split.SplitListener;
import org.teleia.split.Splitter;
import org.teleia.text.Text;

/** What a real run did with one text: the prose that the rules saw, and what happened at each place. */
final class RunLog implements SplitListener {
    private final Text source;
    private final Map<Integer, Set<Event>> events = new TreeMap<>();
    private final List<Part> parts = new ArrayList<>();
    private final int[] boundaries;

    /** A text that the rules ran on, with the ways from its positions to those of the source. */
    record Part(Text seen, IntUnaryOperator toSource, IntUnaryOperator toBoundary) {}

    /** Splits the text. */
    RunLog(Splitter splitter, String text) {
        source = Text.of(text);
        if (!splitter.options().hasMarkup()) {
            parts.add(new Part(source, end -> end, end -> end));
        }
        boundaries = splitter.start(this).boundaries(text, true);
    }

    @Override
    public void accept(Event event, long offset) {
        events.computeIfAbsent(source.trimEnd(0, (int) offset), end -> EnumSet.noneOf(Event.class)).add(event);
    }

    @Override
    public SplitListener inBlock(String prose, IntUnaryOperator toSource, IntUnaryOperator toBoundary) {
        Part part = new Part(Text.of(prose), toSource, toBoundary);
        parts.add(part);
        return (event, offset) -> accept(event, toBoundary.applyAsInt(Math.max(1, part.seen.trimEnd(0, (int) offset))));
    }

    List<Part> parts() {
        return parts;
    }

    /** The place in the source for one in a part. Where a sentence ended, or would have, it is past closing tags. */
    int inSource(Part part, int position) {
        int end = part.seen.trimEnd(0, position);
        if (end == 0) {
            return 0;
        }
        int closed = source.trimEnd(0, part.toBoundary.applyAsInt(end));
        return events.containsKey(closed) ? closed : part.toSource.applyAsInt(end);
    }

    /** All places at which something happened. */
    Set<Integer> places() {
        return events.keySet();
    }

    boolean has(int position, Event event) {
        return events.getOrDefault(position, Set.of()).contains(event);
    }

    boolean isBoundary(int position) {
        return Arrays.binarySearch(boundaries, position) >= 0;
    }

    /** Whether only whitespace follows. */
    boolean endsText(int position) {
        return source.skipSpace(position, source.limit) == source.limit;
    }
}
