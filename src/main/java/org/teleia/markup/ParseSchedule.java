package org.teleia.markup;

import org.teleia.text.Chars;
import org.teleia.text.Newlines;
import org.teleia.text.Text;

/** Says when a feed parses its open block again. To wait can only delay a sentence, and never changes one. */
final class ParseSchedule {
    /** A longer block is parsed again only when it has grown by a share, so that the time stays linear. */
    private static final int SHORT_BLOCK = 4000;
    private static final int GROWTH = 32;
    /** Rules may end a sentence at a plain space, so this many new characters are always worth a look. */
    private static final int MOST_UNPARSED = 40;
    private static final int IN_WORD = Chars.ALPHANUMERIC | Chars.EXTEND;

    private ParseSchedule() {}

    /**
     * Whether a sentence may have become sure.
     *
     * @param given how much of the text has been given out
     * @param parsed how much of it was there when it was last parsed
     */
    static boolean isDue(Text text, int given, int parsed) {
        int added = text.limit - parsed;
        return added * (long) GROWTH > text.limit - SHORT_BLOCK && (added >= MOST_UNPARSED
                || (hasNewWordOrLine(text, Math.max(0, parsed)) && hasSign(text, text.skipSpace(given, text.limit))));
    }

    /** Only these let more of the text be settled. */
    private static boolean hasNewWordOrLine(Text text, int from) {
        for (int i = from; i < text.limit; i++) {
            char c = text.chars[i];
            boolean startsWord = Chars.is(c, Chars.IDEOGRAPH) || (Chars.is(c, Chars.LETTER)
                    && (i == 0 || !Chars.is(text.chars[i - 1], Chars.LETTER | Chars.EXTEND)));
            if (startsWord || Newlines.is(c)) {
                return true;
            }
        }
        return false;
    }

    /** Whether there is more than words, spaces and commas. */
    private static boolean hasSign(Text text, int from) {
        int i = text.limit;
        while (i > from && (text.chars[i - 1] == ' ' || text.chars[i - 1] == ','
                || Chars.is(text.chars[i - 1], IN_WORD))) {
            i--;
        }
        return i > from;
    }
}
