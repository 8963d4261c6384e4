package org.teleia.srx;

import static org.teleia.srx.CharClasses.ALPHANUMERIC;
import static org.teleia.srx.CharClasses.ANY;
import static org.teleia.srx.CharClasses.BLANK;
import static org.teleia.srx.CharClasses.DIGIT;
import static org.teleia.srx.CharClasses.SPACE;
import static org.teleia.srx.LinePatterns.BLANK_LINE;
import static org.teleia.srx.Regex.ahead;
import static org.teleia.srx.Regex.any;
import static org.teleia.srx.Regex.atomic;
import static org.teleia.srx.Regex.behind;
import static org.teleia.srx.Regex.noneOf;
import static org.teleia.srx.Regex.not;
import static org.teleia.srx.Regex.notBehind;
import static org.teleia.srx.Regex.oneOf;

import org.teleia.text.Sign;
import org.teleia.text.Window;

/** Whether a quote closes, as patterns. Mirrors {@code Quotations}. */
final class QuotePatterns {
    private static final String IN_REACH = "{0," + Window.REACH + "}";
    private static final String BEFORE_OPENER = SPACE + CharClasses.of(Sign.COLON) + "\\p{Ps}";
    private static final String OPENER = "\"" + behind(oneOf(BEFORE_OPENER) + "\"") + ahead(oneOf(ALPHANUMERIC));
    private static final String CLOSER = "\"" + behind(noneOf(BEFORE_OPENER) + "\"")
            + ahead(oneOf(SPACE, CharClasses.of(Sign.COMMA), "。"));
    private static final String UNQUOTED = atomic(not(BLANK_LINE) + "[^\"]") + IN_REACH;
    /** The text up to the next quote, and that quote, if it is one that must be counted. */
    private static final String STEP = atomic(UNQUOTED + not(any(OPENER, CLOSER)) + notBehind(oneOf(DIGIT)) + "\"");
    private static final String PAIRS = atomic(STEP + "{2}") + "{0,60}";
    /** No quotation is open after this. */
    private static final String CLOSED = any(CLOSER, BLANK_LINE, notBehind(ANY));
    /** No quotation is open before this. */
    private static final String UNOPENED = any(OPENER, BLANK_LINE, not(ANY));

    private QuotePatterns() {}

    /**
     * Tests that the quote ahead closes. A look-behind cannot count, so it finds the sure place, and a look-ahead
     * counts from there up to the text that the group has seen here.
     */
    static String closes(String group) {
        String here = UNQUOTED + "\\k<" + group + ">";
        String sureBehind = behind(any(OPENER, CLOSED) + ahead(STEP + "{0,120}" + here) + ANY + IN_REACH);
        String closesByBehind = behind(any(OPENER, CLOSED) + ahead(any(behind(OPENER), notBehind(OPENER) + STEP)
                + PAIRS + here) + ANY + IN_REACH);
        String counted = oneOf(BLANK) + "{0,4}\"";
        String sureAhead = ahead(counted + STEP + "{0,120}" + UNQUOTED + any(CLOSER, UNOPENED));
        String closesByAhead = ahead(counted + PAIRS + any(UNQUOTED + UNOPENED, STEP + UNQUOTED + CLOSER));
        String lowQuote = behind("„" + atomic(not(BLANK_LINE) + "[^“]") + IN_REACH);
        return any(ahead(oneOf(BLANK) + "{1,4}“") + lowQuote,
                ahead(oneOf(BLANK) + "{0,4}(?<" + group + ">\"" + ANY + "{0,30})") + any(closesByBehind,
                        not(sureBehind) + any(closesByAhead, not(sureAhead) + behind("\"" + ANY + IN_REACH))));
    }
}
