package org.teleia.markup;

import org.teleia.text.Chars;
import org.teleia.text.IntList;
import org.teleia.text.Newlines;

/** What a reader sees of a part of the source, and for each of its characters where that starts in the source. */
final class VisibleText {
    final StringBuilder text = new StringBuilder();
    final IntList positions = new IntList();

    private final String source;
    private final int from;

    /** What stands before the position in the source is not taken. */
    VisibleText(String source, int from) {
        this.from = from;
        this.source = source;
    }

    /** Adds a character. Outside code, a run of whitespace is one space or line break. */
    void add(char c, int position, boolean inCode) {
        if (position < from) {
            return;
        }
        if (inCode) {
            text.append(c);
        } else {
            Prose.append(text, c);
        }
        if (positions.size() < text.length()) {
            positions.add(position);
        }
    }

    /**
     * Adds what stands for a part of the source, such as code without its fences or tags. Parsers give no positions
     * inside that, so each character is sought in turn.
     */
    void add(String shown, int start, int end, boolean inCode) {
        boolean tagged = start < end && source.charAt(start) == '<' && !source.startsWith(shown, start + 1);
        int at = inCode ? afterFence(start, end) : start;
        for (int i = 0; i < shown.length(); i++) {
            char c = shown.charAt(i);
            // Enough of the source must be left for the other characters.
            int last = end - (shown.length() - i);
            while (at < last && !Chars.isSpace(c) && !isWrittenAt(c, at, tagged)) {
                at = tagged && source.charAt(at) == '<' ? Math.min(last, Math.max(at, source.indexOf('>', at)) + 1)
                        : at + 1;
            }
            add(c, Math.max(start, Math.min(at, end - 1)), inCode);
            if (at < end && (!Chars.isSpace(c) || source.charAt(at) == c)) {
                at = Math.max(at + 1, tagged && source.charAt(at) == '&'
                        ? Math.min(last + 1, CharacterReferences.end(source, at, end, false)) : 0);
            }
        }
    }

    private boolean isWrittenAt(char c, int position, boolean tagged) {
        char written = source.charAt(position);
        return tagged ? written == '&' || (written == c && c != '<') : written == c;
    }

    private int afterFence(int start, int end) {
        int first = start;
        while (first < end && source.charAt(first) == ' ') {
            first++;
        }
        boolean fenced = source.startsWith("```", first) || source.startsWith("~~~", first);
        while (fenced && first < end && !Newlines.is(source.charAt(first))) {
            first++;
        }
        return fenced ? first : start;
    }
}
