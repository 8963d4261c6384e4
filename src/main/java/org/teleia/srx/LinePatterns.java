package org.teleia.srx;

import static org.teleia.srx.CharClasses.ALPHANUMERIC;
import static org.teleia.srx.CharClasses.BLANK;
import static org.teleia.srx.CharClasses.DIGIT;
import static org.teleia.srx.CharClasses.EXTENDERS;
import static org.teleia.srx.CharClasses.NEWLINE;
import static org.teleia.srx.CharClasses.SPACE;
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

/** The line breaks that end a sentence by default, as patterns. Mirrors {@code LinePolicy} and {@code Newlines}. */
final class LinePatterns {
    private static final String BLANKS = oneOf(BLANK) + "{0,40}";
    private static final String LINE_END = atomic("\\r\\n", oneOf(NEWLINE));
    private static final String BULLET = any(oneOf(CharClasses.of(Sign.BULLET)), "[\\-\\u002A\\u002B]" + oneOf(BLANK));

    /** A form feed adds no line break of its own. */
    private static final String COUNTED_END = not("\\f") + LINE_END;
    private static final String BLANKS_OR_PAGES = oneOf(BLANK, "\\f") + "{0,40}";

    static final String BLANK_LINE = any("\\u2029", COUNTED_END + BLANKS_OR_PAGES + COUNTED_END);
    /** {@code 2.}, {@code 3.1.}, {@code (4)}, {@code b)} or {@code iv.}, and a space. */
    static final String COUNTER = "\\(?" + any(oneOf(DIGIT) + "{1,3}" + atomic("\\." + oneOf(DIGIT) + "{1,2}")
            + "{0,6}[.)]", "[a-z]\\)", "[a-i]\\.", "[ivx]{2,4}[.)]") + oneOf(BLANK);
    /** The start of a line that is a list item whatever stands before it. */
    static final String CERTAIN_ITEM =
            any(BLANKS + BULLET, oneOf(BLANK) + "{1,40}" + COUNTER, "[1a][.)]" + oneOf(BLANK));
    /** Tests, after the last character of a line, that a counter on the next starts an item and ends no sentence. */
    static final String LEADS_TO_ITEM = behind(noneOf(SPACE)) + any(notBehind(oneOf(ALPHANUMERIC, ",") + EXTENDERS),
            behind(notBehind(noneOf(NEWLINE)) + ahead(BLANKS + any(BULLET, COUNTER)) + CharClasses.ANY
                    + "{1," + Window.REACH + "}"));

    /** The exception for "see page", a line break and "12. Then". */
    static final String BEFORE_WRAPPED_NUMBER = noneOf(SPACE)
            + ahead(BLANKS + LINE_END + not(CERTAIN_ITEM) + COUNTER) + not(LEADS_TO_ITEM);
    /** The break falls where one after a mark would, so that no segment is only whitespace. */
    static final String BEFORE_BREAK = noneOf(SPACE)
            + ahead(oneOf(SPACE)) + ahead(BLANKS_OR_PAGES
            + any(BLANK_LINE, LINE_END + "\\f?" + any(CERTAIN_ITEM, COUNTER)));
    static final String AFTER = BLANKS + oneOf(NEWLINE);

    private LinePatterns() {}
}
