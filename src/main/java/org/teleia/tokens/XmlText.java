package org.teleia.tokens;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;

/**
 * Keeps what an XML parser has read, and finds each tag in it as the parser reports the tag. The JDK's parser does not
 * tell exact positions, and without them a file could not come out as it went in.
 */
final class XmlText extends FilterReader {
    private final String name;
    private final StringBuilder held = new StringBuilder();
    /** All before this has been taken. */
    private int position;

    XmlText(String name, Reader source) {
        super(source);
        this.name = name;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = in.read(target, offset, length);
        held.delete(0, position).append(target, offset, Math.max(0, count));
        position = 0;
        if (held.length() > Limits.RECORD) {
            throw new BadInputException(name, "it has more than " + Limits.RECORD + " characters without a tag",
                    "Check that the file is the one you meant");
        }
        return count;
    }

    /** The parser calls this at the end of the document, but the source is its opener's to close. */
    @Override
    public void close() {}

    /** Takes the text, comments and declarations up to the next start or end tag. */
    String beforeTag() {
        int i = held.indexOf("<", position);
        while (held.charAt(i + 1) == '!' || held.charAt(i + 1) == '?') {
            i = held.indexOf("<", endOfMarkup(i));
        }
        return take(i);
    }

    /** Takes the tag that comes next. */
    String tag() {
        return take(endOfMarkup(position));
    }

    String rest() {
        return take(held.length());
    }

    /** A document type ends early, at its {@code [}; the declarations in it then pass like any others. */
    private int endOfMarkup(int start) {
        String closer = held.charAt(start + 1) == '?' ? "?>" : held.charAt(start + 1) != '!' ? null
                : held.charAt(start + 2) == '-' ? "-->" : held.charAt(start + 2) == '[' ? "]]>" : null;
        if (closer != null) {
            return held.indexOf(closer, start + (closer.equals("-->") ? "<!--".length() : 2)) + closer.length();
        }
        int i = start;
        while (held.charAt(i) != '>' && held.charAt(i) != '[') {
            char c = held.charAt(i);
            i = (c == '"' || c == '\'') ? held.indexOf(String.valueOf(c), i + 1) + 1 : i + 1;
        }
        return i + 1;
    }

    private String take(int end) {
        String text = held.substring(position, end);
        position = end;
        return text;
    }
}
