package org.teleia.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.teleia.text.Chars;

/**
 * The plain definition of where candidates are. It asks at every position, and skips none.
 *
 * @param marks the words of a rule file's row of marks
 */
record PlainCandidates(PlainText text, Set<String> marks, LinePolicy lines) {
    /** For whitespace, all three positions are the same. */
    record Place(String mark, int start, int markEnd, int end) {
        boolean isGap() {
            return start == markEnd;
        }
    }

    List<Place> all() {
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < text.length(); i++) {
            if (text.at(i, "(?<=[^{space}]){space}")) {
                for (String kind : List.of("line", "item", "label", "aside", "space")) {
                    if (isWhitespaceOf(kind, i)) {
                        places.add(new Place(kind, i, i, i));
                    }
                }
            }
            int c = text.string.codePointAt(i);
            if (marks.contains(Character.toString(c)) || marks.contains("stops") && Chars.isStop(c)) {
                addPunctuation(places, i, i + Character.charCount(c));
            }
        }
        return places;
    }

    private boolean isWhitespaceOf(String kind, int position) {
        if (kind.equals("line")) {
            return lines != LinePolicy.NONE && text.at(position, "{blank}*{newline}");
        }
        return marks.contains(kind) && !cutsGrapheme(position) && switch (kind) {
            case "item" -> isBeforeItem(position);
            case "label" -> text.at(position, "{blank}++(?!{newline})") && !followsMark(position)
                    && (text.at(position, "\t") || new PlainLists(text).endsOpeningLabel(position));
            case "aside" -> isAfterAside(position);
            default -> !followsMark(position);
        };
    }

    private boolean followsMark(int position) {
        return PlainClosers.last(text, position).equals("mark");
    }

    /** Inside a line, a label needs a period, a round bracket or a bullet. One that has a bullet starts there. */
    private boolean isBeforeItem(int position) {
        int label = text.end(position, "{blank}+(?=\\(?{alnum}*[.)]|" + PlainLabel.BULLET + ")");
        // A known gap: the scanner passes over a doubled letter such as "bb)", though it is a label.
        return label >= 0 && !text.at(label, "\\(?(?![IVXLivx])({letter})\\1\\)")
                && !text.before(label, PlainLabel.BULLET + "{blank}")
                && text.end(label, "\\(?{alnum}*") - position <= 16
                && new PlainLists(text).runsOn(PlainLabel.at(text, label));
    }

    private boolean isAfterAside(int position) {
        int opener = text.before(position, "[)\\]]") ? PlainQuotes.partner(text, position - 1) : -1;
        return opener >= 0 && followsMark(text.start(opener, "{space}*")) && !followsMark(position);
    }

    /** Whether a joiner holds the two sides together, or an accent stands on the space. */
    private boolean cutsGrapheme(int position) {
        int next = text.end(position, "{space}*");
        if (next == position || next == text.length()) {
            return text.at(next, "(?<=\u200d).");
        }
        return text.before(next, "{blank}") && !text.at(next, "\\p{InMyanmar}")
                && (text.at(next, "(?!{invisible}){extend}")
                || Chars.extendsGrapheme(text.string.codePointAt(next)));
    }

    private void addPunctuation(List<Place> places, int last, int markEnd) {
        boolean isEmoticon = text.at(last, PlainClosers.EMOTICON) && !text.before(last, "{alnum}{extend}*");
        int end = PlainClosers.end(text, markEnd, lines == LinePolicy.RULES && marks.contains("line"));
        // Dots that open the next word, as in ".NET", do not carry the run on.
        boolean goesOn = text.at(markEnd, "{terminal}") || text.at(end, "{terminal}|{blank}(?![.…]++{alnum}){terminal}")
                || !text.at(last, "{terminal}") && text.string.startsWith(text.string.substring(last, markEnd),
                        text.end(end, "{blank}?"));
        if (isEmoticon || goesOn || cutsGrapheme(end)) {
            return;
        }
        int start = last;
        while (text.at(last, "{terminal}") && last - start < 64 && text.before(start, "{terminal}{blank}?")) {
            if (text.before(start, "{blank}") && kind(start, markEnd).matches("period|ellipsis")
                    && text.at(end, "{alnum}")) {
                break;
            }
            start = text.start(start, "{terminal}{blank}?");
        }
        places.add(new Place(kind(start, markEnd), start, markEnd, end));
    }

    private String kind(int start, int end) {
        return text.caseOf(start, end, "period \\.", "wide-period ．", "semicolon ;", "colon :", "U+007C \\|",
                "question .*[?？؟].*", "exclamation .*[!！].*", "ellipsis [.…．{blank}]+", "stop");
    }
}
