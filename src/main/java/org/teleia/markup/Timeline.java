package org.teleia.markup;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.teleia.split.TimeSpan;

/** When each part of the prose of subtitles is spoken. Inside a cue, time goes in proportion to the text. */
final class Timeline {
    /** By its start in what the rules see. */
    private final NavigableMap<Integer, Cue> cues = new TreeMap<>();

    private record Cue(int from, int to, TimeSpan time) {
        long timeAt(int position) {
            return time.start() + Math.round((double) (time.end() - time.start()) * (Math.min(position, to) - from)
                    / (to - from));
        }
    }

    void add(int from, int to, TimeSpan time) {
        if (from < to) {
            cues.put(from, new Cue(from, to, time));
        }
    }

    boolean isEmpty() {
        return cues.isEmpty();
    }

    /** The time of a part that has no whitespace at its ends; null if it is empty. */
    @Nullable TimeSpan of(int from, int to) {
        Map.Entry<Integer, Cue> first = cues.floorEntry(from);
        Map.Entry<Integer, Cue> last = cues.lowerEntry(to);
        if (first == null || last == null || from >= to) {
            return null;
        }
        long start = first.getValue().timeAt(from);
        return new TimeSpan(start, Math.max(start, last.getValue().timeAt(to)));
    }
}
