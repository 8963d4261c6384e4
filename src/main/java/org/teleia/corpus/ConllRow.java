package org.teleia.corpus;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.LineReader;

/** One line of CoNLL-U. Columns that it lacks count as empty. */
public final class ConllRow {
    public static final List<String> COLUMNS =
            List.of("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC");
    public static final int ID = 0;
    public static final int FORM = 1;
    public static final int LEMMA = 2;
    public static final int UPOS = 3;
    public static final int XPOS = 4;
    public static final int FEATS = 5;
    public static final int HEAD = 6;
    public static final int DEPREL = 7;
    public static final int DEPS = 8;
    public static final int MISC = 9;
    public static final String NONE = "_";
    public static final String NO_SPACE = "SpaceAfter=No";

    private static final int LONGEST_ID = 9;

    /** A declaration is the comment that names the columns. */
    public enum Kind { WORD, RANGE, EMPTY_NODE, COMMENT, DECLARATION, BLANK }

    public final LineReader.Line line;
    public final Kind kind;
    public final int id;
    /** The number after the dash or the period. */
    public final int end;
    private final String[] cells;

    private ConllRow(LineReader.Line line, Kind kind, int id, int end, String[] cells) {
        this.line = line;
        this.kind = kind;
        this.id = id;
        this.end = end;
        this.cells = cells;
    }

    /** A comment or a blank line that was made, and not read. */
    public static ConllRow of(String text) {
        return withoutCells(made(text), text.isEmpty() ? Kind.BLANK : Kind.COMMENT);
    }

    /** A word that has only a form and a last column. */
    public static ConllRow word(int id, String form, String misc) {
        String[] cells = {Integer.toString(id), form, NONE, NONE, NONE, NONE, NONE, NONE, NONE, misc};
        return new ConllRow(made(String.join("\t", cells)), Kind.WORD, id, id, cells);
    }

    private static LineReader.Line made(String text) {
        return new LineReader.Line(0, text, "\n", false);
    }

    static ConllRow withoutCells(LineReader.Line line, Kind kind) {
        return new ConllRow(line, kind, 0, 0, new String[0]);
    }

    /** Takes the cells in CoNLL-U's order, up to the form at least. Null if the first is no ID. */
    static @Nullable ConllRow token(LineReader.Line line, String[] cells) {
        int sign = Math.max(cells[ID].indexOf('-'), cells[ID].indexOf('.'));
        int id = number(sign < 0 ? cells[ID] : cells[ID].substring(0, sign));
        int end = sign < 0 ? id : number(cells[ID].substring(sign + 1));
        return (id < 0 || end < 0) ? null : new ConllRow(line,
                sign < 0 ? Kind.WORD : cells[ID].charAt(sign) == '-' ? Kind.RANGE : Kind.EMPTY_NODE, id, end, cells);
    }

    /** -1 if the text is no number. */
    public static int number(String text) {
        int number = text.isEmpty() || text.length() > LONGEST_ID ? -1 : 0;
        for (int i = 0; i < text.length() && number >= 0; i++) {
            char c = text.charAt(i);
            number = (c < '0' || c > '9') ? -1 : number * 10 + c - '0';
        }
        return number;
    }

    /** Ten empty cells, or as many as this row has if those are more. */
    public String[] blank() {
        String[] blank = new String[Math.max(MISC + 1, cells.length)];
        Arrays.fill(blank, NONE);
        return blank;
    }

    /** A copy of its cells, ten at least. */
    public String[] cells() {
        String[] copy = blank();
        Arrays.setAll(copy, this::get);
        return copy;
    }

    public String get(int column) {
        return (column >= cells.length || cells[column].isEmpty()) ? NONE : cells[column];
    }

    /** Whether it is a word, a range or an empty node. */
    public boolean isToken() {
        return cells.length > 0;
    }

    /** A token's form as it stands, even if it is empty. */
    public String form() {
        return cells[FORM];
    }

    public int head() {
        return number(get(HEAD));
    }

    public boolean hasSpaceAfter() {
        String misc = get(MISC);
        for (int at = misc.indexOf(NO_SPACE); at >= 0; at = misc.indexOf(NO_SPACE, at + 1)) {
            // CorrectSpaceAfter=No says that there is a space, which should not be there.
            if (at == 0 || !Character.isLetter(misc.charAt(at - 1))) {
                return false;
            }
        }
        return true;
    }

    public static List<String> entries(String cell) {
        return cell.equals(NONE) ? List.of() : List.of(cell.split("\\|", -1));
    }

    public static String cell(Collection<String> entries) {
        return entries.isEmpty() ? NONE : String.join("|", entries);
    }
}
