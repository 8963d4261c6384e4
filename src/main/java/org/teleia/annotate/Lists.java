package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.Break;
import org.teleia.annotate.FeatureValues.Fill;
import org.teleia.annotate.FeatureValues.Label;
import org.teleia.annotate.FeatureValues.Last;
import org.teleia.annotate.FeatureValues.Listed;
import org.teleia.annotate.FeatureValues.Site;
import org.teleia.text.Chars;
import org.teleia.text.Window;

/** Tells whether a {@link ListLabel} is part of a list, from where it stands and from the labels around it. */
final class Lists {
    private static final int LONGEST_ABBREVIATION = 3;

    private Lists() {}

    /** Whether the label has a neighbour before it, or one that opens a later line. */
    static Listed listed(Window window, ListLabel label) {
        if (!label.exists()) {
            return Listed.NO;
        }
        if (followsNeighbour(window, label)) {
            return Listed.YES;
        }
        for (int i = nextLine(window, label.start()); !window.isBeyond(i); i = nextLine(window, i)) {
            ListLabel later = ListLabel.at(window, i);
            if (later.exists() && later.series() == label.series() && (label.number() == 0
                    || later.counts(label.number() + 1) || later.counts(label.romanNumber() + 1))) {
                return Listed.YES;
            }
        }
        return label.counts(1) && (label.style() != Label.INITIAL || !opensLine(window, label)) ? Listed.FIRST
                : Listed.NO;
    }

    /** Whether a label inside a line carries a list on. One that the next line repeats only refers to that. */
    static boolean runsOn(Window window, ListLabel label) {
        if (!label.exists() || !followsNeighbour(window, label)) {
            return false;
        }
        ListLabel below = label.number() > 0 ? ListLabel.at(window, nextLine(window, label.start())) : ListLabel.NONE;
        return !below.exists() || below.series() != label.series() || below.number() != label.number();
    }

    static Site site(Window window, ListLabel label) {
        if (!label.exists()) {
            return Site.NONE;
        }
        if (!opensLine(window, label)) {
            return runsOn(window, label) ? Site.LIST : followsMark(window, label) ? Site.MARK : Site.NONE;
        }
        int previousEnd = window.skipBack(label.start(), Chars.SPACE);
        if (Gaps.breakIn(window, previousEnd, label.start()) != Break.LINE
                || Line.endingAt(window, previousEnd).fill(label.start()).compareTo(Fill.RAGGED) < 0) {
            return Site.LINE;
        }
        Last last = Gaps.last(window, previousEnd);
        if (last == Last.WORD || last == Last.COMMA) {
            return listed(window, label) == Listed.YES ? Site.LINE : Site.WRAPPED;
        }
        int letters = previousEnd - 1 - window.skipBack(previousEnd - 1, Chars.LETTER);
        boolean abbreviated = window.before(previousEnd) == '.' && letters > 0 && letters <= LONGEST_ABBREVIATION;
        return abbreviated && listed(window, label) == Listed.NO ? Site.CITED : Site.LINE;
    }

    /** Whether the label ends at the position, and opens a line or a sentence, perhaps after one other label. */
    static boolean isOpeningLabel(Window window, ListLabel label, int end) {
        if (label.end() != end) {
            return false;
        }
        int before = window.skipBlanksBack(label.start());
        ListLabel outer = before < label.start() ? ListLabel.before(window, before) : ListLabel.NONE;
        ListLabel first = outer.exists() && opensLine(window, outer) ? outer : label;
        return end - first.start() <= ListLabel.LONGEST && (opensLine(window, first) || followsMark(window, first));
    }

    /** Whether the line whose text starts at the position is a list item beyond doubt, so that no rule is needed. */
    static boolean startsItem(Window window, int first) {
        int end = ListLabel.endOfUnmistakable(window, first);
        if (end < 0) {
            return false;
        }
        char c = window.at(first);
        boolean counted = Chars.is(c, Chars.ALPHANUMERIC) || c == '(';
        if (!counted || ((c == '1' || c == 'a') && end == first + 2) || Window.isBlank(window.before(first))) {
            return true;
        }
        // A wrapped line may begin with a number that ends a sentence: "see page\n12. Then".
        int previousEnd = window.skipBack(first, Chars.SPACE);
        char last = window.before(window.skipBack(previousEnd, Chars.EXTEND));
        if (!Chars.is(last, Chars.ALPHANUMERIC) && last != ',') {
            return true;
        }
        for (int i = previousEnd; i >= window.floor(); i--) {
            if (window.startsLine(i) && ListLabel.endOfUnmistakable(window, window.skipBlanks(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether labels before this one count up to it, from one that opens a line or a sentence. */
    private static boolean followsNeighbour(Window window, ListLabel label) {
        if (label.number() == 1) {
            return false;
        }
        int wanted = label.number() - 1;
        int romanWanted = label.romanNumber() - 1;
        boolean needsLine = label.style() == Label.BARE || (label.style() == Label.INITIAL && opensLine(window, label))
                || (label.number() == 0 && !ListLabel.isBullet(window.at(label.start())));
        // Inside a line, a neighbour is sought by the sign that it shares with this label.
        char sign = needsLine ? 0 : label.number() == 0 ? window.at(label.start()) : window.before(label.end());
        int found = 0;
        int i = label.start();
        while (true) {
            // The start of the last token that has the sign, or of the line before.
            if (sign != 0) {
                int signAt = window.lastIndexOf(sign, i);
                i = signAt < 0 ? -1 : ListLabel.startAround(window, signAt);
            } else {
                int lineEnd = window.skipBack(i, Chars.SPACE);
                int lineStart = window.lineStart(lineEnd);
                i = lineEnd > window.floor() && window.startsLine(lineStart) ? window.skipBlanks(lineStart) : -1;
            }
            if (i < 0) {
                // Items may be too long for the first to be in reach.
                return found > 1 && wanted > 0;
            }
            ListLabel other = ListLabel.at(window, i);
            if (other.exists() && other.series() == label.series() && other.end() <= label.start()
                    && (wanted < 0 || other.counts(wanted) || other.counts(romanWanted))) {
                if (opensLine(window, other) || followsMark(window, other)) {
                    return true;
                }
                found++;
                wanted = Math.max(other.number() - 1, wanted < 0 ? -1 : 0);
                romanWanted = other.romanNumber() - 1;
            }
        }
    }

    private static int nextLine(Window window, int position) {
        return window.skipSpace(window.lineEnd(position));
    }

    private static boolean opensLine(Window window, ListLabel label) {
        return window.startsLine(window.skipBlanksBack(label.start()));
    }

    private static boolean followsMark(Window window, ListLabel label) {
        int before = window.skipBlanksBack(label.start());
        char c = window.before(before);
        return before < label.start() && (Chars.is(c, Chars.TERMINAL) || c == ':');
    }
}
