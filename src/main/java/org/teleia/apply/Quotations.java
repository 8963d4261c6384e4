package org.teleia.apply;

import org.teleia.annotate.LinePolicy;
import org.teleia.text.Chars;
import org.teleia.text.IntList;
import org.teleia.text.Sign;
import org.teleia.text.Text;
import org.teleia.text.Window;

/**
 * Finds the quotations and brackets that {@code --quotes keep} holds together. An opener counts only once its closer
 * has been seen, soon enough and in the same paragraph, so a stray one swallows nothing.
 */
final class Quotations {
    static final int LONGEST = 4000;

    private static final int DEEPEST = 4;
    private static final int UNCLOSED = -1;
    private static final int UNKNOWN = -2;
    private static final String OPENERS = "([{（【《「『\"“”„«»'‘‚‹›";
    private static final String[] CLOSERS = {
        ")", "]", "}", "）", "】", "》", "」", "』", "\"”", "”\"", "”", "“”\"", "»", "«»", "'’", "’'", "‘’", "›", "‹",
    };

    private final LinePolicy lines;
    private final Window window = new Window();
    /** The positions of each opener and its closer, in turn. */
    private final IntList ranges = new IntList();
    private int passed;
    private int position;

    Quotations(LinePolicy lines) {
        // Even where a blank line ends no sentence, it ends the search for a closer.
        this.lines = lines == LinePolicy.NONE ? LinePolicy.BLANK : lines;
    }

    int known() {
        return position;
    }

    /** Reads on as far as the text allows, and returns the position up to which {@link #covers} can answer. */
    int scan(Text text) {
        ranges.dropFirst(passed);
        passed = 0;
        for (; position < text.limit; position++) {
            char c = text.chars[position];
            int kind = Chars.is(c, Chars.ALPHANUMERIC | Chars.SPACE) ? -1 : OPENERS.indexOf(c);
            int closer = kind < 0 ? UNCLOSED : findCloser(text, position, CLOSERS[kind]);
            if (closer == UNKNOWN) {
                break;
            }
            if (closer != UNCLOSED) {
                ranges.add(position);
                ranges.add(closer);
                position = closer;
            }
        }
        return position;
    }

    /** Whether a break falls inside a quotation. Must be asked in rising order. */
    boolean covers(int breakPosition) {
        while (passed < ranges.size() && ranges.get(passed + 1) < breakPosition) {
            passed += 2;
        }
        return passed < ranges.size() && ranges.get(passed) < breakPosition;
    }

    void shift(int dropped) {
        position -= dropped;
        ranges.subtract(dropped);
        while (passed < ranges.size() && ranges.get(passed + 1) < 0) {
            passed += 2;
        }
    }

    private int findCloser(Text text, int opener, String closers) {
        char open = text.chars[opener];
        boolean ambiguous = open < 0x3000 && Chars.sign(open).isQuote();
        if (opener + 1 == text.limit) {
            return text.complete ? UNCLOSED : UNKNOWN;
        }
        if (ambiguous && !canOpen(text, opener)) {
            return UNCLOSED;
        }
        int depth = 1;
        for (int i = opener + 1; i <= opener + LONGEST && depth <= DEEPEST; i++) {
            if (i + 1 >= text.limit && !text.complete) {
                return UNKNOWN;
            }
            if (i == text.limit) {
                break;
            }
            char c = text.chars[i];
            if (Chars.is(c, Chars.NEWLINE)) {
                window.centre(text, i);
                if (lines.breaksAt(window, i) || window.starved()) {
                    return window.starved() ? UNKNOWN : UNCLOSED;
                }
            } else if (closers.indexOf(c) >= 0 && (!ambiguous || canClose(text, i))) {
                if (--depth == 0) {
                    return i;
                }
            } else if (c == open && (!ambiguous || canOpen(text, i))) {
                if (closers.indexOf(open) >= 0) {
                    // A straight quote does not nest, so the first was never closed.
                    break;
                }
                depth++;
            }
        }
        return UNCLOSED;
    }

    private static boolean canOpen(Text text, int position) {
        char c = text.chars[position];
        char before = position > 0 ? text.chars[position - 1] : ' ';
        char after = position + 1 < text.limit ? text.chars[position + 1] : ' ';
        Sign signBefore = Chars.sign(before);
        boolean startsWord = Chars.is(before, Chars.SPACE | Chars.IDEOGRAPH) || signBefore == Sign.OPEN_BRACKET
                || signBefore == Sign.DASH || signBefore == Sign.COLON || (c != '”' && before >= 0x3000)
                || (signBefore.isQuote() && Chars.is(after, Chars.ALPHANUMERIC));
        return startsWord && !(c == '”' && Chars.is(before, Chars.IDEOGRAPH)) && (c == '«' || !Chars.isSpace(after));
    }

    private static boolean canClose(Text text, int position) {
        char c = text.chars[position];
        char before = text.chars[position - 1];
        char after = position + 1 < text.limit ? text.chars[position + 1] : ' ';
        if (Chars.is(after, Chars.LETTER | Chars.DIGIT) && before < 0x3000) {
            return false;
        }
        if (c == '\'' || c == '’') {
            // After a letter it may be the apostrophe of "walkin'" or "the boys'", unless the sentence ends there.
            return Chars.is(before, Chars.TERMINAL) || before == ','
                    || (!Chars.isSpace(before) && Chars.is(after, Chars.TERMINAL) && !endsInElision(text, position));
        }
        return c == '»' || c == '”' || !Chars.isSpace(before);
    }

    private static boolean endsInElision(Text text, int position) {
        return Chars.is(text.chars[position - 1], Chars.DIGIT)
                || (position > 1 && text.chars[position - 2] == 'i' && text.chars[position - 1] == 'n');
    }
}
