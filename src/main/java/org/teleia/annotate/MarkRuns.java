package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.Close;
import org.teleia.text.Chars;
import org.teleia.text.Window;

/** Finds the candidates that are punctuation: a run of marks, such as {@code ?!} or {@code . . .}, and its closers. */
final class MarkRuns {
    /** How much of a run is read; less than the window, whose edge would pass for the start of the text. */
    private static final int LONGEST_RUN = 64;
    private static final char ZERO_WIDTH_JOINER = 0x200D;

    private MarkRuns() {}

    /**
     * Moves the candidate to the run whose last mark stands at the position, if one does.
     *
     * @param acrossLines whether a closer may stand on the next line
     */
    static boolean find(Candidate candidate, int position, boolean acrossLines) {
        Window window = candidate.window;
        char last = window.at(position);
        int before = Chars.ifKnown(window.before(position));
        // Most marks stand alone between two words. A digit after lower case may be a footnote's.
        if ((Chars.ifKnown(last) & Chars.TERMINAL) != 0 && (before & Chars.ALPHANUMERIC) != 0
                && candidate.setRightSideBeforeWord(position + 1, position + 1, Close.NONE)
                && ((Chars.ifKnown(window.at(position + 1)) & Chars.DIGIT) == 0 || (before & Chars.LOWER) == 0)) {
            candidate.setMark(Mark.kindOfTerminal(last), position, before);
            return true;
        }
        return findAny(candidate, position, acrossLines);
    }

    /** It is one long method so as to stay out of the hot loop. */
    private static boolean findAny(Candidate candidate, int position, boolean acrossLines) {
        Window window = candidate.window;
        int markEnd = position + Character.charCount(window.codePointAt(position));
        boolean isEmoticon = Closers.emoticonEnd(window, position) > position
                && !Chars.is(window.before(window.skipBack(position, Chars.EXTEND)), Chars.ALPHANUMERIC);
        if (isEmoticon || Chars.is(window.at(markEnd), Chars.TERMINAL)) {
            return false;
        }
        int end = Closers.end(window, markEnd, acrossLines);
        if (end - position >= Window.REACH - 2) {
            return false;
        }
        Close closer = Closers.first(window, markEnd, end);
        if (!candidate.setRightSideBeforeWord(markEnd, end, closer)) {
            if (goesOn(window, position, end)) {
                return false;
            }
            candidate.setRightSide(markEnd, end, closer);
        }
        if (cutsGrapheme(window, end, candidate.spaceEnd)) {
            return false;
        }
        char last = window.at(position);
        boolean makesRuns = Chars.is(last, Chars.TERMINAL);
        int kind = makesRuns ? Mark.kindOfTerminal(last) : Mark.of(window.codePointAt(position)).codePoint();
        int start = position;
        while (makesRuns && position - start < LONGEST_RUN) {
            int i = Window.isBlank(window.before(start)) ? start - 1 : start;
            boolean opensWord = i < start && (kind == '.' || kind == '…')
                    && Chars.is(window.at(end), Chars.ALPHANUMERIC);
            if (opensWord || !Chars.is(window.before(i), Chars.TERMINAL)) {
                break;
            }
            kind = combine(Mark.kindOfTerminal(window.before(i)), kind);
            start = i - 1;
        }
        candidate.setMark(kind, start, Chars.of(window.before(start)));
        return true;
    }

    /** Whether another mark follows, other than the dots that open {@code .NET} or {@code ...and}. */
    private static boolean goesOn(Window window, int position, int boundary) {
        int following = Window.isBlank(window.at(boundary)) ? boundary + 1 : boundary;
        char c = window.at(following);
        if (!Chars.is(c, Chars.TERMINAL)) {
            return MarkSet.canonical(window.codePointAt(following)) == MarkSet.canonical(window.codePointAt(position));
        }
        int dotsEnd = following;
        while (window.at(dotsEnd) == '.' || window.at(dotsEnd) == '…') {
            dotsEnd++;
        }
        return following == boundary || !Chars.is(window.at(dotsEnd), Chars.ALPHANUMERIC);
    }

    static boolean cutsGrapheme(Window window, int boundary, int gapEnd) {
        if (gapEnd == boundary) {
            return window.before(boundary) == ZERO_WIDTH_JOINER && window.at(boundary) != Window.EDGE;
        }
        char c = window.at(gapEnd);
        boolean joinsSpace = ((Chars.of(c) & (Chars.EXTEND | Chars.INVISIBLE)) == Chars.EXTEND && !Chars.opensWord(c))
                || (Character.isHighSurrogate(c) && Chars.extendsGrapheme(window.codePointAt(gapEnd)));
        return joinsSpace && !Chars.is(window.before(gapEnd), Chars.NEWLINE);
    }

    /** The kind of a run that holds both: a question outranks an exclamation, a stop and dots, in that order. */
    private static int combine(int left, int right) {
        if (left == '?' || right == '?') {
            return '?';
        }
        if (left == '!' || right == '!') {
            return '!';
        }
        return left == '。' || right == '。' ? '。' : '…';
    }
}
