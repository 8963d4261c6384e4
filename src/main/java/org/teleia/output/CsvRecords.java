package org.teleia.output;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.CsvRows;
import org.teleia.io.CsvRows.Row;
import org.teleia.io.CsvWriter;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.io.TextFiles;
import org.teleia.io.TextInput;
import org.teleia.records.ChosenColumn;

/** Splits one column of a table: each row comes out once for each sentence, with its other cells as they were. */
public final class CsvRecords {
    private static final int FLUSH_SIZE = 1 << 16;

    private final String column;
    private final FieldSplitter fields;
    private final Destination destination;
    private final StringWriter out = new StringWriter();
    private @Nullable CsvWriter csv;
    /** Empty if the first table has none. */
    private List<String> firstHeader = List.of();
    private int width;
    /** -1 if there is none. */
    private int languageColumn;

    public CsvRecords(String column, FieldSplitter fields, Destination destination) {
        this.column = column;
        this.fields = fields;
        this.destination = destination;
    }

    public void split(TextFiles files) throws IOException {
        for (TextInput input = files.next(); input != null; input = files.next()) {
            ChosenColumn chosen = ChosenColumn.find(new LineReader(input.name(), input, Limits.RECORD), column);
            if (chosen == null) {
                continue;
            }
            languageColumn = languageColumn(chosen, input.name());
            CsvWriter writer = start(chosen, input);
            CsvRows rows = chosen.rows();
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (!row.isBlank()) {
                    split(row, chosen.index(), input.name(), writer);
                    files.showProgress();
                }
            }
        }
        fields.finish();
    }

    private int languageColumn(ChosenColumn chosen, String file) throws BadInputException {
        String name = fields.languageField();
        if (name == null) {
            return -1;
        }
        int index = chosen.other(name);
        if (index < 0) {
            Row header = chosen.header();
            throw new BadInputException(file, header == null ? 1 : header.line(),
                    "no column is named " + BadInputException.quote(name), "Give --lang-field a number from 1 to "
                    + chosen.width() + (header == null ? "" : ", or one of: " + TextFiles.some(header.cells())));
        }
        return index;
    }

    private CsvWriter start(ChosenColumn chosen, TextInput input) throws IOException {
        String file = input.name();
        Row header = chosen.header();
        List<String> names = header == null ? List.of() : header.cells();
        if (header != null && header.line() > 1) {
            destination.notes().accept(file + ": the table starts on line " + header.line()
                    + "; what is above it is left out.");
        }
        if (csv == null) {
            // Without its byte-order mark, Excel would take the table for one in a code page.
            out.write(input.preamble() > 0 ? "\ufeff" : "");
            csv = new CsvWriter(out, chosen.rows().separator());
            firstHeader = names;
            width = chosen.width();
            if (header != null) {
                List<String> all = new ArrayList<>(names);
                all.addAll(FieldSplitter.addedNames(fields.columns().names(), names));
                csv.verbatim(all);
                flush();
            }
        } else if (!names.equals(firstHeader) || chosen.width() != width) {
            throw new BadInputException(file, header == null ? 1 : header.line(),
                    "its columns differ from those of the first file", "Split it on its own");
        }
        return csv;
    }

    private void split(Row row, int index, String file, CsvWriter writer) throws IOException {
        List<String> cells = new ArrayList<>(row.cells());
        while (cells.size() > width) {
            if (!cells.remove(cells.size() - 1).isBlank()) {
                throw new BadInputException(file, row.line(), "the row has more cells than the "
                        + (firstHeader.isEmpty() ? "first row's " : "header's ") + width,
                        "Put a cell that holds the separator in quotes");
            }
        }
        while (cells.size() < width + 3 + fields.columns().names().size()) {
            cells.add("");
        }
        List<OutputSentence> sentences = fields.split(CsvWriter.unprotect(cells.get(index)), row.text(languageColumn),
                file, row.line());
        if (sentences.isEmpty()) {
            writer.verbatim(cells);
        }
        for (int i = 0; i < sentences.size(); i++) {
            cells.set(index, CsvWriter.protect(sentences.get(i).text()));
            cells.set(width, Integer.toString(i + 1));
            cells.set(width + 1, Long.toString(sentences.get(i).start()));
            cells.set(width + 2, Long.toString(sentences.get(i).end()));
            Collections.copy(cells.subList(width + 3, cells.size()), sentences.get(i).cells(fields.columns()));
            writer.verbatim(cells);
            if (out.getBuffer().length() > FLUSH_SIZE) {
                flush();
            }
        }
        flush();
    }

    private void flush() throws IOException {
        destination.print(out.toString());
        out.getBuffer().setLength(0);
    }
}
