package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.Break;
import org.teleia.annotate.FeatureValues.Close;
import org.teleia.annotate.FeatureValues.Last;
import org.teleia.annotate.FeatureValues.Spacing;
import org.teleia.text.Chars;
import org.teleia.text.Newlines;
import org.teleia.text.Window;

/** Finds the candidates that are whitespace, and measures whitespace. */
final class Gaps {
    /** The limits by which the distance to a space is told, in characters without their accents. */
    static final int[] DISTANCES = {3, 6, 10, 15, 20, 30, 40, 60};

    private static final int LONGEST_CLOSERS = 32;

    private Gaps() {}

    /**
     * Moves the candidate to the gap that the character at the position shows, if it shows one of this kind. An item
     * and an aside are still to be {@link #confirm confirmed}. It is one long method so as to stay out of the hot loop.
     */
    static boolean find(Candidate candidate, int position, int kind) {
        Window window = candidate.window;
        Mark mark;
        int start = position;
        boolean found;
        if (kind == MarkScanner.SPACE) {
            mark = Mark.SPACE;
            found = Chars.is(window.before(position), Chars.LETTER)
                    || (followsText(window, position) && last(window, position) != Last.MARK);
        } else if (kind == MarkScanner.LINE) {
            mark = Mark.LINE;
            start = window.skipBlanksBack(position);
            found = !window.startsLine(start);
        } else if (kind == MarkScanner.ASIDE) {
            mark = Mark.ASIDE;
            start = position + 1;
            found = Chars.isSpace(window.at(start));
        } else if (kind == MarkScanner.ITEM) {
            mark = Mark.ITEM;
            int label = ListLabel.startBeforeFirstSign(window, position);
            start = label < 0 ? label : window.skipBlanksBack(label);
            found = start < label && position - start <= ListLabel.LONGEST && !window.startsLine(start);
        } else {
            mark = Mark.LABEL;
            // A tab parts a label of any kind from what it labels.
            found = followsText(window, position)
                    && (window.at(position) == '\t'
                    || Lists.isOpeningLabel(window, candidate.label(position), position))
                    && !Newlines.is(window.at(window.skipBlanks(position))) && last(window, position) != Last.MARK;
        }
        if (found && !candidate.setRightSideBeforeWord(start, start, Close.NONE)) {
            candidate.setRightSide(start, start, Close.NONE);
            found = kind == MarkScanner.LINE || !MarkRuns.cutsGrapheme(window, start, candidate.spaceEnd);
        }
        candidate.setMark(mark.codePoint(), start, Chars.of(window.before(start)));
        return found;
    }

    /** Whether the label of an item carries a list on, and whether the bracket of an aside follows a sentence mark. */
    static boolean confirm(Candidate candidate, int position) {
        Window window = candidate.window;
        if (candidate.mark() == Mark.ITEM.codePoint()) {
            return Lists.runsOn(window, ListLabel.at(window, ListLabel.startAround(window, position)));
        }
        int opener = candidate.asideStart();
        return opener >= 0 && last(window, window.skipBack(opener, Chars.SPACE)) == Last.MARK
                && last(window, candidate.end()) != Last.MARK;
    }

    private static boolean followsText(Window window, int position) {
        return position > window.floor() && !Chars.isSpace(window.before(position));
    }

    /** The line breaks in some whitespace. */
    static Break breakIn(Window window, int from, int to) {
        int breaks = 0;
        boolean any = false;
        for (int i = from; i < to; i++) {
            any |= Newlines.is(window.at(i));
            breaks += Newlines.count(window.at(i), window.before(i));
        }
        return Newlines.isBlankLine(breaks, window.isCutAt(to)) ? Break.BLANK : any ? Break.LINE : Break.NONE;
    }

    /** What else some whitespace holds. Where the user has said what line breaks do, it is plain to the rules. */
    static Spacing spacing(Window window, int from, int to, boolean seesLineBreak) {
        Spacing most = Spacing.PLAIN;
        boolean broken = false;
        for (int i = from; i < to; i++) {
            char c = window.at(i);
            Spacing own = c == '\f' ? Spacing.PAGE
                    : Newlines.is(c) ? !broken && i > from ? Spacing.TRAILING : Spacing.PLAIN
                    : broken ? i + 1 == to ? Spacing.INDENT : Spacing.PLAIN
                    : c == '\t' ? Spacing.TAB : i > from ? Spacing.WIDE : Spacing.PLAIN;
            broken |= Newlines.is(c);
            most = own.compareTo(most) > 0 ? own : most;
        }
        return broken && !seesLineBreak ? Spacing.PLAIN : most;
    }

    /** What stands before the whitespace that starts at the position. */
    static Last last(Window window, int end) {
        char c = window.before(window.skipBack(end, Chars.EXTEND));
        if (Chars.is(c, Chars.LETTER | Chars.IDEOGRAPH)) {
            return window.before(end) == 0xAD ? Last.HYPHEN : Last.WORD;
        }
        if (Chars.is(c, Chars.TERMINAL) || c == ',') {
            return c == ',' ? Last.COMMA : Last.MARK;
        }
        int mark = end;
        while (mark > end - LONGEST_CLOSERS + 1 && mark > window.floor()
                && !Chars.is(window.before(mark), Chars.TERMINAL | Chars.NEWLINE)) {
            mark--;
        }
        if (Chars.is(window.before(mark), Chars.TERMINAL) && Closers.end(window, mark, false) >= end) {
            return Last.MARK;
        }
        return switch (Chars.sign(c)) {
            case COMMA -> MarkSet.canonical(c) == ';' || c == '；' || c == '؛' ? Last.SEMICOLON : Last.COMMA;
            case COLON -> Last.COLON;
            case DASH -> Chars.is(window.before(end - 1), Chars.ALPHANUMERIC | Chars.EXTEND) && c <= '‑'
                    ? Last.HYPHEN : Last.DASH;
            case QUOTE, CLOSE_QUOTE -> Last.QUOTE;
            case CLOSE_BRACKET -> Last.BRACKET;
            case EMOJI -> Last.EMOJI;
            default -> Chars.is(c, Chars.DIGIT) ? Last.WORD : c == Window.EDGE ? Last.NONE : Last.OTHER;
        };
    }

    /** The index of the distance from a position to the nearest whitespace; the step is 1 for ahead, or -1. */
    static int distanceToSpace(Window window, int position, int step) {
        int count = 0;
        int index = 0;
        for (int i = position; index < DISTANCES.length; i += step) {
            char c = step > 0 ? window.at(i) : window.before(i);
            if (c == Window.EDGE || Chars.isSpace(c)) {
                break;
            }
            count += Chars.is(c, Chars.EXTEND) ? 0 : 1;
            index += count >= DISTANCES[index] ? 1 : 0;
        }
        return index + 1;
    }
}
