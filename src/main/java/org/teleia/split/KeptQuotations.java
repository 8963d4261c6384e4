package org.teleia.split;

import java.util.List;
import java.util.stream.Collectors;
import org.teleia.annotate.LinePolicy;
import org.teleia.annotate.Quotations;
import org.teleia.rules.Shipped;
import org.teleia.text.Chars;
import org.teleia.text.IntList;
import org.teleia.text.Text;
import org.teleia.text.Window;

/**
 * Finds the quotations and brackets that {@code --quotes keep} holds together. An opener counts only once its closer
 * has been seen, soon enough and in the same paragraph, so a stray one swallows nothing.
 */
final class KeptQuotations {
    private static final int LONGEST = 4000;
    private static final int DEEPEST = 4;
    private static final int UNCLOSED = -1;
    private static final int UNKNOWN = -2;
    /** Each row has an opener, its closers, and any ending after which an apostrophe is no closer. */
    private static final List<List<String>> PAIRS = Shipped.table("quotes", "opener", "closers", "elision");
    private static final String OPENERS = PAIRS.stream().map(row -> row.get(0)).collect(Collectors.joining());

    private final LinePolicy lines;
    private final Window window = new Window();
    /** The positions of each opener and its closer, in turn. */
    private final IntList ranges = new IntList();
    private int passed;
    private int position;

    KeptQuotations(LinePolicy lines) {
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
            int pair = Chars.is(c, Chars.ALPHANUMERIC | Chars.SPACE) ? -1 : OPENERS.indexOf(c);
            int closer = pair < 0 ? UNCLOSED
                    : findCloser(text, position, PAIRS.get(pair).get(1), PAIRS.get(pair).get(2));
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
        passBefore(breakPosition);
        return passed < ranges.size() && ranges.get(passed) < breakPosition;
    }

    void shift(int dropped) {
        position -= dropped;
        ranges.subtract(dropped);
        passBefore(0);
    }

    private void passBefore(int end) {
        while (passed < ranges.size() && ranges.get(passed + 1) < end) {
            passed += 2;
        }
    }

    private int findCloser(Text text, int opener, String closers, String elision) {
        char open = text.chars[opener];
        boolean ambiguous = open < 0x3000 && Chars.sign(open).isQuote();
        window.centre(text, opener);
        if (window.isBeyond(opener + 1) || (ambiguous && !Quotations.mayOpen(window, opener))) {
            return window.needsMoreText() ? UNKNOWN : UNCLOSED;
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
            if (c == ' ' || Chars.is(c, Chars.ALPHANUMERIC)) {
                continue;
            }
            window.centre(text, i);
            if (Chars.is(c, Chars.NEWLINE)) {
                if (lines.endsSentence(window, i) || window.needsMoreText()) {
                    return window.needsMoreText() ? UNKNOWN : UNCLOSED;
                }
            } else if (closers.indexOf(c) >= 0 && (!ambiguous || Quotations.mayClose(window, i))
                    && !follows(text, i, elision)) {
                if (--depth == 0) {
                    return i;
                }
            } else if (c == open && (!ambiguous || Quotations.mayOpen(window, i))) {
                if (closers.indexOf(open) >= 0) {
                    // A straight quote does not nest, so the first was never closed.
                    break;
                }
                depth++;
            }
        }
        return UNCLOSED;
    }

    private static boolean follows(Text text, int position, String ending) {
        return !ending.isEmpty() && position >= ending.length()
                && text.slice(position - ending.length(), position).equals(ending);
    }
}
