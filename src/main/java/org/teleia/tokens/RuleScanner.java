package org.teleia.tokens;

import org.teleia.io.BadInputException;
import org.teleia.text.Chars;

/** Reads the signs, names and quoted texts of a file of token rules, past its spaces and comments. */
final class RuleScanner {
    static final char END = '\0';

    private final String file;
    private final String text;
    private int position;
    private int line = 1;
    /** The line of what was last taken, where a missing sign belongs. */
    private int lastLine = 1;

    RuleScanner(String file, String text) {
        this.file = file;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    }

    boolean atEnd() {
        skip();
        return position == text.length();
    }

    char peek() {
        return atEnd() ? END : text.charAt(position);
    }

    int line() {
        skip();
        return line;
    }

    boolean sees(String sign) {
        skip();
        return text.startsWith(sign, position);
    }

    boolean take(String sign) {
        if (!sees(sign)) {
            return false;
        }
        position += sign.length();
        lastLine = line;
        return true;
    }

    void expect(String sign, String remedy) throws BadInputException {
        if (!take(sign)) {
            throw new BadInputException(file, lastLine, "expected " + sign + " before " + ahead(), remedy);
        }
    }

    /** The letters and digits that come next, which stay unread. */
    String peekName() {
        skip();
        int end = position;
        while (end < text.length() && Spelling.isNamePart(text.charAt(end))) {
            end++;
        }
        return text.substring(position, end);
    }

    String name() {
        String name = peekName();
        take(name);
        return name;
    }

    boolean seesQuote() {
        return peek() == '\'' || peek() == '"';
    }

    /** A text in quotes, in which the quote itself is written twice. */
    String quoted() throws BadInputException {
        char quote = peek();
        StringBuilder value = new StringBuilder();
        for (int i = position + 1; i < text.length() && text.charAt(i) != '\n'; i++) {
            char c = text.charAt(i);
            if (c == quote && (++i == text.length() || text.charAt(i) != quote)) {
                take(text.substring(position, i));
                if (value.isEmpty() || value.indexOf("\t") >= 0) {
                    throw fault(lastLine, "a text in quotes is empty or holds a tab", "Write a word or a value there");
                }
                return value.toString();
            }
            value.append(c);
        }
        throw fault("a quote is not closed on its line", "Close it; inside it, write an apostrophe twice, as in 'd'''");
    }

    /** Takes the period that ends a rule, and returns the comment on the rest of its line, if any. */
    String endOfRule() throws BadInputException {
        expect(".", "End each rule with a period");
        int start = position;
        while (start < text.length() && (text.charAt(start) == ' ' || text.charAt(start) == '\t')) {
            start++;
        }
        return isComment(start) ? text.substring(start + (text.charAt(start) == '#' ? 1 : 2), lineEnd(start)).strip()
                : "";
    }

    /** After a fault, goes to the next line that follows the end of a rule. */
    void recover(int ruleLine) {
        boolean ended = line > ruleLine && lastLine < line;
        while (!ended && position < text.length()) {
            int end = lineEnd(position);
            ended = text.substring(position, end).replaceFirst("\\s(#|//)[^']*$", "").stripTrailing().endsWith(".");
            position = Math.min(end + 1, text.length());
            line++;
        }
    }

    /** What comes next, for a message. */
    String ahead() {
        return atEnd() ? "the end of the file" : BadInputException.quote(text.substring(position, lineEnd(position)));
    }

    BadInputException fault(String cause, String remedy) {
        return fault(atEnd() ? lastLine : line, cause, remedy);
    }

    BadInputException fault(int where, String cause, String remedy) {
        return new BadInputException(file, where, cause, remedy);
    }

    private void skip() {
        while (position < text.length()) {
            char c = text.charAt(position);
            if (isComment(position)) {
                position = lineEnd(position);
            } else if (Chars.isSpace(c)) {
                line += c == '\n' ? 1 : 0;
                position++;
            } else {
                return;
            }
        }
    }

    private boolean isComment(int start) {
        return text.startsWith("#", start) || text.startsWith("//", start);
    }

    private int lineEnd(int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? text.length() : end;
    }
}
