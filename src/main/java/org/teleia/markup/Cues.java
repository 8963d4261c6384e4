package org.teleia.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.teleia.split.SplitListener;
import org.teleia.split.TimeSpan;
import org.teleia.text.Text;

/**
 * Finds the cues of SubRip or WebVTT subtitles. A cue starts at its line of times, and not at a blank line, since
 * editors add and drop those.
 */
final class Cues {
    private static final String TIME = "(?:(\\d{1,4}):)?([0-5]?\\d):([0-5]?\\d)(?:[,.](\\d{1,3}))?";
    private static final Pattern TIMES = Pattern.compile(TIME + "\\h*-->\\h*" + TIME + "(?:\\h.*)?");
    /** What is meant as a line of times, though it may be none. */
    private static final Pattern LIKE_TIMES = Pattern.compile("\\S*\\d\\S*\\h*--?>.*|\\d+:\\d+:\\d+[,.]\\d+.*");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern NO_CUE = Pattern.compile("(?:WEBVTT|NOTE|STYLE|REGION)(?:\\h.*)?");

    /** A line that is not blank, without the whitespace around it. */
    record Line(int start, int end, int number, boolean afterBlank) {}

    /** A faulty one has the time between its neighbours, and all its lines as text. */
    record Cue(List<Line> lines, TimeSpan time, boolean faulty) {}

    private final String source;
    private final boolean webVtt;
    private final SplitListener listener;
    private final List<Line> lines = new ArrayList<>();
    private final List<Cue> cues = new ArrayList<>();
    /** Whether a blank line follows every line, as after line ends have been converted twice. */
    private boolean doubleSpaced;

    private Cues(String source, boolean webVtt, SplitListener listener) {
        this.source = source;
        this.webVtt = webVtt;
        this.listener = listener;
    }

    static List<Cue> of(String source, boolean webVtt, SplitListener listener) {
        Cues reader = new Cues(source, webVtt, listener);
        reader.findLines();
        reader.findCues();
        return reader.cues;
    }

    private void findLines() {
        Text text = Text.of(source.replace('\ufeff', ' '));
        int number = 1;
        int lastNumber = -1;
        for (int start = 0; start < text.limit; number++) {
            int end = start;
            while (end < text.limit && text.chars[end] != '\n' && text.chars[end] != '\r') {
                end++;
            }
            int first = text.skipSpace(start, end);
            if (first < end) {
                lines.add(new Line(first, text.trimEnd(first, end), number, number > lastNumber + 1));
                lastNumber = number;
            }
            start = end + (source.startsWith("\r\r\n", end) ? 3 : source.startsWith("\r\n", end) ? 2 : 1);
        }
        doubleSpaced = lines.stream().allMatch(Line::afterBlank);
    }

    private void findCues() {
        List<Line> open = null;
        boolean inNote = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Matcher times = match(TIMES, i);
            boolean opens = line.afterBlank && (!doubleSpaced || startsBlock(i));
            inNote = (inNote && !opens) || (webVtt && line.afterBlank && match(NO_CUE, i).matches());
            if (times.matches()) {
                inNote = false;
                open = add(new TimeSpan(time(times, 1), time(times, 5)), line);
            } else if (!inNote && !namesCue(i)) {
                // In WebVTT a blank line ends a cue. SubRip's editors leave some inside.
                if (open == null || match(LIKE_TIMES, i).matches() || (opens && (webVtt || isNumbered(i)))) {
                    open = addFaulty(i);
                }
                open.add(line);
            }
        }
    }

    private boolean startsBlock(int i) {
        return namesCue(i) || match(LIKE_TIMES, i).matches()
                || (i > 0 && lines.get(i).number > lines.get(i - 1).number + 2);
    }

    /** Whether the line is the number or the name of the cue whose times follow. */
    private boolean namesCue(int i) {
        if (i + 1 == lines.size() || !match(LIKE_TIMES, i + 1).matches() || match(LIKE_TIMES, i).matches()) {
            return false;
        }
        boolean afterTimes = i > 0 && match(TIMES, i - 1).matches() && (!lines.get(i).afterBlank || doubleSpaced);
        return !afterTimes && (match(NUMBER, i).matches()
                || (webVtt && lines.get(i).afterBlank && !lines.get(i + 1).afterBlank));
    }

    /** Whether the line is the number of a cue that lacks its times. */
    private boolean isNumbered(int i) {
        return match(NUMBER, i).matches() && i + 1 < lines.size() && !lines.get(i + 1).afterBlank;
    }

    private List<Line> add(TimeSpan time, Line line) {
        if (time.end() < time.start()) {
            listener.fault(line.number, "the cue ends before it starts, so its text gets only its start.");
        }
        int last = cues.size() - 1;
        if (last >= 0 && cues.get(last).faulty) {
            long start = cues.get(last).time.start();
            cues.set(last, new Cue(cues.get(last).lines, new TimeSpan(start, Math.max(start, time.start())), true));
        }
        cues.add(new Cue(new ArrayList<>(), new TimeSpan(time.start(), Math.max(time.start(), time.end())), false));
        return cues.get(last + 1).lines;
    }

    private List<Line> addFaulty(int i) {
        listener.fault(lines.get(i).number, "a cue should have its times here, as in 00:00:01" + (webVtt ? "." : ",")
                + "000 --> 00:00:02" + (webVtt ? "." : ",") + "500. It is kept as text.");
        long end = cues.isEmpty() ? 0 : cues.get(cues.size() - 1).time.end();
        cues.add(new Cue(new ArrayList<>(), new TimeSpan(end, end), true));
        return cues.get(cues.size() - 1).lines;
    }

    private Matcher match(Pattern pattern, int i) {
        return pattern.matcher(source).region(lines.get(i).start, lines.get(i).end);
    }

    private static long time(Matcher times, int group) {
        long hours = Long.parseLong(Objects.requireNonNullElse(times.group(group), "0"));
        long seconds = (hours * 60 + Long.parseLong(times.group(group + 1))) * 60
                + Long.parseLong(times.group(group + 2));
        return seconds * 1000 + Long.parseLong((Objects.requireNonNullElse(times.group(group + 3), "") + "000")
                .substring(0, 3));
    }
}
