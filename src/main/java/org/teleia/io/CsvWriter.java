package org.teleia.io;

import com.opencsv.CSVWriter;
import com.opencsv.ICSVWriter;
import java.io.Writer;
import java.util.List;

/**
 * Writes CSV whose text stays text in a spreadsheet. A cell that would be taken for a formula gets an apostrophe in
 * front, as does one that only apostrophes keep from being such a cell; so reading takes exactly one away again.
 */
public final class CsvWriter {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final ICSVWriter csv;

    public CsvWriter(Writer out) {
        this(out, ',');
    }

    public CsvWriter(Writer out, char separator) {
        csv = new CSVWriter(out, separator, '"', '"', "\n");
    }

    public void row(String... cells) {
        row(List.of(cells));
    }

    public void row(List<String> cells) {
        String[] safe = new String[cells.size()];
        for (int i = 0; i < safe.length; i++) {
            safe[i] = protect(cells.get(i));
        }
        csv.writeNext(safe, false);
    }

    /** Writes cells that are numbers, are already protected, or come unchanged from the user's own table. */
    public void verbatim(List<String> cells) {
        csv.writeNext(cells.toArray(new String[0]), false);
    }

    public static String protect(String cell) {
        return looksLikeFormula(cell) ? "'" + cell : cell;
    }

    public static String unprotect(String cell) {
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    private static boolean looksLikeFormula(String cell) {
        int first = 0;
        while (first < cell.length() && cell.charAt(first) == '\'') {
            first++;
        }
        return first < cell.length() && FORMULA_STARTS.indexOf(cell.charAt(first)) >= 0;
    }
}
