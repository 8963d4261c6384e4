package org.teleia.annotate;

import org.teleia.text.Chars;

/** The plain definition of what closes a sentence after its mark. */
final class PlainClosers {
    static final String EMOTICON = "[:;]-?[()DP](?!{alnum})";

    private static final String NUMBERED_NOTE = "(?:\\[{digit}[{digit}{extend}{blank},–-]{0,22}]"
            + "|\\[\\^[^\\]{newline}]{0,22}]|【(?={digit}[{digit}{extend}{blank}:,–-]*[†】])[^】{newline}]{1,23}】)";
    private static final String WORDED_NOTE = "\\[[{digit}{lower}][{digit}{lower}{extend}{blank},–-]{0,22}]";
    /** What follows a quote or a star that belongs to the next word. */
    private static final String WORD =
            "[{quote}{star}]*+(?:[{alnum}{inverted}{openQuote}]|(?!" + NUMBERED_NOTE + "){openBracket})";
    private static final String TOUCHING = String.join("|", "[{closeBracket}{closeQuote}{superscript}{emoji}]",
            "[{quote}{star}](?!" + WORD + ")", WORDED_NOTE, NUMBERED_NOTE, "{comma}(?={superscript})", EMOTICON);
    private static final String SPACED = String.join("|", "{closeBracket}",
            "(?!(?:{emoji}{extend}*+)++[{upper}{digit}]){emoji}",
            "(?={wide}|.{ideograph}|.(?!" + WORD + ")){closeQuote}",
            "»(?!" + WORD + ")", "›(?![.…]|" + WORD + ")", "'(?!" + WORD + ")'", NUMBERED_NOTE, EMOTICON,
            "{invisible}++(?!(?!{space}).)");
    /** As in {@code sunlight.12,13 Museums}. */
    private static final String BARE_NOTE = "{digit}{1,2}(?:[,–-]{digit}{1,2})*(?={space}+{upper})";

    private PlainClosers() {}

    /** Where the closers end that follow a mark. */
    static int end(PlainText text, int markEnd, boolean acrossLines) {
        int end = afterAccents(text, markEnd);
        if (text.at(end, BARE_NOTE) && text.before(end, "{space}{extend}*(?:{lower}{extend}*){5,}\\.")) {
            return text.end(end, BARE_NOTE);
        }
        for (int next = closerEnd(text, end, acrossLines); next >= 0; next = closerEnd(text, end, acrossLines)) {
            end = afterAccents(text, next);
        }
        return end;
    }

    private static int closerEnd(PlainText text, int position, boolean acrossLines) {
        int wrapped = text.end(position, "{blank}*(?:\r\n|(?!\u2029){newline})(?=[{closeQuote}{closeBracket}»])");
        int start = acrossLines && wrapped >= 0 ? wrapped : text.end(position, "{blank}*");
        boolean spaced = start > position;
        if (text.at(start, spaced ? "[\"“](?![.…]|" + WORD + ")" : "\"") && PlainQuotes.closes(text, start)) {
            return start + 1;
        }
        return text.end(start, spaced ? SPACED : TOUCHING);
    }

    private static int afterAccents(PlainText text, int position) {
        int i = position;
        while (text.at(i, "{extend}") || i < text.length() && Chars.extendsGrapheme(text.string.codePointAt(i))) {
            i++;
        }
        return i;
    }

    /** The kind of the first closer. */
    static String first(PlainText text, int markEnd, int end) {
        int start = text.end(afterAccents(text, markEnd), "[{space}{invisible}]*");
        return start >= end ? "none" : text.caseAt(start, "bracket {closeBracket}",
                "quote {anyQuote}", "note [{openBracket}{superscript}{star}{digit}]", "emoji");
    }

    /** What stands before the whitespace at the position. A mark counts with up to 31 characters of closers. */
    static String last(PlainText text, int position) {
        int base = text.start(position, "{extend}*");
        if (text.before(base, "[{letter}{ideograph}]")) {
            return text.before(position, "\u00ad") ? "hyphen" : "word";
        }
        int mark = text.start(position, "{terminal}[^{terminal}{newline}]{0,31}");
        if (mark >= 0 && !text.before(base, ",") && end(text, mark + 1, false) >= position) {
            return "mark";
        }
        if (text.before(base, "[-‐‑]") && text.before(position - 1, "[{alnum}{extend}]")) {
            return "hyphen";
        }
        return text.caseBefore(base, "mark {terminal}", "semicolon [;；؛\u037e]", "comma {comma}", "colon {colon}",
                "dash {dash}", "quote [{quote}{closeQuote}]", "bracket {closeBracket}", "emoji {emoji}",
                "word {digit}", "other .", "none");
    }
}
