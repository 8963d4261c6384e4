package org.teleia.output;

import static org.teleia.io.BadInputException.quote;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.io.TextInput;

/**
 * Splits one field of JSON Lines: each record comes out once for each sentence, with the field holding that sentence.
 * The rest of the line is copied, not written anew, so numbers and escapes stay as they were.
 */
public record JsonRecords(String field, FieldText fieldText, Destination destination) {
    private static final int FLUSH_SIZE = 1 << 16;

    /** Where the field's value stands in the line, and the names of all fields. */
    private record Parsed(String text, int start, int end, List<String> names) {}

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
    }

    private void split(LineReader.Line line, String file) throws IOException {
        Parsed record = parse(line, file);
        List<Unit> units = fieldText.split(record.text(), file, line.number());
        List<String> added = FieldText.addedNames(record.names());
        StringWriter out = new StringWriter();
        if (units.isEmpty()) {
            out.append(line.text()).append('\n');
        }
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            out.append(line.text(), 0, record.start()).append(literal(unit.text()));
            long[] numbers = {i + 1L, unit.start(), unit.end()};
            for (int n = 0; n < numbers.length; n++) {
                out.append(",\"").append(added.get(n)).append("\":").append(Long.toString(numbers[n]));
            }
            out.append(line.text(), record.end(), line.text().length()).append('\n');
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
        try (JsonGenerator json = Printer.JSON.createGenerator(quoted)) {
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

    private Parsed parse(LineReader.Line line, String file) throws IOException {
        List<String> names = new ArrayList<>();
        Parsed found = null;
        try (JsonParser json = Printer.JSON.createParser(line.text().toCharArray())) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw notARecord(file, line, "the line is no JSON object");
            }
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                names.add(json.currentName());
                JsonToken value = json.nextToken();
                if (!names.get(names.size() - 1).equals(field)) {
                    json.skipChildren();
                } else if (value == JsonToken.VALUE_STRING || value == JsonToken.VALUE_NULL) {
                    int start = (int) json.currentTokenLocation().getCharOffset();
                    String text = value == JsonToken.VALUE_NULL ? "" : json.getText();
                    found = new Parsed(text, start, (int) json.currentLocation().getCharOffset(), names);
                } else {
                    throw new BadInputException(file, line.number(), "the field " + quote(field) + " holds no string",
                            "Give --field the name of a text field");
                }
            }
            if (json.nextToken() != null) {
                throw notARecord(file, line, "more follows the JSON object");
            }
        } catch (JsonProcessingException e) {
            throw notARecord(file, line, "the line is not valid JSON: "
                    + String.valueOf(e.getOriginalMessage()).replaceFirst("(?s) \\((start|for|in) .*", ""));
        }
        if (found == null) {
            throw new BadInputException(file, line.number(), "the record has no field " + quote(field),
                    "Give --field one of: " + quote(String.join(", ", names)));
        }
        return found;
    }

    private static BadInputException notARecord(String file, LineReader.Line line, String cause) {
        return new BadInputException(file, line.number(), cause, "Put one whole JSON object on each line");
    }
}
