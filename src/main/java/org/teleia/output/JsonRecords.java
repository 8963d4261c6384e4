package org.teleia.output;

import static org.teleia.io.BadInputException.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.io.TextInput;

/**
 * Splits one field of JSON Lines: each record comes out once for each sentence, with the field holding that sentence.
 * The rest of the line is copied, not written anew, so numbers and escapes stay as they were.
 */
public final class JsonRecords {
    private static final JsonFactory JSON = new JsonFactoryBuilder().rootValueSeparator((String) null)
            .characterEscapes(new LineSafeEscapes()).build();
    private static final int FLUSH_SIZE = 1 << 16;

    private final String field;
    private final FieldText fieldText;
    private final Destination destination;
    private long records;
    private long lacking;
    private String firstLackingFile = "";
    private LineReader.@Nullable Line firstLacking;

    public JsonRecords(String field, FieldText fieldText, Destination destination) {
        this.field = field;
        this.fieldText = fieldText;
        this.destination = destination;
    }

    public void split(TextFiles files) throws IOException {
        for (TextInput input = files.next(); input != null; input = files.next()) {
            LineReader lines = new LineReader(input.name(), input, Limits.RECORD);
            for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
                if (!line.text().isBlank()) {
                    split(line, input.name());
                    files.showProgress();
                }
            }
        }
        if (firstLacking != null) {
            reportLacking(firstLacking);
        }
    }

    private void reportLacking(LineReader.Line first) throws IOException {
        if (lacking == records) {
            List<String> fields = FieldPath.withText(first.text());
            throw new BadInputException(firstLackingFile, first.number(), "no record has the field " + quote(field),
                    fields == null || fields.isEmpty() ? "Give --field the name of a string that is in no array"
                            : "Give --field one of: " + TextFiles.some(fields));
        }
        destination.notes().accept(firstLackingFile + ", line " + first.number() + ": the record has no field "
                + quote(field) + ". Such records are copied as they are: " + lacking + " of " + records + ".");
    }

    private void split(LineReader.Line line, String file) throws IOException {
        List<String> keys = new ArrayList<>();
        FieldPath.Value value = find(line, file, keys);
        records++;
        if (value == null) {
            if (lacking++ == 0) {
                firstLacking = line;
                firstLackingFile = file;
            }
            destination.print(line.text() + "\n");
            return;
        }
        String text = value.text();
        if (text == null) {
            throw new BadInputException(file, line.number(), "the field " + quote(field) + " holds no string",
                    "Give --field the name of a text field; one inside an object is named as in a.b");
        }
        List<Unit> units = fieldText.split(text, file, line.number());
        List<String> added = fieldText.addedNames(keys);
        StringWriter out = new StringWriter();
        if (units.isEmpty()) {
            out.append(line.text()).append('\n');
        }
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            out.append(line.text(), 0, value.start()).append(literal(unit.text()))
                    .append(line.text(), value.end(), value.outerEnd());
            long[] numbers = {i + 1L, unit.start(), unit.end()};
            for (int n = 0; n < numbers.length; n++) {
                out.append(",\"").append(added.get(n)).append("\":").append(Long.toString(numbers[n]));
            }
            List<String> headings = unit.headings();
            if (headings != null) {
                StringJoiner array = new StringJoiner(",", "[", "]");
                for (String heading : headings) {
                    array.add(literal(heading));
                }
                out.append(",\"").append(added.get(numbers.length)).append("\":").append(array.toString());
            }
            out.append(line.text(), value.outerEnd(), line.text().length()).append('\n');
            if (out.getBuffer().length() > FLUSH_SIZE) {
                destination.print(out.toString());
                out.getBuffer().setLength(0);
            }
        }
        destination.print(out.toString());
    }

    /** The text as a JSON string. Half a surrogate pair, which an escape can bring in, has no UTF-8 but its escape. */
    private static String literal(String text) throws IOException {
        StringWriter quoted = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(quoted)) {
            json.writeString(text);
        }
        StringBuilder safe = new StringBuilder();
        quoted.toString().codePoints().forEach(c -> {
            if (Character.getType(c) == Character.SURROGATE) {
                safe.append("\\u").append(Integer.toHexString(c));
            } else {
                safe.appendCodePoint(c);
            }
        });
        return safe.toString();
    }

    private FieldPath.@Nullable Value find(LineReader.Line line, String file, List<String> keys) throws IOException {
        try (JsonParser json = FieldPath.parser(line.text())) {
            JsonToken first = json.nextToken();
            if (first == JsonToken.START_ARRAY) {
                throw new BadInputException(file, line.number(), "the line opens a JSON array, and is no object",
                        "Put one whole JSON object on each line, as jq -c '.[]' does");
            }
            if (first != JsonToken.START_OBJECT) {
                throw notARecord(file, line, "the line is no JSON object");
            }
            FieldPath.Value value = FieldPath.find(json, field, keys);
            if (json.nextToken() != null) {
                throw notARecord(file, line, "more follows the JSON object");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw notARecord(file, line, "the line is not valid JSON: "
                    + String.valueOf(e.getOriginalMessage()).replaceFirst("(?s) \\((start|for|in) .*", ""));
        }
    }

    private static BadInputException notARecord(String file, LineReader.Line line, String cause) {
        return new BadInputException(file, line.number(), cause, "Put one whole JSON object on each line");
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
