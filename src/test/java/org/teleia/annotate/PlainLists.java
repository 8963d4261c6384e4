package org.teleia.annotate;

import java.util.ArrayList;
import java.util.List;

/** The plain definition of where a label stands, and of its neighbours in a list. */
record PlainLists(PlainText text) {
    static final String LINE_START = "(?:^|{newline}){blank}*";

    /** The labels that open an item in any text. */
    private static final String UNMISTAKABLE = "{bullet}|(?:[-*+]|\\(?[a-z]\\)|\\(?(?:[a-i]|[ivx]{2,6}|{digit}{1,3}"
            + "|(?:{digit}{1,3}\\.){1,5}{digit}{1,2})[.)]){blank}";

    private boolean opensLine(PlainLabel label) {
        return text.before(label.start(), LINE_START);
    }

    private boolean followsMark(PlainLabel label) {
        return text.before(label.start(), "[{terminal}:]{blank}+");
    }

    /** Whether a label ends here that opens a line or a sentence, or follows one that opens a line. */
    boolean endsOpeningLabel(int position) {
        PlainLabel label = PlainLabel.around(text, position);
        if (label.end() != position) {
            return false;
        }
        int blanks = text.start(label.start(), "{blank}+");
        PlainLabel outer = blanks < 0 ? PlainLabel.NONE : PlainLabel.around(text, blanks);
        PlainLabel first = outer.exists() && opensLine(outer) ? outer : label;
        return position - first.start() <= 16 && (opensLine(first) || followsMark(first));
    }

    /** Whether it continues a list inside a line. If the next line repeats it, it only refers to that line. */
    boolean runsOn(PlainLabel label) {
        return label.exists() && hasNeighbourBefore(label) && linesAfter(label).stream().limit(1).noneMatch(below ->
                label.number() > 0 && below.series().equals(label.series()) && below.number() == label.number());
    }

    String listed(PlainLabel label) {
        if (!label.exists()) {
            return "no";
        }
        if (hasNeighbourBefore(label) || linesAfter(label).stream().anyMatch(later ->
                later.series().equals(label.series())
                && (label.number() == 0 || later.counts(label.number() + 1) || later.counts(label.roman() + 1)))) {
            return "yes";
        }
        return label.counts(1) && !(label.style().equals("initial") && opensLine(label)) ? "first" : "no";
    }

    String site(PlainLabel label) {
        if (!label.exists()) {
            return "none";
        }
        if (!opensLine(label)) {
            return runsOn(label) ? "list" : followsMark(label) ? "mark" : "none";
        }
        int above = text.start(label.start(), "{space}*");
        if (!PlainLine.breakIn(text, above, label.start()).equals("line")
                || PlainLine.endingAt(text, above).fill(label.start()).matches("short|loose")) {
            return "line";
        }
        if (PlainClosers.last(text, above).matches("word|comma")) {
            return listed(label).equals("yes") ? "line" : "wrapped";
        }
        return text.before(above, "(?<!{letter}){letter}{1,3}\\.") && listed(label).equals("no") ? "cited" : "line";
    }

    /** Whether the line whose text starts here is an item beyond doubt, and not prose that wraps before a number. */
    boolean startsItem(int first) {
        return text.at(first, UNMISTAKABLE) && (text.at(first, "[^{alnum}(]|[1a][.)]{blank}|(?<={blank})")
                || !text.before(first, "[{alnum},]{extend}*{space}*")
                || PlainLine.all(text).stream().anyMatch(line -> line.first() < first
                        && text.at(line.first(), UNMISTAKABLE)));
    }

    private List<PlainLabel> linesAfter(PlainLabel label) {
        return PlainLine.all(text).stream().filter(line -> line.start() > label.start())
                .map(line -> PlainLabel.at(text, line.first())).toList();
    }

    /** Whether earlier labels count up to this one, from one that opens a line or a sentence. */
    private boolean hasNeighbourBefore(PlainLabel label) {
        PlainLabel later = label;
        int steps = 0;
        for (PlainLabel other : label.number() == 1 ? List.<PlainLabel>of() : labelsBefore(label)) {
            if (other.series().equals(label.series()) && other.end() <= label.start()
                    && (label.number() == 0 || other.counts(later.number() - 1) || other.counts(later.roman() - 1))) {
                if (opensLine(other) || followsMark(other)) {
                    return true;
                }
                later = other;
                steps++;
            }
        }
        // Two steps will do, if the first label of the list is not among them.
        return steps > 1 && later.number() > 1;
    }

    /** The nearest comes first. A label that is common in prose has neighbours only at the start of a line. */
    private List<PlainLabel> labelsBefore(PlainLabel label) {
        List<PlainLabel> labels = new ArrayList<>();
        if (label.style().equals("bare") || label.style().equals("initial") && opensLine(label)
                || label.number() == 0 && !text.at(label.start(), PlainLabel.BULLET)) {
            PlainLine.all(text).stream().filter(line -> line.first() < label.start())
                    .forEach(line -> labels.add(0, PlainLabel.at(text, line.first())));
            return labels;
        }
        char sign = text.string.charAt(label.number() == 0 ? label.start() : label.end() - 1);
        for (int i = label.start(); text.string.lastIndexOf(sign, i - 1) >= 0; ) {
            i = PlainLabel.tokenStart(text, text.string.lastIndexOf(sign, i - 1));
            labels.add(PlainLabel.at(text, i));
        }
        return labels;
    }
}
