package org.teleia.records;

import static org.teleia.io.BadInputException.quote;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.CsvRows;
import org.teleia.io.CsvRows.Row;
import org.teleia.io.LineReader;

/**
 * The column that a name or a number stands for, in a table that has been read up to its first row of data.
 *
 * @param width how many cells a row may have
 */
public record ChosenColumn(CsvRows rows, @Nullable Row header, int index, int width) {
    private static final int SAMPLE_LINES = 30;
    private static final int MOST_LINES = 5000;
    private static final int SAMPLE_SIZE = 1 << 20;

    /** A number counts from 1, unless the header has a column of that name. Null if there is no row to count in. */
    public static @Nullable ChosenColumn find(LineReader lines, String wanted) throws IOException {
        if (!isNumber(wanted)) {
            return named(lines, wanted);
        }
        TableSample sample = TableSample.of(top(lines));
        if (sample.rows().isEmpty()) {
            CsvRows rows = new CsvRows(lines, ',');
            // Either all is blank, or the first row is faulty or longer than the sample.
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (!row.isBlank()) {
                    throw new BadInputException(lines.name(), row.line(), "no whole row is near the top, so the"
                            + " columns cannot be counted", "Put a header on line 1");
                }
            }
            return null;
        }
        Row first = sample.first();
        int width = first.cells().size();
        int index = Integer.parseInt(wanted) - 1;
        // A number that is too large to count to can only be a name, so its header may lie further down.
        for (int i = sample.top(); i < (index < width ? sample.top() + 1 : sample.rows().size()); i++) {
            Row row = sample.rows().get(i);
            if (TableSample.holdsSentence(row)) {
                break;
            }
            int namesake = row.column(wanted);
            List<Row> rest = sample.rows().subList(i + 1, sample.rows().size());
            if (namesake >= 0 && (holdsText(rest, namesake) || (index >= width && i == sample.top()))) {
                return below(row, lines, sample.separator(), namesake);
            }
        }
        if (index >= width) {
            throw noSuchColumn(lines, "no column is named " + quote(wanted) + ", and the table has only " + width);
        }
        return sample.hasHeader(index) ? below(first, lines, sample.separator(), index)
                : new ChosenColumn(new CsvRows(lines, sample.separator()), null, index, width);
    }

    /** The index of another column of the same table, by its name or number; -1 if there is none. */
    public int other(String wanted) {
        int named = header == null ? -1 : header.column(wanted);
        return named < 0 && isNumber(wanted) && Integer.parseInt(wanted) <= width ? Integer.parseInt(wanted) - 1
                : named;
    }

    private static boolean isNumber(String wanted) {
        return wanted.matches("[1-9]\\d{0,3}");
    }

    /** Over identifiers, the number is only one more of them. */
    private static boolean holdsText(List<Row> rows, int column) {
        return rows.stream().map(row -> row.text(column))
                .anyMatch(cell -> cell.chars().anyMatch(Character::isLetter)
                        && (cell.contains(" ") || TableSample.hasStop(cell)));
    }

    private static ChosenColumn below(Row header, LineReader lines, char separator, int index) throws IOException {
        for (long line = 1; line < header.line(); line++) {
            lines.next();
        }
        CsvRows rows = new CsvRows(lines, separator);
        return new ChosenColumn(rows, rows.next(), index, header.cells().size());
    }

    private static ChosenColumn named(LineReader lines, String name) throws IOException {
        Map<Integer, Long> firstFullLines = new HashMap<>();
        CsvRows rows = CsvRows.atHeader(lines, row -> {
            int width = row.cells().size();
            if (width > 1 && !row.text(width - 1).isEmpty() && !TableSample.isSpaced(row)) {
                firstFullLines.putIfAbsent(width, row.line());
            }
            // A cell of data may happen to hold the name, and the rows above it are no title.
            boolean inTable = firstFullLines.getOrDefault(width, row.line()) < row.line();
            return row.column(name) >= 0 && !(inTable && TableSample.isData(row));
        });
        Row header = rows == null ? null : rows.next();
        if (rows == null || header == null) {
            throw noSuchColumn(lines, "no column is named " + quote(name));
        }
        return new ChosenColumn(rows, header, header.column(name), header.cells().size());
    }

    private static BadInputException noSuchColumn(LineReader lines, String cause) throws IOException {
        LineReader.Line first = lines.peek(0);
        return new BadInputException(lines.name(), 1, cause, "Give --column a number from 1, or a name from the header "
                + quote(first == null ? "" : first.text()));
    }

    /** The first lines, which stay unread. More are taken while a quoted cell seems open. */
    private static String top(LineReader lines) throws IOException {
        StringBuilder text = new StringBuilder();
        long quotes = 0;
        for (int i = 0; i < (quotes % 2 == 0 ? SAMPLE_LINES : MOST_LINES) && text.length() < SAMPLE_SIZE; i++) {
            LineReader.Line line = lines.peek(i);
            if (line == null) {
                break;
            }
            text.append(line.text()).append(line.ending());
            quotes += line.text().chars().filter(c -> c == '"').count();
        }
        return text.toString();
    }
}
