package org.teleia.io;

import com.opencsv.ICSVParser;
import com.opencsv.RFC4180ParserBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teleia.text.Chars;

/**
 * Reads a table as spreadsheets save it: with commas, semicolons or tabs, and perhaps a title above the header.
 *
 * <p>OpenCSV unescapes the cells. They are cut here, because its reader rewrites line breaks inside a cell, has no
 * bound on length, and takes a stray quote for the start of a cell that runs on for lines.
 */
public final class CsvRows {
    private static final char[] SEPARATORS = {',', ';', '\t'};
    private static final int LINES_ABOVE_HEADER = 30;
    private static final int LINES_IN_PEEKED_RECORD = 50;

    /** A record, and the line on which it starts. */
    public record Row(long line, List<String> cells) {
        /** The cell without padding, as it was before {@link CsvWriter} protected it; empty if there is none. */
        public String text(int column) {
            return column < 0 || column >= cells.size() ? "" : CsvWriter.unprotect(Chars.strip(cells.get(column)));
        }

        /** The column with this name, in any letter case and with any line break as a space, or -1. */
        public int column(String name) {
            for (int i = 0; i < cells.size(); i++) {
                if (comparable(text(i)).equals(comparable(name))) {
                    return i;
                }
            }
            return -1;
        }

        private static String comparable(String name) {
            return name.toLowerCase(Locale.ROOT).replace("\r\n", " ").replace('\n', ' ');
        }

        public boolean isBlank() {
            for (int i = 0; i < cells.size(); i++) {
                if (!text(i).isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A record that has not been read yet, and how many lines it takes. */
    private record Ahead(Row row, int lines) {}

    /** A record that has not been cut into cells. */
    public record Unparsed(long line, String text, Quoting quoting) {}

    /** What has become of the quotes in a record. */
    public enum Quoting { NONE, CLOSED, OPEN, BROKEN }

    private final LineReader lines;
    private final char separator;
    private @Nullable ICSVParser parser;

    public CsvRows(LineReader lines, char separator) {
        this.lines = lines;
        this.separator = separator;
    }

    /** Looks for the header near the top, and returns a reader whose next row it is; or null, having read nothing. */
    public static @Nullable CsvRows atHeader(LineReader lines, Predicate<Row> isHeader) throws IOException {
        // For each separator, the first line that is not inside a record before it.
        int[] free = new int[SEPARATORS.length];
        for (int index = 0; index < LINES_ABOVE_HEADER && lines.peek(index) != null; index++) {
            CsvRows best = null;
            int mostCells = 0;
            for (int i = 0; i < SEPARATORS.length; i++) {
                CsvRows rows = new CsvRows(lines, SEPARATORS[i]);
                Ahead ahead = index < free[i] ? null : rows.peek(index);
                free[i] = ahead == null ? free[i] : index + ahead.lines;
                int cells = ahead == null ? 0 : ahead.row.cells().size();
                if (ahead != null && cells > mostCells && (i == 0 || cells > 1) && isHeader.test(ahead.row)) {
                    best = rows;
                    mostCells = cells;
                }
            }
            if (best != null) {
                for (int skipped = 0; skipped < index; skipped++) {
                    lines.next();
                }
                return best;
            }
        }
        return null;
    }

    public char separator() {
        return separator;
    }

    /** The coming records that start within so many lines, which stay unread. */
    public List<Row> sample(int lineCount) throws IOException {
        List<Row> sample = new ArrayList<>();
        int index = 0;
        for (Ahead ahead = peek(0); ahead != null; ahead = index < lineCount ? peek(index) : null) {
            sample.add(ahead.row);
            index += ahead.lines;
        }
        return sample;
    }

    /** Parses a line that was peeked at as a whole record. */
    private Row parseAlone(LineReader.Line line) throws IOException {
        return parse(line.number(), line.text(), quoting(line.text(), false));
    }

    /** The record that starts on a coming line. A quote that does not close soon, and properly, is text. */
    private @Nullable Ahead peek(int index) throws IOException {
        LineReader.Line first = lines.peek(index);
        if (first == null) {
            return null;
        }
        StringBuilder record = new StringBuilder(first.text());
        Quoting quoting = quoting(first.text(), false);
        int count = 1;
        for (LineReader.Line line = first; quoting == Quoting.OPEN && count < LINES_IN_PEEKED_RECORD; count++) {
            record.append(line.ending());
            line = lines.peek(index + count);
            if (line == null) {
                break;
            }
            record.append(line.text());
            quoting = quoting(line.text(), true);
        }
        return quoting == Quoting.CLOSED ? new Ahead(parse(first.number(), record.toString(), quoting), count)
                : new Ahead(parseAlone(first), 1);
    }

    public @Nullable Row next() throws IOException {
        Unparsed record = nextUnparsed();
        return record == null ? null : parse(record);
    }

    /** Another reader of the same table, for another thread to {@link #parse(Unparsed) parse} with. */
    public CsvRows forParsing() {
        return new CsvRows(lines, separator);
    }

    public Row parse(Unparsed record) throws IOException {
        if (record.quoting == Quoting.BROKEN) {
            throw new BadInputException(lines.name(), record.line, "text follows the closing quote of a cell",
                    "Put the whole cell in quotes, and double each \" inside it");
        }
        return parse(record.line, record.text, record.quoting);
    }

    /** Only finds where the next record ends. */
    public @Nullable Unparsed nextUnparsed() throws IOException {
        LineReader.Line first = lines.next();
        if (first == null) {
            return null;
        }
        Quoting quoting = quoting(first.text(), false);
        if (separator == '\t' && (quoting == Quoting.BROKEN || (quoting == Quoting.OPEN && !closesSoon()))) {
            // Many tab-separated files quote nothing, so a quote that fits no cell is text.
            return new Unparsed(first.number(), first.text(), Quoting.NONE);
        }
        if (quoting != Quoting.OPEN) {
            return new Unparsed(first.number(), first.text(), quoting);
        }
        StringBuilder record = new StringBuilder(first.text());
        LineReader.Line line = first;
        while (quoting == Quoting.OPEN) {
            record.append(line.ending());
            line = lines.next();
            if (line == null || record.length() > lines.limit()) {
                throw new BadInputException(lines.name(), first.number(), "a quoted cell is not closed"
                        + (line == null ? "" : " within the limit of " + lines.limit() + " characters"),
                        "Close it with \", and double each \" inside it");
            }
            record.append(line.text());
            quoting = quoting(line.text(), true);
        }
        return new Unparsed(first.number(), record.toString(), quoting);
    }

    /** Whether the open cell closes properly before a line that looks like a record of its own. */
    private boolean closesSoon() throws IOException {
        for (int index = 0; index < 200; index++) {
            LineReader.Line line = lines.peek(index);
            if (line == null) {
                return false;
            }
            int tab = line.text().indexOf('\t');
            Quoting quoting = quoting(line.text(), true);
            if (quoting == Quoting.BROKEN || (tab >= 0 && line.text().lastIndexOf('"', tab) < 0)) {
                return false;
            }
            if (quoting != Quoting.OPEN) {
                return true;
            }
        }
        return false;
    }

    private Row parse(long line, String record, Quoting quoting) throws IOException {
        List<String> cells = new ArrayList<>();
        int start = 0;
        while (start <= record.length()) {
            int quote = quoting == Quoting.CLOSED ? openingQuote(record, start) : -1;
            int quotedEnd = quote < 0 ? start : closingQuote(record, quote + 1) + 1;
            int end = record.indexOf(separator, quotedEnd);
            end = end < 0 ? record.length() : end;
            cells.add(quote < 0 ? record.substring(start, end) : unquote(record.substring(quote, quotedEnd)));
            start = end + 1;
        }
        return new Row(line, cells);
    }

    private String unquote(String cell) throws IOException {
        if (cell.indexOf('"', 1) == cell.length() - 1) {
            // Nothing is escaped, and setting up the parser would take a tenth of a short run.
            return cell.substring(1, cell.length() - 1);
        }
        parser = parser == null ? new RFC4180ParserBuilder().withSeparator(separator).build() : parser;
        return parser.parseLine(cell)[0];
    }

    private Quoting quoting(String text, boolean startsInQuotes) {
        boolean quoted = startsInQuotes;
        int start = 0;
        while (true) {
            int quote = start == 0 && startsInQuotes ? -1 : openingQuote(text, start);
            int rest = start;
            if (quote >= 0 || (start == 0 && startsInQuotes)) {
                quoted = true;
                int closing = closingQuote(text, quote + 1);
                if (closing < 0) {
                    return Quoting.OPEN;
                }
                rest = skipPadding(text, closing + 1);
                if (rest < text.length() && text.charAt(rest) != separator) {
                    return Quoting.BROKEN;
                }
            }
            start = text.indexOf(separator, rest) + 1;
            if (start == 0) {
                return quoted ? Quoting.CLOSED : Quoting.NONE;
            }
        }
    }

    private static int openingQuote(String text, int cellStart) {
        int first = skipPadding(text, cellStart);
        return first < text.length() && text.charAt(first) == '"' ? first : -1;
    }

    private static int closingQuote(String text, int from) {
        int quote = text.indexOf('"', from);
        while (quote >= 0 && text.startsWith("\"", quote + 1)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote;
    }

    private static int skipPadding(String text, int from) {
        int i = from;
        while (i < text.length() && text.charAt(i) == ' ') {
            i++;
        }
        return i;
    }
}
