package org.teleia.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Marks such as {@code [^1]} and {@code [12]} in Markdown. They are notes, whether or not a definition follows. */
final class NoteMarks {
    private static final String FOOTNOTE_LABEL = "\\^[\\p{L}\\p{N}-]{1,40}";
    private static final String NUMBERS = "\\d[\\d, –-]{0,20}";
    private static final Pattern FOOTNOTE = Pattern.compile("\\[" + FOOTNOTE_LABEL + "]");
    private static final Pattern CITATIONS = Pattern.compile("(?:\\[" + NUMBERS + "]){1,2}");
    private static final Pattern LABEL = Pattern.compile(FOOTNOTE_LABEL + "|" + NUMBERS);

    private NoteMarks() {}

    /** The end of the footnote's mark that starts at the position, or -1. */
    static int footnoteEnd(String source, int start, int limit) {
        Matcher mark = FOOTNOTE.matcher(source).region(start, limit);
        return mark.lookingAt() ? mark.end() : -1;
    }

    /** Whether what the parser took for a link is only numbers in brackets. */
    static boolean isCitation(String source, int start, int end) {
        return CITATIONS.matcher(source).region(start, end).matches();
    }

    static boolean isLabel(String label) {
        return LABEL.matcher(label).matches();
    }
}
