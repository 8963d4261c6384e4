package org.teleia.annotate;

import org.teleia.annotate.Traits.Break;
import org.teleia.annotate.Traits.Fill;
import org.teleia.annotate.Traits.First;
import org.teleia.annotate.Traits.Label;
import org.teleia.annotate.Traits.Last;
import org.teleia.annotate.Traits.Listed;
import org.teleia.annotate.Traits.Site;
import org.teleia.annotate.Traits.Spacing;
import org.teleia.text.Chars;
import org.teleia.text.Window;

/** Finds the candidates that are whitespace, and measures the layout around any candidate. Not thread-safe. */
final class Surroundings {
    private static final int LONGEST_CLOSERS = 32;
    private static final int LONGEST_ABBREVIATION = 3;

    final Labels labels;
    private final Window window;
    private final Closers closers;

    Surroundings(Window window) {
        this.window = window;
        this.labels = new Labels(window);
        this.closers = new Closers(window, false);
    }

    /** The line breaks in a stretch of whitespace. A form feed beside another line break adds none. */
    static Break breakIn(Window window, int from, int to) {
        int breaks = 0;
        boolean page = false;
        for (int i = from; i < to; i++) {
            char c = window.at(i);
            page |= c == '\f';
            boolean counts = Window.isNewline(c) && c != '\f' && !(c == '\n' && window.before(i) == '\r');
            breaks += c == 0x2029 ? 2 : counts ? 1 : 0;
        }
        return breaks > 1 || (breaks == 1 && window.isCutAt(to)) ? Break.BLANK
                : breaks == 1 || page ? Break.LINE : Break.NONE;
    }

    /** Where the whitespace starts that the character at the position shows to be such a candidate; or -1. */
    int gapFoundBy(int position, Mark kind) {
        if (kind.equals(Mark.LINE)) {
            int end = window.skipBlanksBack(position);
            return Window.isNewline(window.at(position)) && !window.startsLine(end) ? end : -1;
        }
        if (kind.equals(Mark.ITEM)) {
            return beforeItem(position);
        }
        if (kind.equals(Mark.ASIDE)) {
            return afterAside(position) ? position + 1 : -1;
        }
        if (!Chars.isSpace(window.at(position)) || position == window.floor()
                || Chars.isSpace(window.before(position))) {
            return -1;
        }
        return (kind.equals(Mark.SPACE) || endsOpeningLabel(position)) && last(position) != Last.MARK ? position : -1;
    }

    private int beforeItem(int position) {
        int start = labels.startAround(position);
        for (int i = window.at(start) == '(' ? start + 1 : start; i < position; i++) {
            // Only its first sign finds a label.
            if (!Chars.is(window.at(i), Chars.ALPHANUMERIC)) {
                return -1;
            }
        }
        int end = window.skipBlanksBack(start);
        return end < start && position - end <= Labels.LONGEST_LEAD && !window.startsLine(end)
                && labels.runsOn(start) ? end : -1;
    }

    private boolean afterAside(int closer) {
        if (!Chars.isSpace(window.at(closer + 1))) {
            return false;
        }
        int opener = Asides.openerOf(window, closer);
        return opener >= 0 && last(window.skipBack(opener, Chars.SPACE)) == Last.MARK && last(closer + 1) != Last.MARK;
    }

    private boolean endsOpeningLabel(int position) {
        if (Window.isNewline(window.at(window.skipBlanks(position)))) {
            return false;
        }
        // A tab parts a label of any kind from what it labels.
        if (window.at(position) == '\t') {
            return true;
        }
        int start = labelAround(position);
        if (start < 0 || labels.end() != position) {
            return false;
        }
        int before = window.skipBlanksBack(start);
        int outer = before > window.floor() && before < start ? labelAround(before) : -1;
        int first = outer >= 0 && labels.opensLine(outer) ? outer : start;
        return position - first <= InitialAnnotator.LONGEST_LABEL
                && (labels.opensLine(first) || labels.followsMark(first));
    }

    /** What stands before the whitespace that starts at the position. */
    Last last(int end) {
        char c = window.before(window.skipBack(end, Chars.EXTEND));
        if (Chars.is(c, Chars.LETTER | Chars.IDEOGRAPH)) {
            return window.before(end) == 0xAD ? Last.HYPHEN : Last.WORD;
        }
        if (Chars.is(c, Chars.TERMINAL) || (c != ',' && closesMark(end))) {
            return Last.MARK;
        }
        return switch (Chars.sign(c)) {
            case COMMA -> ";；؛\u037e".indexOf(c) >= 0 ? Last.SEMICOLON : Last.COMMA;
            case COLON -> Last.COLON;
            case DASH -> Chars.is(window.before(end - 1), Chars.ALPHANUMERIC | Chars.EXTEND) && c <= '‑'
                    ? Last.HYPHEN : Last.DASH;
            case QUOTE, CLOSE_QUOTE -> Last.QUOTE;
            case CLOSE_BRACKET -> Last.BRACKET;
            case EMOJI -> Last.EMOJI;
            default -> Chars.is(c, Chars.DIGIT) ? Last.WORD : c == Window.EDGE ? Last.NONE : Last.OTHER;
        };
    }

    private boolean closesMark(int end) {
        for (int i = end; i > end - LONGEST_CLOSERS && i > window.floor(); i--) {
            if (Chars.is(window.before(i), Chars.TERMINAL | Chars.NEWLINE)) {
                return Chars.is(window.before(i), Chars.TERMINAL) && closers.skip(i) >= end;
            }
        }
        return false;
    }

    Spacing spacing(int from, int to) {
        Spacing most = Spacing.PLAIN;
        boolean broken = false;
        for (int i = from; i < to; i++) {
            char c = window.at(i);
            Spacing own = c == '\f' ? Spacing.PAGE
                    : Window.isNewline(c) ? !broken && i > from ? Spacing.TRAILING : Spacing.PLAIN
                    : broken ? i + 1 == to ? Spacing.INDENT : Spacing.PLAIN
                    : c == '\t' ? Spacing.TAB : i > from ? Spacing.WIDE : Spacing.PLAIN;
            broken |= Window.isNewline(c);
            most = own.compareTo(most) > 0 ? own : most;
        }
        return most;
    }

    /** The kind of the first character after any whitespace and openers. */
    First firstAt(int position) {
        return RightSide.first(window.at(RightSide.skipOpeners(window, window.skip(position, Chars.SPACE))));
    }

    /** The start of the label in which the character before the position stands; or -1. */
    int labelAround(int end) {
        int start = labels.startAround(end - 1);
        if (labels.read(start) != Label.NONE && labels.end() >= end) {
            return start;
        }
        // "§ 3" and "II. –" hold a space.
        int earlier = Window.isBlank(window.before(start)) ? labels.startAround(start - 2) : -1;
        return earlier >= window.floor() && labels.read(earlier) != Label.NONE && labels.end() >= end ? earlier : -1;
    }

    Site site(int start) {
        if (!labels.opensLine(start)) {
            return labels.runsOn(start) ? Site.LIST
                    : labels.followsMark(start) ? Site.MARK : Site.NONE;
        }
        int previousEnd = window.skipBack(start, Chars.SPACE);
        if (breakIn(window, previousEnd, start) != Break.LINE
                || new Lines(window, this, previousEnd, start).trait(Feature.LINE_FILL) < Fill.RAGGED.ordinal()) {
            return Site.LINE;
        }
        Last last = last(previousEnd);
        if (last == Last.WORD || last == Last.COMMA) {
            return labels.listed(start) == Listed.YES ? Site.LINE : Site.WRAPPED;
        }
        int wordStart = window.skipBack(previousEnd - 1, Chars.LETTER);
        boolean shortened = window.before(previousEnd) == '.' && wordStart < previousEnd - 1
                && previousEnd - 1 - wordStart <= LONGEST_ABBREVIATION;
        return shortened && labels.listed(start) == Listed.NO ? Site.CITED : Site.LINE;
    }
}
