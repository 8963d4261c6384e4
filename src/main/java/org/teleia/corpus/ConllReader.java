package org.teleia.corpus;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.LineReader;

/** Reads CoNLL-U and CoNLL-U Plus a line at a time. The columns of each row come in CoNLL-U's order. */
public final class ConllReader {
    private static final Pattern TEXT = Pattern.compile("#\\h*text\\h*=");
    private static final Pattern DECLARATION = Pattern.compile("#\\h*global\\.columns\\h*=");
    private static final Pattern OTHER_HEADER = Pattern.compile("#\\h*(sent_id\\h*=|newdoc|newpar)");
    private static final Pattern NEW_PARAGRAPH = Pattern.compile("#\\h*new(doc|par)\\b");
    private static final Pattern FIRST_ROW = Pattern.compile("[01](?:[-.]\\d+)?\t(?:\\S+|.*\t_.*|(?:.*\t){8}.*)");
    private static final int LONGEST_HEADER = 200;

    private final LineReader lines;
    private List<String> columns = ConllRow.COLUMNS;
    private boolean usualColumns = true;

    public ConllReader(LineReader lines) {
        this.lines = lines;
    }

    /** Whether the line is CoNLL-U and can be nothing else, such as a numbered sentence or a row of a table. */
    static boolean isUnmistakable(String line) {
        return TEXT.matcher(line).lookingAt() || DECLARATION.matcher(line).lookingAt() || (line.startsWith("1\t")
                && line.split("\t", -1).length == ConllRow.COLUMNS.size() && line.contains("\t_"));
    }

    /** Whether the lines start as CoNLL-U does, if only with an ID and a form. They stay unread. */
    public static boolean isTypical(LineReader lines) throws IOException {
        for (int i = 0; i < LONGEST_HEADER; i++) {
            LineReader.Line line = lines.peek(i);
            if (line == null) {
                return false;
            }
            if (!line.text().isBlank() && !line.text().startsWith("#")) {
                return FIRST_ROW.matcher(line.text()).matches();
            }
            if (isUnmistakable(line.text()) || OTHER_HEADER.matcher(line.text()).lookingAt()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the row is a comment that starts a paragraph or a document. */
    public static boolean opensParagraph(ConllRow row) {
        return row.kind == ConllRow.Kind.COMMENT && NEW_PARAGRAPH.matcher(row.line.text()).lookingAt();
    }

    /** What a {@code # text} comment says; null for any other row. */
    public static @Nullable String textOf(ConllRow row) {
        return row.kind == ConllRow.Kind.COMMENT ? after(TEXT, row.line.text()) : null;
    }

    /** Whether the columns that were declared last start with CoNLL-U's ten, in their order. */
    public boolean hasUsualColumns() {
        return usualColumns;
    }

    /** Null at the end of the file. */
    public @Nullable ConllRow next() throws IOException {
        LineReader.Line line = lines.next();
        return line == null ? null : isToken(line.text()) ? token(line) : other(line);
    }

    /** The next row that is no token. The tokens before it are passed over, and not checked. */
    @Nullable ConllRow nextAfterTokens() throws IOException {
        LineReader.Line line = lines.next();
        while (line != null && isToken(line.text())) {
            line = lines.next();
        }
        return line == null ? null : other(line);
    }

    private boolean isToken(String line) {
        // Without IDs, a token's own line may start with the sign of a comment.
        return line.startsWith("#") ? !columns.get(0).equals("ID") && line.indexOf('\t') >= 0 : !line.isBlank();
    }

    private ConllRow other(LineReader.Line line) {
        String declared = after(DECLARATION, line.text());
        if (declared != null) {
            columns = List.of(declared.strip().split("\\s+"));
            usualColumns = columns.stream().limit(ConllRow.COLUMNS.size()).toList().equals(ConllRow.COLUMNS);
        }
        return ConllRow.withoutCells(line, declared != null ? ConllRow.Kind.DECLARATION
                : line.text().isBlank() ? ConllRow.Kind.BLANK : ConllRow.Kind.COMMENT);
    }

    private ConllRow token(LineReader.Line line) throws BadInputException {
        int form = columns.indexOf("FORM");
        if (form < 0) {
            throw new BadInputException(lines.name(), line.number(), "the sentence has no text, and the columns no"
                    + " FORM", "Give it a '# text =' line, or add the column");
        }
        String[] cells = line.text().split("\t", -1);
        ConllRow row = cells.length <= form ? null : ConllRow.token(line, usualColumns ? cells : inUsualOrder(cells));
        if (row == null) {
            throw noToken(line);
        }
        return row;
    }

    /** The error for a line that should be a token. */
    public BadInputException noToken(LineReader.Line line) {
        return new BadInputException(lines.name(), line.number(), BadInputException.quote(line.text())
                + " is no CoNLL-U token", "Give it the columns " + String.join(" ", columns) + ", separated by tabs");
    }

    /** Where no column holds IDs, every token is a word with the ID 1. */
    private String[] inUsualOrder(String[] cells) {
        String[] ordered = new String[ConllRow.COLUMNS.size()];
        for (int i = 0; i < ordered.length; i++) {
            int column = columns.indexOf(ConllRow.COLUMNS.get(i));
            ordered[i] = column < 0 && i == ConllRow.ID ? "1"
                    : column < 0 || column >= cells.length ? "" : cells[column];
        }
        return ordered;
    }

    private static @Nullable String after(Pattern start, String line) {
        Matcher matcher = start.matcher(line);
        return matcher.lookingAt() ? line.substring(matcher.end()) : null;
    }
}
