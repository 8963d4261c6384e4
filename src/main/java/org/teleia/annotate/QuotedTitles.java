package org.teleia.annotate;

import org.teleia.text.Chars;
import org.teleia.text.Newlines;
import org.teleia.text.Window;

/** Finds the titles of books and shows, which may hold marks of their own: {@code «Что? Где? Когда?»}. */
final class QuotedTitles {
    /** How far each end of a title is sought. */
    private static final int FURTHEST = 40;
    private static final String QUOTES = "«»《》";
    private static final boolean[] ENDS_SEARCH = Window.tableOf(QUOTES + Newlines.CHARACTERS);

    private QuotedTitles() {}

    /** Whether a title holds the candidate. A short quotation counts as one if it stands inside a sentence. */
    static boolean hold(Window window, int markStart, int markEnd, int end) {
        int from = Math.max(window.floor(), markStart - FURTHEST);
        int opener = markStart;
        do {
            opener = window.lastOf(ENDS_SEARCH, from, opener);
        } while (opener >= from && !endsSearch(window.at(opener)));
        char open = opener < from ? Window.EDGE : window.at(opener);
        if (open != '«' && open != '《') {
            return false;
        }
        int closer = markEnd;
        while (closer < markEnd + FURTHEST - 1 && !window.isBeyond(closer) && !endsSearch(window.at(closer))) {
            closer++;
        }
        if (window.at(closer) != (open == '«' ? '»' : '》')) {
            return false;
        }
        boolean followsWord = Chars.isSpace(window.before(opener))
                && Chars.is(window.before(window.skipBack(opener - 1, Chars.EXTEND)), Chars.LETTER);
        return open == '《' || (closer >= end && (followsWord
                || (Chars.isSpace(window.at(closer + 1)) && Chars.is(window.at(closer + 2), Chars.LOWER))));
    }

    private static boolean endsSearch(char c) {
        return QUOTES.indexOf(c) >= 0 || Newlines.is(c);
    }
}
