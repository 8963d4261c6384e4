package org.teleia.output;

import static org.teleia.io.BadInputException.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.io.TextFiles;
import org.teleia.io.TextInput;
import org.teleia.records.FieldPath;

/**
 * Splits one field of JSON Lines: each record comes out once for each sentence, with the field holding that sentence.
 * The rest of the line is copied, not written anew, so numbers and escapes stay as they were.
 */
public final class JsonRecords {
    private static final int FLUSH_SIZE = 1 << 16;

    private final String field;
    private final FieldSplitter fields;
    private final Destination destination;
    private final OutputBuffer out = new OutputBuffer();
    private long records;
    private long lacking;
    private String firstLackingFile = "";
    private LineReader.@Nullable Line firstLacking;

    public JsonRecords(String field, FieldSplitter fields, Destination destination) {
        this.field = field;
        this.fields = fields;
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
        fields.finish();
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
        FieldPath.Value value = find(line, file, field, keys);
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
        List<OutputSentence> sentences = fields.split(text, label(line, file), file, line.number());
        List<String> added = FieldSplitter.addedNames(JsonLines.KEYS, keys);
        out.add(sentences.isEmpty() ? line.text() + "\n" : "");
        for (int i = 0; i < sentences.size(); i++) {
            OutputSentence sentence = sentences.get(i);
            out.add(line.text().substring(0, value.start()));
            JsonLines.string(sentence.text(), out);
            out.add(line.text().substring(value.end(), value.outerEnd()));
            long[] numbers = {i + 1L, sentence.start(), sentence.end()};
            for (int n = 0; n < numbers.length; n++) {
                JsonLines.key(added.get(n), out);
                out.addNumber(numbers[n]);
            }
            JsonLines.extras(sentence, added.subList(numbers.length, added.size()), out);
            out.add(line.text().substring(value.outerEnd()) + "\n");
            if (out.size() > FLUSH_SIZE) {
                out.drainTo(destination);
            }
        }
        out.drainTo(destination);
    }

    /** What the record says of its language. A value that is no string stands as its JSON, and so is unknown. */
    private @Nullable String label(LineReader.Line line, String file) throws IOException {
        String name = fields.languageField();
        FieldPath.Value value = name == null ? null : find(line, file, name, null);
        return value == null ? null : value.text() != null ? value.text()
                : line.text().substring(value.start(), value.end());
    }

    private static FieldPath.@Nullable Value find(LineReader.Line line, String file, String field,
            @Nullable List<String> keys) throws IOException {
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
}
