package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.Break;
import org.teleia.annotate.FeatureValues.Fill;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.annotate.FeatureValues.Last;
import org.teleia.annotate.FeatureValues.Look;
import org.teleia.text.Chars;
import org.teleia.text.Newlines;
import org.teleia.text.Window;

/**
 * The line that a candidate ends, or the line after it.
 *
 * @param start where it starts, with its indent
 * @param first where its text starts
 * @param end where its text ends
 * @param cut whether its far end is out of reach
 */
record Line(Window window, int start, int first, int end, boolean cut) {
    /** Stands for the line where there is none. All its features have their first value. */
    static final Line NONE = new Line(new Window(), -1, -1, -1, false);
    /** The choices of a line's length: under each of these, or else long. */
    static final int[] LENGTHS = {10, 20, 30, 40, 60, 80, 130};

    /** The margin is sought in the lines that come this near. */
    private static final int NEIGHBOURHOOD = 60;
    /** Of a heading in Han or kana, which wrap anywhere unless a space offers itself. */
    private static final int LONGEST_HEADING = 16;
    private static final int NARROWEST_MARGIN = 40;
    private static final int WIDEST_FIRST_CELL = 24;
    private static final int LONGEST_SMALL_WORD = 3;

    static Line endingAt(Window window, int end) {
        int start = window.lineStart(end);
        return new Line(window, start, Math.min(window.skipBlanks(start), end), end, !window.startsLine(start));
    }

    static Line startingAt(Window window, int first) {
        int lineEnd = window.lineEnd(first);
        return lineEnd == first ? NONE
                : new Line(window, first, first, window.skipBlanksBack(lineEnd), window.isCutAt(lineEnd));
    }

    private boolean isWhole() {
        return start >= 0 && !cut;
    }

    ListLabel label() {
        return isWhole() ? ListLabel.at(window, first) : ListLabel.NONE;
    }

    Last last() {
        return isWhole() ? Gaps.last(window, end) : cut ? Last.FAR : Last.NONE;
    }

    boolean hasColumns() {
        return isWhole() && hasColumns(window, first);
    }

    /** Whether it starts and ends with two stars, as chat models write a heading, and has no others. */
    boolean isBold() {
        return isWhole() && end - first > 4 && window.at(first) == '*' && window.before(end) == '*'
                && window.before(end - 1) == '*' && window.lastIndexOf('*', end - 2) == first + 1;
    }

    /** Whether the line whose text starts here opens with a bar, or soon has a tab or a wide gap. */
    static boolean hasColumns(Window window, int first) {
        char last = window.at(first);
        for (int i = first + 1; i <= first + WIDEST_FIRST_CELL && !Newlines.is(last); i++) {
            char c = window.at(i);
            // Prose has no two spaces in a row, so this branch is hardly ever taken.
            if ((c == '\t' || ((c ^ ' ') | (last ^ ' ')) == 0) && endsCell(window, c == '\t' ? i : i - 1)) {
                return true;
            }
            last = c;
        }
        return window.at(first) == '|';
    }

    private static boolean endsCell(Window window, int position) {
        char last = window.before(position);
        int next = window.skipBlanks(position);
        return !Chars.is(last, Chars.SPACE | Chars.TERMINAL) && last != ',' && !Newlines.is(window.at(next))
                && (next - position > 2 || window.at(position) == '\t');
    }

    /** The index of its length. Han and kana are twice as wide as letters, and say more than that. */
    int length() {
        if (!isWhole()) {
            return cut ? LENGTHS.length + 1 : 0;
        }
        boolean wide = window.at(first) >= 0x3000 || window.before(end) >= 0x3000
                || window.at((first + end) / 2) >= 0x3000;
        int width = wide ? 2 * (end - first) : end - first;
        int index = 0;
        while (index < LENGTHS.length && width >= LENGTHS[index]) {
            index++;
        }
        return index + 1;
    }

    First firstAfterLabel() {
        ListLabel label = label();
        return isWhole() ? RightSide.firstAt(window, label.exists() && label.end() < end ? label.end() : first)
                : First.NONE;
    }

    /** What ends the line before, unless that is blank. */
    Last before() {
        if (!isWhole()) {
            return cut ? Last.FAR : Last.NONE;
        }
        int previousEnd = window.skipBack(start, Chars.SPACE);
        if (previousEnd == window.floor()) {
            return window.seesStart() ? Last.NONE : Last.FAR;
        }
        return Gaps.breakIn(window, previousEnd, start) == Break.BLANK ? Last.NONE : Gaps.last(window, previousEnd);
    }

    Look look() {
        if (!isWhole()) {
            return cut ? Look.TEXT : Look.NONE;
        }
        ListLabel label = label();
        if (label.end() >= end) {
            return Look.LABEL;
        }
        if (Chars.sign(window.at(first)).isQuote() && Chars.sign(window.before(end)).isQuote() && end - first > 2) {
            return Look.QUOTED;
        }
        int lower = 0;
        int upper = 0;
        int others = 0;
        int lowerWords = 0;
        int wordStart = first;
        for (int i = label.exists() ? window.skipBlanks(label.end()) : first; i < end; i++) {
            char c = window.at(i);
            int entry = Chars.of(c);
            lower += entry & Chars.LOWER;
            upper += (entry & Chars.UPPER) >> 1;
            others += (entry & (Chars.CASELESS | Chars.IDEOGRAPH)) != 0 ? 1 : 0;
            wordStart = (entry & Chars.SPACE) != 0 ? i + 1 : wordStart;
            lowerWords += i - wordStart == LONGEST_SMALL_WORD && Chars.is(window.at(wordStart), Chars.LOWER) ? 1 : 0;
        }
        if (lower + upper + others == 0) {
            return Look.SIGNS;
        }
        if (others > 0 || upper == 0 || lowerWords > 0) {
            return Look.TEXT;
        }
        return lower * 8 <= upper && upper > 1 ? Look.UPPER : Look.TITLE;
    }

    /** How near the line would come to the margin, with the word that starts the next. */
    Fill fill(int nextFirst) {
        if (!isWhole()) {
            return cut ? Fill.FULL : Fill.NONE;
        }
        int margin = 0;
        for (int i = window.skipBack(start, Chars.SPACE); i > window.floor() && start - i < NEIGHBOURHOOD; ) {
            int lineStart = window.lineStart(i);
            margin = Math.max(margin, wrappable(lineStart, i));
            i = window.skipBack(lineStart, Chars.SPACE);
        }
        for (int i = nextFirst; i - nextFirst < NEIGHBOURHOOD && !window.isBeyond(i); ) {
            int lineEnd = window.lineEnd(i);
            margin = Math.max(margin, wrappable(window.lineStart(i), window.skipBlanksBack(lineEnd)));
            i = window.skipSpace(lineEnd);
        }
        int nextWord = wordLength(nextFirst);
        int needed = end - start + 1 + nextWord;
        if (needed > margin) {
            return (end - start) * 3 > margin * 4 && nextWord < NARROWEST_MARGIN / 2 ? Fill.OVER : Fill.FULL;
        }
        return needed * 5 > margin * 4 ? Fill.RAGGED : needed * 5 > margin * 3 ? Fill.LOOSE : Fill.SHORT;
    }

    /** The length of a line, or 0 for a single long word such as an address, which may run past any margin. */
    private int wrappable(int from, int to) {
        for (int i = window.skipBlanks(from); i < to; i++) {
            if (Chars.isSpace(window.at(i)) || window.at(i) >= 0x3000) {
                return to - from;
            }
        }
        return 0;
    }

    private int wordLength(int nextFirst) {
        int i = nextFirst;
        while (!Chars.isSpace(window.at(i)) && window.at(i) != Window.EDGE) {
            i++;
        }
        boolean unspaced = window.at(nextFirst) >= 0x3000 && window.at(nextFirst) < 0xAC00
                && !Window.isBlank(window.at(i));
        return unspaced && end - start <= LONGEST_HEADING ? 1 : i - nextFirst;
    }
}
