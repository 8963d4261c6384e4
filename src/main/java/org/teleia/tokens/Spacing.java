package org.teleia.tokens;

import java.util.HexFormat;
import java.util.List;
import org.teleia.corpus.ConllRow;
import org.teleia.text.Chars;

/** The remarks in CoNLL-U's last column that record whitespace, with the escapes of Universal Dependencies. */
final class Spacing {
    static final String BEFORE = "SpacesBefore=";
    static final String INSIDE = "SpacesInToken=";

    private static final String AFTER = "SpacesAfter=";
    private static final String SPACE = "\\s";

    private Spacing() {}

    /** The remark for the whitespace after a token; none for one space. */
    static List<String> after(String whitespace) {
        return whitespace.equals(" ") ? List.of() : afterEscaped(escaped(whitespace));
    }

    /** The remark for the whitespace after a file's last token; none for one line break. */
    static List<String> atEndOfFile(String whitespace) {
        return whitespace.equals("\n") ? List.of()
                : whitespace.equals(" ") ? List.of(AFTER + SPACE) : after(whitespace);
    }

    static List<String> afterEscaped(String escaped) {
        return escaped.equals(SPACE) ? List.of() : List.of(escaped.isEmpty() ? ConllRow.NO_SPACE : AFTER + escaped);
    }

    static boolean isOfSpaceAfter(String remark) {
        return remark.startsWith("SpaceAfter=") || remark.startsWith(AFTER);
    }

    /** The whitespace after a row's token, escaped. */
    static String escapedAfter(ConllRow row) {
        return ConllRow.entries(row.get(ConllRow.MISC)).stream().filter(remark -> remark.startsWith(AFTER))
                .map(remark -> remark.substring(AFTER.length())).findFirst().orElse(row.hasSpaceAfter() ? SPACE : "");
    }

    static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int known = " \t\r\n|\\".indexOf(c);
            escaped.append(known >= 0 ? "\\" + "strnp\\".charAt(known)
                    : Chars.isSpace(c) ? "\\u" + HexFormat.of().withUpperCase().toHexDigits(c) : c);
        }
        return escaped.toString();
    }
}
