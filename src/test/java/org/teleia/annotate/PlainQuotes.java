package org.teleia.annotate;

/** The plain definition of which quotes and brackets are open. */
final class PlainQuotes {
    private static final String SURELY_OPENS = "(?<=[{space}{colon}{openBracket}])\"{alnum}";
    private static final String SURELY_CLOSES = "(?<=[^{space}{colon}{openBracket}])\"[{space}{comma}。]";
    private static final int BRACKET_REACH = 120;

    private PlainQuotes() {}

    /** Whether the {@code "} or {@code “} at the position has a quotation to close. */
    static boolean closes(PlainText text, int quote) {
        int from = quote;
        while (from > 0 && !partsParagraphs(text, from - 1)) {
            from--;
        }
        if (text.at(quote, "“")) {
            return text.start(quote, "„[^„“]*") >= from;
        }
        // Straight quotes alternate. Counting stops at one that may mean inches.
        boolean odd = false;
        int i = text.string.lastIndexOf('"', quote - 1);
        for (; i >= from && !isSureOrUnit(text, i); i = text.string.lastIndexOf('"', i - 1)) {
            odd = !odd;
        }
        if (i < from || text.at(i, SURELY_CLOSES)) {
            return odd;
        }
        return text.at(i, SURELY_OPENS) ? !odd : closesByWhatFollows(text, quote);
    }

    private static boolean closesByWhatFollows(PlainText text, int quote) {
        boolean odd = false;
        for (int i = quote + 1; i < text.length() && !partsParagraphs(text, i) && !text.at(i, SURELY_OPENS); i++) {
            if (isSureOrUnit(text, i)) {
                int toPrevious = quote - text.string.lastIndexOf('"', quote - 1);
                return text.at(i, SURELY_CLOSES) ? odd : toPrevious <= text.string.indexOf('"', quote + 1) - quote;
            }
            odd ^= text.at(i, "\"");
        }
        return !odd;
    }

    private static boolean isSureOrUnit(PlainText text, int position) {
        return text.at(position, SURELY_OPENS + "|" + SURELY_CLOSES + "|(?<={digit})\"");
    }

    private static boolean partsParagraphs(PlainText text, int position) {
        return text.at(position, "{newline}")
                && PlainLine.breakIn(text, position, text.end(position, "{space}*")).equals("blank");
    }

    static String enclosure(PlainText text, int position) {
        int brackets = 0;
        int quotes = 0;
        for (int i = position - 1; i >= Math.max(0, position - BRACKET_REACH); i--) {
            brackets += text.at(i, "[(\\[（]") ? 1 : text.at(i, "[)\\]）]") ? -1 : 0;
            quotes += text.at(i, "[«„「]|“{alnum}") ? 1 : text.at(i, "[”»」“]") ? -1 : 0;
            if (brackets > 0 || quotes > 0) {
                return brackets > 0 ? "bracket" : "quote";
            }
        }
        return "none";
    }

    /** Where the partner of the round or square bracket at the position stands, or -1. */
    static int partner(PlainText text, int bracket) {
        char own = text.string.charAt(bracket);
        char other = ")(][".charAt("()[]".indexOf(own));
        int step = own == '(' || own == '[' ? 1 : -1;
        int depth = 0;
        for (int i = bracket; i >= 0 && i < text.length() && Math.abs(i - bracket) < BRACKET_REACH; i += step) {
            depth += text.string.charAt(i) == own ? 1 : text.string.charAt(i) == other ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    /** What the bracket holds that opens at the position. */
    static String aside(PlainText text, int opener) {
        if (!text.at(opener, "[(\\[]")) {
            return "none";
        }
        int closer = partner(text, opener);
        if (closer < 0) {
            return "open";
        }
        if (text.before(closer, "{terminal}{anyQuote}*") && !text.at(closer + 1, "[.,;]")) {
            return "sentence";
        }
        return text.before(opener, "{anyQuote}{space}*") ? "citation" : "note";
    }
}
