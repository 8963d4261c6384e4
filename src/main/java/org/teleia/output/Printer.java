package org.teleia.output;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.teleia.io.CsvWriter;

/** The formats in which the sentences of plain files are printed. */
public enum Printer {
    LINES, JSONL, CSV;

    String header(ExtraColumns columns) {
        return this != CSV ? "" : "text,start,end,file,paragraph" + (columns.names().isEmpty() ? "" : ",")
                + String.join(",", columns.names()) + "\n";
    }

    void print(List<OutputSentence> sentences, String file, ExtraColumns columns, OutputBuffer out) throws IOException {
        if (this == CSV) {
            printCsv(sentences, file, columns, out);
        } else if (this == JSONL) {
            JsonLines.print(sentences, file, out);
        } else {
            for (OutputSentence sentence : sentences) {
                if (sentence.line() > 0) {
                    out.addNumber(sentence.line());
                    out.write('\t');
                }
                out.addLine(sentence.text().toCharArray(), 0, sentence.text().length());
            }
        }
    }

    private static void printCsv(List<OutputSentence> sentences, String file, ExtraColumns columns, OutputBuffer out)
            throws IOException {
        try (Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8)) {
            CsvWriter csv = new CsvWriter(text);
            for (OutputSentence sentence : sentences) {
                List<String> cells = new ArrayList<>(List.of(CsvWriter.protect(sentence.text()),
                        Long.toString(sentence.start()), Long.toString(sentence.end()),
                        file.equals("-") ? file : CsvWriter.protect(file), Long.toString(sentence.paragraph())));
                cells.addAll(sentence.cells(columns));
                csv.verbatim(cells);
            }
        }
    }
}
