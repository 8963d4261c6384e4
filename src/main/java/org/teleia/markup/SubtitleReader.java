package org.teleia.markup;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.teleia.text.Chars;

/** Joins the cues of subtitles into prose. A block ends where the speaker changes, and at a long pause. */
final class SubtitleReader {
    private static final int LONG_PAUSE = 2000;
    /** A tag of either format, a time inside a cue, the reading above a character, or a position such as {\an8}. */
    private static final Pattern TAG = Pattern.compile("(?i)<rt>[^<]*+(?:</rt>)?|<v(?:\\.[^\\h<>]*+)?\\h([^<>]*+)>"
            + "|</?(?:[biuscv]|font|ruby|lang|span)(?:[.\\h][^<>]*+)?>|<[\\d:.]++>|\\{\\\\[^{}]*+}");
    private static final Pattern SPEAKER = Pattern.compile("(?:[-‐–—](?![-\\d])|>>++|(?:&gt;){2,})\\h*+");
    /** A line that names a sound, or is sung. */
    private static final Pattern NO_SPEECH = Pattern.compile("\\[[^\\]]*+]|\\([^a-z)]*+\\)|♪.*");

    private final String source;
    private final ProseBuilder prose;
    private String voice = "";
    /** The last character of prose, or a space at the start of a block. */
    private char last = ' ';

    SubtitleReader(String source, ProseBuilder prose) {
        this.source = source;
        this.prose = prose;
    }

    void read(List<Cues.Cue> cues) {
        Cues.Cue before = null;
        for (Cues.Cue cue : cues.stream().filter(each -> !each.lines().isEmpty()).toList()) {
            if (before != null && (cue.faulty() || before.faulty()
                    || cue.time().start() - before.time().end() >= LONG_PAUSE)) {
                prose.endBlock();
            }
            int from = -1;
            for (Cues.Line line : cue.lines()) {
                int start = add(line);
                from = from < 0 ? start : from;
            }
            prose.cue(from < 0 ? prose.seenLength() : from, cue.time());
            before = cue;
        }
    }

    /** Adds a line, and returns where its text starts in what the rules see; -1 if it has none. */
    private int add(Cues.Line line) {
        boolean apart = NO_SPEECH.matcher(source).region(line.start(), line.end()).matches();
        int first = -1;
        Matcher tag = TAG.matcher(source).region(line.start(), line.end());
        for (int at = line.start(); at < line.end();) {
            boolean tagged = tag.find();
            int end = tagged ? tag.start() : line.end();
            if (first < 0 && !source.substring(at, end).isBlank()) {
                at = start(at, end, apart);
                first = at < end ? prose.seenLength() : -1;
            }
            if (first >= 0 && at < end) {
                prose.text(at, end, at, false);
                last = source.charAt(end - 1);
            }
            at = tagged ? tag.end() : end;
            if (tagged) {
                note(tag);
            }
        }
        if (apart) {
            prose.endBlock();
        }
        return first;
    }

    /** Parts a line's first text from what came before, and returns where it starts after any speaker's dash. */
    private int start(int from, int to, boolean apart) {
        int first = from;
        while (Chars.isSpace(source.charAt(first))) {
            first++;
        }
        Matcher speaker = SPEAKER.matcher(source).region(first, to);
        boolean changes = speaker.lookingAt();
        if (changes || apart) {
            prose.endBlock();
        } else if (prose.hasProse() && !(isWide(last) && isWide(source.charAt(first)))) {
            prose.softLineBreak();
        }
        return changes ? speaker.end() : first;
    }

    private void note(Matcher tag) {
        String name = tag.group(1);
        if (name != null && !name.strip().equals(voice)) {
            voice = name.strip();
            prose.endBlock();
        } else if (source.startsWith("</", tag.start())) {
            prose.closer(0, tag.end());
        }
    }

    /** Chinese and Japanese put no space between words. */
    private static boolean isWide(char c) {
        return Chars.is(c, Chars.IDEOGRAPH) || (c >= 0x3000 && c <= 0x303F) || (c >= 0xFF01 && c <= 0xFF60);
    }
}
