package org.teleia.tokens;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teleia.io.LineReader;

/** One line of CoNLL-U. Columns that it lacks count as empty. */
final class ConllRow {
    static final int ID = 0;
    static final int FORM = 1;
    static final int LEMMA = 2;
    static final int UPOS = 3;
    static final int XPOS = 4;
    static final int FEATS = 5;
    static final int HEAD = 6;
    static final int DEPREL = 7;
    static final int DEPS = 8;
    static final int MISC = 9;
    static final String NONE = "_";
    static final String TAG = "UPOS";
    static final String NO_SPACE = "SpaceAfter=No";

    private static final List<String> OWN_COLUMNS = List.of(Reading.LEMMA, TAG, "XPOS");
    private static final int LONGEST_ID = 9;

    /** The last is a comment or a blank line. */
    enum Kind { WORD, RANGE, EMPTY_NODE, OTHER }

    final LineReader.Line line;
    final Kind kind;
    final int id;
    /** The number after the dash or the period. */
    final int end;
    private final String[] cells;

    private ConllRow(LineReader.Line line, Kind kind, int id, int end, String[] cells) {
        this.line = line;
        this.kind = kind;
        this.id = id;
        this.end = end;
        this.cells = cells;
    }

    /** Null if the line is none of CoNLL-U. */
    static @Nullable ConllRow of(LineReader.Line line) {
        if (line.text().startsWith("#") || line.text().isBlank()) {
            return new ConllRow(line, Kind.OTHER, 0, 0, new String[0]);
        }
        String[] cells = line.text().split("\t", -1);
        int sign = Math.max(cells[ID].indexOf('-'), cells[ID].indexOf('.'));
        int id = number(sign < 0 ? cells[ID] : cells[ID].substring(0, sign));
        int end = sign < 0 ? id : number(cells[ID].substring(sign + 1));
        return (id < 0 || end < 0 || cells.length <= FORM || cells[FORM].isEmpty()) ? null : new ConllRow(line,
                sign < 0 ? Kind.WORD : cells[ID].charAt(sign) == '-' ? Kind.RANGE : Kind.EMPTY_NODE, id, end, cells);
    }

    /** -1 if the text is no number. */
    static int number(String text) {
        int number = text.isEmpty() || text.length() > LONGEST_ID ? -1 : 0;
        for (int i = 0; i < text.length() && number >= 0; i++) {
            char c = text.charAt(i);
            number = (c < '0' || c > '9') ? -1 : number * 10 + c - '0';
        }
        return number;
    }

    /** Ten empty cells, or as many as this row has if those are more. */
    String[] blank() {
        String[] blank = new String[Math.max(MISC + 1, cells.length)];
        Arrays.fill(blank, NONE);
        return blank;
    }

    /** A copy of its cells, ten at least. */
    String[] cells() {
        String[] copy = blank();
        Arrays.setAll(copy, this::get);
        return copy;
    }

    String get(int column) {
        return (column >= cells.length || cells[column].isEmpty()) ? NONE : cells[column];
    }

    int head() {
        return number(get(HEAD));
    }

    boolean hasSpaceAfter() {
        return !get(MISC).contains(NO_SPACE);
    }

    /** The columns that make its reading. */
    String analysis() {
        return get(LEMMA) + '\t' + get(UPOS) + '\t' + get(XPOS) + '\t' + get(FEATS);
    }

    List<Reading> readings() {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int column = LEMMA; column < FEATS; column++) {
            if (!get(column).equals(NONE)) {
                attributes.put(OWN_COLUMNS.get(column - LEMMA), get(column));
            }
        }
        for (String feature : entries(get(FEATS))) {
            int sign = feature.indexOf('=');
            attributes.putIfAbsent(sign < 0 ? feature : feature.substring(0, sign),
                    sign < 0 ? "" : feature.substring(sign + 1));
        }
        return attributes.isEmpty() ? List.of() : List.of(new Reading(attributes));
    }

    /** Puts a token's first reading into its columns. */
    static void fill(String[] cells, List<Reading> readings) {
        Map<String, String> attributes = readings.isEmpty() ? new HashMap<>() : readings.get(0).attributes();
        for (int column = LEMMA; column < FEATS; column++) {
            cells[column] = Objects.requireNonNullElse(attributes.remove(OWN_COLUMNS.get(column - LEMMA)), NONE);
        }
        List<String> features = new ArrayList<>(attributes.keySet());
        features.sort(String.CASE_INSENSITIVE_ORDER);
        features.replaceAll(name -> "".equals(attributes.get(name)) ? name : name + "=" + attributes.get(name));
        cells[FEATS] = cell(features);
    }

    static List<String> entries(String cell) {
        return cell.equals(NONE) ? List.of() : List.of(cell.split("\\|", -1));
    }

    static String cell(Collection<String> entries) {
        return entries.isEmpty() ? NONE : String.join("|", entries);
    }
}
