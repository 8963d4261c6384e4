package org.teleia.output;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.teleia.io.CsvWriter;

/** Prints units with their places. */
final class Printer {
    private Printer() {}

    static String csvHeader(boolean withHeadings) {
        return "text,start,end,file,paragraph" + (withHeadings ? ",headings\n" : "\n");
    }

    static void write(Layout.Format format, List<Unit> units, String file, boolean withHeadings, OutputBuffer out)
            throws IOException {
        if (format == Layout.Format.LINES) {
            for (Unit unit : units) {
                out.addLine(unit.text().toCharArray(), 0, unit.text().length());
            }
            return;
        }
        if (format == Layout.Format.JSONL) {
            JsonLines.write(units, file, out);
            return;
        }
        try (Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8)) {
            CsvWriter csv = new CsvWriter(text);
            for (Unit unit : units) {
                csv.verbatim(List.of(CsvWriter.protect(unit.text()), Long.toString(unit.start()),
                        Long.toString(unit.end()), file.equals("-") ? file : CsvWriter.protect(file),
                        Long.toString(unit.paragraph()), unit.headingPath()).subList(0, withHeadings ? 6 : 5));
            }
        }
    }
}
