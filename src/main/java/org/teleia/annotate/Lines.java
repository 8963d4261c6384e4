package org.teleia.annotate;

import org.teleia.annotate.Traits.Break;
import org.teleia.annotate.Traits.Fill;
import org.teleia.annotate.Traits.First;
import org.teleia.annotate.Traits.Label;
import org.teleia.annotate.Traits.Last;
import org.teleia.annotate.Traits.Look;
import org.teleia.text.Chars;
import org.teleia.text.Window;

/** Measures the line that a candidate ends, and the line after it. */
final class Lines {
    /** The choices of a line's length: under each of these, or else long. */
    static final int[] LENGTHS = {10, 20, 30, 40, 60, 80, 130};

    /** The margin is sought in the lines that come this near. */
    private static final int NEIGHBOURHOOD = 60;
    /** Of a heading in Han or kana, which wrap anywhere unless a space offers itself. */
    private static final int LONGEST_HEADING = 16;
    private static final int NARROWEST_MARGIN = 40;
    private static final int WIDEST_FIRST_CELL = 24;
    private static final int LONGEST_SMALL_WORD = 3;

    private final Window window;
    private final Surroundings around;
    /** With the line's indent. */
    private final int start;
    private final int first;
    private final int end;
    private final int nextFirst;

    Lines(Window window, Surroundings around, int end, int nextFirst) {
        this.window = window;
        this.around = around;
        this.start = window.lineStart(end);
        this.first = Math.min(window.skipBlanks(start), end);
        this.end = end;
        this.nextFirst = nextFirst;
    }

    int trait(Feature feature) {
        boolean cut = !window.startsLine(start);
        return switch (feature) {
            case LINE_LENGTH -> cut ? LENGTHS.length + 1 : length(first, end);
            case LINE_FIRST -> cut ? 0 : firstAfterLabel().ordinal();
            case LINE_LABEL -> cut ? 0 : around.labels.read(first).ordinal();
            case LINE_BEFORE -> (cut ? Last.FAR : before()).ordinal();
            case LINE_LOOK -> (cut ? Look.TEXT : look(first, end)).ordinal();
            case LINE_COLUMNS -> !cut && hasColumns(window, first) ? 1 : 0;
            case LINE_FILL -> (cut ? Fill.FULL : fill()).ordinal();
            default -> ofNextLine(feature);
        };
    }

    /** Whether the line whose text starts here opens with a bar, or soon has a tab or a wide gap. */
    static boolean hasColumns(Window window, int first) {
        char last = window.at(first);
        for (int i = first + 1; i <= first + WIDEST_FIRST_CELL && !Window.isNewline(last); i++) {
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
        return !Chars.is(last, Chars.SPACE | Chars.TERMINAL) && last != ',' && !Window.isNewline(window.at(next))
                && (next - position > 2 || window.at(position) == '\t');
    }

    private int ofNextLine(Feature feature) {
        int rawEnd = window.lineEnd(nextFirst);
        if (rawEnd == nextFirst) {
            return 0;
        }
        boolean cut = window.isCutAt(rawEnd);
        int nextEnd = window.skipBlanksBack(rawEnd);
        return switch (feature) {
            case NEXT_LINE_LENGTH -> cut ? LENGTHS.length + 1 : length(nextFirst, nextEnd);
            case NEXT_LINE_LAST -> (cut ? Last.FAR : around.last(nextEnd)).ordinal();
            default -> (cut ? Look.TEXT : look(nextFirst, nextEnd)).ordinal();
        };
    }

    /** Han and kana are twice as wide as letters, and say more than that. */
    private int length(int from, int to) {
        boolean wide = window.at(from) >= 0x3000 || window.before(to) >= 0x3000 || window.at((from + to) / 2) >= 0x3000;
        int width = wide ? 2 * (to - from) : to - from;
        int index = 0;
        while (index < LENGTHS.length && width >= LENGTHS[index]) {
            index++;
        }
        return index + 1;
    }

    private First firstAfterLabel() {
        boolean labelled = around.labels.read(first) != Label.NONE && around.labels.end() < end;
        return around.firstAt(labelled ? around.labels.end() : first);
    }

    private Last before() {
        int previousEnd = window.skipBack(start, Chars.SPACE);
        if (previousEnd == window.floor()) {
            return window.seesStart() ? Last.NONE : Last.FAR;
        }
        return Surroundings.breakIn(window, previousEnd, start) == Break.BLANK ? Last.NONE : around.last(previousEnd);
    }

    private Look look(int from, int to) {
        if (around.labels.read(from) != Label.NONE && around.labels.end() >= to) {
            return Look.LABEL;
        }
        if (Chars.sign(window.at(from)).isQuote() && Chars.sign(window.before(to)).isQuote() && to - from > 2) {
            return Look.QUOTED;
        }
        int lower = 0;
        int upper = 0;
        int others = 0;
        int lowerWords = 0;
        int wordStart = from;
        int textStart = around.labels.read(from) == Label.NONE ? from : window.skipBlanks(around.labels.end());
        for (int i = textStart; i < to; i++) {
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

    private Fill fill() {
        int margin = 0;
        for (int i = window.skipBack(start, Chars.SPACE); i > window.floor() && start - i < NEIGHBOURHOOD; ) {
            int lineStart = window.lineStart(i);
            margin = Math.max(margin, wrappable(lineStart, i));
            i = window.skipBack(lineStart, Chars.SPACE);
        }
        for (int i = nextFirst; i - nextFirst < NEIGHBOURHOOD && !window.isBeyond(i); ) {
            int lineEnd = window.lineEnd(i);
            margin = Math.max(margin, wrappable(window.lineStart(i), window.skipBlanksBack(lineEnd)));
            i = window.skip(lineEnd, Chars.SPACE);
        }
        int needed = end - start + 1 + nextWordLength();
        if (needed > margin) {
            return (end - start) * 3 > margin * 4 && nextWordLength() < NARROWEST_MARGIN / 2 ? Fill.OVER : Fill.FULL;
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

    private int nextWordLength() {
        int i = nextFirst;
        while (!Chars.isSpace(window.at(i)) && window.at(i) != Window.EDGE) {
            i++;
        }
        boolean unspaced = window.at(nextFirst) >= 0x3000 && window.at(nextFirst) < 0xAC00
                && !Window.isBlank(window.at(i));
        return unspaced && end - start <= LONGEST_HEADING ? 1 : i - nextFirst;
    }
}
