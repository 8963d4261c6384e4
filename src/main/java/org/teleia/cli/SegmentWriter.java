package org.teleia.cli;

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

/** Prints segments with their places. */
final class SegmentWriter {
    static final String CSV_HEADER = "text,start,end,file,paragraph\n";
    static final JsonFactory JSON = new JsonFactoryBuilder().rootValueSeparator((String) null)
            .characterEscapes(new LineSafeEscapes()).build();

    private SegmentWriter() {}

    static void write(OutputFormat format, List<Segment> segments, String file, OutputBuffer out) throws IOException {
        if (format == OutputFormat.LINES) {
            for (Segment segment : segments) {
                out.addLine(segment.text().toCharArray(), 0, segment.text().length());
            }
            return;
        }
        try (Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8)) {
            if (format == OutputFormat.JSONL) {
                writeJson(segments, file, text);
                return;
            }
            CsvWriter csv = new CsvWriter(text);
            for (Segment segment : segments) {
                csv.verbatim(List.of(CsvWriter.protect(segment.text()), Long.toString(segment.start()),
                        Long.toString(segment.end()), file.equals("-") ? file : CsvWriter.protect(file),
                        Long.toString(segment.paragraph())));
            }
        }
    }

    private static void writeJson(List<Segment> segments, String file, Writer text) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(text)) {
            for (Segment segment : segments) {
                json.writeStartObject();
                json.writeStringField("text", segment.text());
                json.writeNumberField("start", segment.start());
                json.writeNumberField("end", segment.end());
                json.writeStringField("file", file);
                json.writeNumberField("paragraph", segment.paragraph());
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
