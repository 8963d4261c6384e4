package org.teleia.records;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.teleia.io.BadInputException;
import org.teleia.io.CsvRows;
import org.teleia.io.CsvRows.Row;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/**
 * The top of a table that no column name leads into, and what it shows of the separator and the header.
 *
 * @param rows those that are not blank
 */
record TableSample(char separator, List<Row> rows) {
    private static final List<String> USUAL_NAMES = List.of("sentence", "sentences", "text", "sent");
    private static final String STOPS = ".!?…。！？।؟";
    private static final int WORDS_IN_NAME = 3;
    private static final int LONGEST_NAME = 40;

    /** Reads whole lines with the separator that gives the most rows one width. */
    static TableSample of(String text) throws IOException {
        TableSample commas = read(text, ',');
        // With no separator in sight, a comma is just part of the only column.
        TableSample best = commas.rows.stream().allMatch(row -> row.cells().size() == 1) ? commas : read(text, '\t');
        int bestScore = 0;
        for (TableSample sample : List.of(read(text, '\t'), read(text, ';'), commas)) {
            int score = sample.score();
            if (score > bestScore && score >= sample.rows.size()) {
                best = sample;
                bestScore = score;
            }
        }
        return best;
    }

    private static TableSample read(String text, char separator) throws IOException {
        CsvRows reader = new CsvRows(new LineReader("", new StringReader(text), Limits.RECORD), separator);
        List<Row> rows = new ArrayList<>();
        try {
            for (Row row = reader.next(); row != null; row = reader.next()) {
                if (!row.isBlank()) {
                    rows.add(row);
                }
            }
            return new TableSample(separator, rows);
        } catch (BadInputException e) {
            // The sample ends inside a cell, or the separator is another. A real fault shows when the table is read.
            return new TableSample(separator, rows);
        }
    }

    /** Two for each row of the commonest width above 1; only one if a space follows the separator, as in prose. */
    private int score() {
        Map<Integer, Integer> byWidth = new HashMap<>();
        for (Row row : rows) {
            if (row.cells().size() > 1) {
                byWidth.merge(row.cells().size(), separator != '\t' && isSpaced(row) ? 1 : 2, Integer::sum);
            }
        }
        return byWidth.values().stream().max(Integer::compare).orElse(0);
    }

    /** The index of the first row below any title, which is a row with only its first cell filled. */
    int top() {
        return IntStream.range(0, rows.size()).filter(i -> {
            Row row = rows.get(i);
            return IntStream.range(1, row.cells().size()).anyMatch(column -> !row.text(column).isEmpty());
        }).findFirst().orElse(0);
    }

    Row first() {
        return rows.get(top());
    }

    List<Row> rest() {
        return rows.subList(top() + 1, rows.size());
    }

    /** Whether the first row is a header, given the column of the text. No title is left out on weak evidence. */
    boolean hasHeader(int column) {
        Row first = first();
        String name = first.text(column);
        if (USUAL_NAMES.stream().anyMatch(usual -> first.column(usual) >= 0) && !isData(first)) {
            return true;
        }
        boolean overNumbers = IntStream.range(0, first.cells().size()).anyMatch(
                i -> isName(first.text(i)) && first.text(i).chars().noneMatch(Character::isDigit) && holdsNumbers(i));
        // A data frame's index has no name.
        boolean overIndex = first.text(0).isEmpty() && holdsNumbers(0) && isName(name);
        if (overIndex || (overNumbers && (name.endsWith("?") || !hasStop(name)))) {
            return true;
        }
        return top() == 0 && isName(name) && !isData(first);
    }

    /** Whether most rows below the first have a number there; a row of sentences or totals may not. */
    private boolean holdsNumbers(int column) {
        return rest().stream().filter(row -> isNumber(row.text(column))).count() * 2 > rest().size();
    }

    /** The column with the most text below the first row. */
    int widestColumn() {
        List<Row> data = rest().isEmpty() ? rows : rest();
        int widest = 0;
        long most = -1;
        for (int i = 0; i < first().cells().size(); i++) {
            int column = i;
            long size = data.stream().mapToLong(row -> row.text(column).length()).sum();
            widest = size > most ? i : widest;
            most = Math.max(most, size);
        }
        return widest;
    }

    /** Whether it holds a number or a sentence, as a header seldom does. */
    static boolean isData(Row row) {
        return holdsSentence(row) || row.cells().stream().anyMatch(cell -> isNumber(cell.strip()));
    }

    static boolean holdsSentence(Row row) {
        return row.cells().stream().map(String::strip).anyMatch(cell -> cell.contains(" ") && cell.endsWith("."));
    }

    static boolean isSpaced(Row row) {
        return row.cells().stream().skip(1).anyMatch(cell -> cell.startsWith(" "));
    }

    static boolean hasStop(String cell) {
        return cell.chars().anyMatch(c -> STOPS.indexOf(c) >= 0);
    }

    private static boolean isName(String cell) {
        return !cell.isEmpty() && cell.length() <= LONGEST_NAME && !hasStop(cell)
                && cell.chars().filter(c -> c == ' ').count() < WORDS_IN_NAME;
    }

    /** Dates and times count too. */
    private static boolean isNumber(String cell) {
        return cell.chars().anyMatch(Character::isDigit) && cell.chars().noneMatch(Character::isLetter);
    }
}
