package org.teleia.teach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.MarkSet;
import org.teleia.split.Splitter;
import org.teleia.text.Text;
import org.teleia.text.Window;

/** Finds places in the raw text, for a person who looks through it. */
public final class Places {
    private Places() {}

    /** The candidates with text after them that a mapping puts after {@code from}, and up to {@code to}. */
    public static List<Location> between(List<RawFile> raw, int file, int from, int to,
            Function<Passage, IntUnaryOperator> mapping, MarkSet marks) {
        List<Location> places = new ArrayList<>();
        for (Passage passage : raw.get(file).passages()) {
            int low = passage.lastUpTo(from, mapping.apply(passage));
            int high = passage.lastUpTo(to, mapping.apply(passage));
            if (low < high) {
                int first = Math.max(0, low - 2 * Window.REACH);
                Text part = Text.of(passage.seen().substring(first,
                        Math.min(passage.seen().length(), high + 2 * Window.REACH)));
                int last = Math.min(high, first + part.trimEnd(0, part.limit) - 1);
                BitSet ends = new BitSet();
                new InitialAnnotator(marks).forEach(part, candidate -> ends.set(candidate.end()));
                ends.stream().map(end -> first + end).filter(end -> end > low && end <= last)
                        .forEach(end -> places.add(new Location(file, passage, end)));
            }
        }
        return places;
    }

    /** Those at which just one of two splitters ends a sentence. */
    public static List<Location> differences(List<RawFile> raw, Splitter one, Splitter other) {
        List<Location> places = new ArrayList<>();
        for (int i = 0; i < raw.size(); i++) {
            int file = i;
            for (Passage passage : raw.get(file).passages()) {
                BitSet ends = new BitSet();
                Arrays.stream(one.boundaries(passage.seen())).forEach(ends::flip);
                Arrays.stream(other.boundaries(passage.seen())).forEach(ends::flip);
                ends.stream().forEach(end -> places.add(new Location(file, passage, end)));
            }
        }
        return places;
    }
}
