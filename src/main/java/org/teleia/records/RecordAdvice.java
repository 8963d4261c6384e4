package org.teleia.records;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.CsvRows.Row;
import org.teleia.io.TextFiles;

/** Tells records from prose by the start of a text, and names the option that splits them. */
final class RecordAdvice {
    private RecordAdvice() {}

    /** The format and what to do about it, or null for prose. */
    static @Nullable String of(String sample, boolean complete, boolean namedAsTable) throws IOException {
        String text = sample.strip();
        if (text.startsWith("{") || text.startsWith("[")) {
            return ofJson(text);
        }
        int lastLineEnd = Math.max(sample.lastIndexOf('\n'), sample.lastIndexOf('\r'));
        return ofTable(TableSample.of(complete ? sample : sample.substring(0, lastLineEnd + 1)), namedAsTable);
    }

    private static @Nullable String ofJson(String text) throws IOException {
        boolean array = text.startsWith("[");
        String inner = text.substring(1).stripLeading();
        if (!inner.startsWith("\"") && !(array && inner.startsWith("{"))) {
            return null;
        }
        List<String> fields = FieldPath.withText(text);
        String firstLine = text.lines().findFirst().orElse("").strip();
        if (fields == null && firstLine.endsWith("}")) {
            // A damaged record further down leaves it JSON Lines.
            fields = FieldPath.withText(firstLine);
        }
        if (fields == null) {
            return null;
        }
        if (array && inner.startsWith("\"")) {
            return "a JSON array of strings. Make it JSON Lines, as jq -c '{text: .[]}' does, and give --field text.";
        }
        String flag = fields.isEmpty() ? "--field and the name of the text." : "--field " + typed(fields.get(0))
                + (fields.size() > 1 ? " (or " + TextFiles.some(fields.subList(1, fields.size())) + ")." : ".");
        if (array) {
            return "a JSON array. Make it JSON Lines, as jq -c '.[]' does, and give " + flag;
        }
        return firstLine.endsWith("}") || firstLine.length() == text.length() ? "JSON Lines. Give " + flag
                : "JSON. Make it JSON Lines, as jq -c . does, and give " + flag;
    }

    private static @Nullable String ofTable(TableSample table, boolean namedAsTable) {
        if (table.rows().isEmpty()) {
            return null;
        }
        int column = table.widestColumn();
        boolean header = table.hasHeader(column);
        Row first = table.first();
        if (namedAsTable ? !header && first.cells().size() == 1 : !isPlainlyTable(table, column, header)) {
            return null;
        }
        boolean named = header && !first.text(column).isEmpty();
        return (table.separator() == '\t' ? "TSV" : "CSV") + ". Give --column "
                + (named ? typed(first.text(column)) : Integer.toString(column + 1))
                + (header && first.cells().size() > 1 ? " (its columns: " + TextFiles.some(first.cells()) + ")." : ".");
    }

    /** Verse, dialogue, indents and lists of contents have regular commas or tabs too, so more is needed. */
    private static boolean isPlainlyTable(TableSample table, int column, boolean header) {
        int width = table.first().cells().size();
        List<Row> rest = table.rest();
        if (width == 1 || rest.isEmpty() || table.top() > 0
                || rest.stream().filter(row -> row.cells().size() == width).count() * 10 < rest.size() * 9L) {
            return false;
        }
        if (header && table.first().cells().stream().allMatch(cell -> cell.matches("[A-Za-z_][\\w.-]*"))) {
            return true;
        }
        // In "1,000 came." the comma parts no cells.
        return column > 0
                && rest.stream().allMatch(row -> row.text(0).matches("\\d+") && !row.text(1).matches("(?s)\\d+\\s.*"))
                && rest.stream().anyMatch(row -> TableSample.hasStop(row.text(column)));
    }

    private static String typed(String name) {
        return name.matches("[\\p{L}\\d_.-]+") ? name : BadInputException.quote(name);
    }
}
