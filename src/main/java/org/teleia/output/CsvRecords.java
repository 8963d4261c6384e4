package org.teleia.output;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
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

/** Splits one column of a table, and leaves the other cells as they were. A job is a batch of rows. */
public final class CsvRecords implements Jobs {
    private final String column;
    private final FieldSplitter fields;
    private final TextFiles files;
    private @Nullable Table table;
    /** Whose separator and columns the output has. */
    private @Nullable ChosenColumn first;
    /** Held back until the rows before it have been given out. */
    private @Nullable IOException failure;

    /** One file. The column of languages is -1 if there is none. */
    private record Table(TextInput input, ChosenColumn chosen, int languageColumn, char separator) {}

    public CsvRecords(String column, FieldSplitter fields, TextFiles files) {
        this.column = column;
        this.fields = fields;
        this.files = files;
    }

    @Override
    public @Nullable Job next(Worker worker) throws IOException {
        if (failure != null) {
            throw failure;
        }
        Table from = table;
        if (from == null) {
            TextInput input = files.next();
            return input == null ? null : open(input, worker);
        }
        List<CsvRows.Unparsed> rows = new ArrayList<>();
        try {
            for (int size = 0; size == 0 || (size < worker.readSize && from.input.ready());) {
                CsvRows.Unparsed row = from.chosen.rows().nextUnparsed();
                if (row == null) {
                    table = null;
                    break;
                }
                rows.add(row);
                size += row.text().length() + Long.SIZE;
            }
        } catch (IOException e) {
            failure = e;
        }
        return () -> split(rows, from, worker);
    }

    /** The job writes the header of the first table. */
    private Job open(TextInput input, Worker worker) throws IOException {
        String file = input.name();
        ChosenColumn chosen = ChosenColumn.find(new LineReader(file, input, Limits.RECORD), column);
        if (chosen == null) {
            return () -> { };
        }
        ChosenColumn model = first == null ? chosen : first;
        boolean isFirst = first == null;
        first = model;
        table = new Table(input, chosen, languageColumn(chosen, file), model.rows().separator());
        Row header = chosen.header();
        if (header != null && header.line() > 1) {
            worker.note(file + ": the table starts on line " + header.line() + "; what is above it is left out.");
        }
        if (!namesOf(chosen).equals(namesOf(model)) || chosen.width() != model.width()) {
            throw new BadInputException(file, header == null ? 1 : header.line(),
                    "its columns differ from those of the first file", "Split it on its own");
        }
        return () -> {
            // Without its byte-order mark, Excel would take the table for one in a code page.
            worker.out.add(isFirst && input.preamble() > 0 ? "\ufeff" : "");
            if (isFirst && header != null) {
                List<String> all = new ArrayList<>(header.cells());
                all.addAll(addedNames(header.cells()));
                StringWriter out = new StringWriter();
                new CsvWriter(out, model.rows().separator()).verbatim(all);
                flush(out, worker);
            }
        };
    }

    private static List<String> namesOf(ChosenColumn table) {
        Row header = table.header();
        return header == null ? List.of() : header.cells();
    }

    private List<String> addedNames(List<String> taken) {
        return fields.perRecord() ? List.of(FieldSplitter.unused(FieldSplitter.SENTENCES, taken))
                : FieldSplitter.addedNames(fields.columns().names(), taken);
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

    private void split(List<CsvRows.Unparsed> rows, Table from, Worker worker) throws IOException {
        CsvRows parser = from.chosen.rows().forParsing();
        StringWriter out = new StringWriter();
        CsvWriter csv = new CsvWriter(out, from.separator);
        int added = addedNames(List.of()).size();
        for (CsvRows.Unparsed unparsed : rows) {
            try {
                Row row = parser.parse(unparsed);
                if (!row.isBlank()) {
                    List<String> cells = cellsOf(row, from, added);
                    List<OutputSentence> sentences = fields.split(CsvWriter.unprotect(cells.get(from.chosen.index())),
                            row.text(from.languageColumn), from.input.name(), row.line(), worker);
                    print(cells, sentences, from.chosen, line -> {
                        csv.verbatim(line);
                        flush(out, worker);
                    });
                }
            } catch (BadInputException e) {
                fields.fault(e, worker);
            }
        }
    }

    /** As many as the table has, and then empty ones for those that are added. */
    private static List<String> cellsOf(Row row, Table from, int added) throws BadInputException {
        int width = from.chosen.width();
        List<String> cells = new ArrayList<>(row.cells());
        while (cells.size() > width) {
            if (!cells.remove(cells.size() - 1).isBlank()) {
                throw new BadInputException(from.input.name(), row.line(), "the row has more cells than the "
                        + (from.chosen.header() == null ? "first row's " : "header's ") + width,
                        "Put a cell that holds the separator in quotes");
            }
        }
        cells.addAll(Collections.nCopies(width + added - cells.size(), ""));
        return cells;
    }

    private interface RowWriter {
        void write(List<String> cells) throws IOException;
    }

    private void print(List<String> cells, List<OutputSentence> sentences, ChosenColumn chosen, RowWriter writer)
            throws IOException {
        int width = chosen.width();
        if (fields.perRecord()) {
            OutputBuffer array = new OutputBuffer();
            JsonLines.array(sentences, array);
            cells.set(width, new String(array.toArray(), StandardCharsets.UTF_8));
        }
        if (fields.perRecord() || sentences.isEmpty()) {
            writer.write(cells);
            return;
        }
        for (int i = 0; i < sentences.size(); i++) {
            cells.set(chosen.index(), CsvWriter.protect(sentences.get(i).text()));
            cells.set(width, Integer.toString(i + 1));
            cells.set(width + 1, Long.toString(sentences.get(i).start()));
            cells.set(width + 2, Long.toString(sentences.get(i).end()));
            Collections.copy(cells.subList(width + 3, cells.size()), sentences.get(i).cells(fields.columns()));
            writer.write(cells);
        }
    }

    private static void flush(StringWriter out, Worker worker) throws IOException {
        worker.out.add(out.toString());
        out.getBuffer().setLength(0);
        worker.writeIfLarge();
    }

    @Override
    public void finish() {
        fields.finish();
    }
}
