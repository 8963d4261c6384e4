package org.teleia.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.CsvWriter;

/** Prints units with their places. */
final class Printer {
    static final JsonFactory JSON = new JsonFactoryBuilder().rootValueSeparator((String) null)
            .characterEscapes(new LineSafeEscapes()).build();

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
        try (Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8)) {
            if (format == Layout.Format.JSONL) {
                writeJson(units, file, text);
                return;
            }
            CsvWriter csv = new CsvWriter(text);
            for (Unit unit : units) {
                csv.verbatim(List.of(CsvWriter.protect(unit.text()), Long.toString(unit.start()),
                        Long.toString(unit.end()), file.equals("-") ? file : CsvWriter.protect(file),
                        Long.toString(unit.paragraph()), unit.headingPath()).subList(0, withHeadings ? 6 : 5));
            }
        }
    }

    private static void writeJson(List<Unit> units, String file, Writer text) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(text)) {
            for (Unit unit : units) {
                json.writeStartObject();
                json.writeStringField("text", unit.text());
                json.writeNumberField("start", unit.start());
                json.writeNumberField("end", unit.end());
                json.writeStringField("file", file);
                json.writeNumberField("paragraph", unit.paragraph());
                List<String> headings = unit.headings();
                if (headings != null) {
                    json.writeFieldName("headings");
                    json.writeArray(headings.toArray(new String[0]), 0, headings.size());
                }
                json.writeEndObject();
                json.writeRaw('\n');
            }
        }
    }

    /** JSON allows Unicode's line separators in a string, but many readers of JSON Lines break at them. */
    private static final class LineSafeEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        private final int[] ascii = standardAsciiEscapesForJSON();

        @Override
        public int[] getEscapeCodesForAscii() {
            return ascii;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return c == 0x85 || c == 0x2028 || c == 0x2029 ? new SerializedString(String.format("\\u%04x", c)) : null;
        }
    }
}
