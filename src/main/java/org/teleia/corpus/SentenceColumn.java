package org.teleia.corpus;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.MarkSet;
import org.teleia.io.BadInputException;
import org.teleia.io.CsvRows;
import org.teleia.io.CsvRows.Row;
import org.teleia.io.LineReader;

/**
 * CSV or TSV with a sentence in one column of each row.
 *
 * @param width how many cells a row may have
 */
record SentenceColumn(CsvRows rows, int column, int width) implements Format {
    private static final List<String> USUAL_NAMES = List.of("sentence", "sentences", "text", "sent");
    private static final Pattern TABLE_FILE = Pattern.compile("(?is).*\\.[ct]sv(\\.gz)?");
    private static final int SAMPLE_LINES = 30;

    /** The table that the lines hold, with its header read; or null, with nothing read. */
    static @Nullable SentenceColumn recognise(LineReader lines, @Nullable String wanted) throws IOException {
        boolean numbered = wanted != null && wanted.matches("[1-9]\\d{0,3}");
        boolean declared = wanted != null || TABLE_FILE.matcher(lines.name()).matches();
        List<String> names = wanted == null || numbered ? USUAL_NAMES : List.of(wanted);
        CsvRows rows = CsvRows.atHeader(lines,
                row -> columnOf(row, names) >= 0 && (declared || isHeaderOfUndeclared(row)));
        Row header = rows == null ? null : rows.next();
        if (rows != null && header != null) {
            return new SentenceColumn(rows, wanted != null && numbered ? Integer.parseInt(wanted) - 1 : columnOf(header,
                    names),
                    header.cells().size());
        }
        if (wanted != null && !numbered) {
            throw new BadInputException(lines.name(), 1, "no column is named " + BadInputException.quote(wanted),
                    "Give --column a name from the header, or a number");
        }
        for (char separator : (declared ? "\t;," : "\t").toCharArray()) {
            CsvRows unnamed = new CsvRows(lines, separator);
            List<Row> sample = unnamed.sample(SAMPLE_LINES).stream().filter(row -> !row.isBlank()).toList();
            if (isRegular(sample, declared)) {
                return new SentenceColumn(unnamed, wanted != null ? Integer.parseInt(wanted) - 1 : widestColumn(sample),
                        Integer.MAX_VALUE);
            }
        }
        return declared
                ? new SentenceColumn(new CsvRows(lines, '\t'), wanted != null ? Integer.parseInt(wanted) - 1 : 0, 1)
                : null;
    }

    @Override
    public void read(LineReader lines, FileSink sentences) throws IOException {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (width == 1 && column == 0) {
                sentences.add(row.cells().size() == 1 ? row.text(0)
                        : String.join(String.valueOf(rows.separator()), row.cells()), row.line());
                continue;
            }
            boolean overflows = row.cells().size() > width && column == width - 1
                    && row.cells().get(width).startsWith(" ")
                    && !row.text(width).isEmpty();
            if (overflows || (column >= row.cells().size() && row.cells().size() > 1 && !row.isBlank())) {
                throw new BadInputException(lines.name(), row.line(), "the row has " + row.cells().size()
                        + " cells, and the sentence should be all of cell " + (column + 1),
                        "Put a sentence that holds the separator in quotes, or check --column");
            }
            sentences.add(row.text(column), row.line());
        }
    }

    /** Without a name or flag that says so, prose such as "Images, text, sound." must not pass for a header. */
    private static boolean isHeaderOfUndeclared(Row row) {
        return (row.line() == 1 || row.cells().size() > 1)
                && row.cells().stream()
                .allMatch(cell -> cell.matches("([\\p{L}\\d_#-]+([\\s:]+[\\p{L}\\d_#()-]+){0,3})?"));
    }

    private static int columnOf(Row header, List<String> names) {
        return names.stream().mapToInt(header::column).filter(index -> index >= 0).findFirst().orElse(-1);
    }

    /** Whether nearly all rows have the same several cells, and one of them is not just a line's padding. */
    private static boolean isRegular(List<Row> sample, boolean declared) {
        if (sample.isEmpty()) {
            return false;
        }
        int width = sample.get(sample.size() / 2).cells().size();
        long regular = sample.stream().filter(row -> row.cells().size() == width
                && (declared || !(row.text(0).isEmpty() || row.text(width - 1).isEmpty()))).count();
        return width > 1 && regular * 10 >= sample.size() * 8L && (declared || hasLabelColumn(sample));
    }

    /** Tabs that merely stand for spaces leave no column of numbers or identifiers. */
    private static boolean hasLabelColumn(List<Row> sample) {
        InitialAnnotator annotator = new InitialAnnotator(MarkSet.plausible());
        return sample.stream().filter(row -> row.cells().stream().anyMatch(cell -> cell.matches("[\\w.:-]*\\d"))
                && annotator.finalMark(row.text(widestColumn(List.of(row)))) >= 0).count() * 2 > sample.size();
    }

    private static int widestColumn(List<Row> sample) {
        int widest = 0;
        long most = -1;
        for (int column = 0; column < sample.get(sample.size() / 2).cells().size(); column++) {
            long characters = 0;
            for (Row row : sample) {
                characters += row.text(column).length();
            }
            widest = characters > most ? column : widest;
            most = Math.max(most, characters);
        }
        return widest;
    }
}
