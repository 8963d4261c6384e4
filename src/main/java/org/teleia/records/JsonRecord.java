package org.teleia.records;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;

/** One line of JSON Lines, as a part of an array of valid UTF-8. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record JsonRecord(byte[] bytes, int start, int end, String file, long line) {
    public String text() {
        return new String(bytes, start, end - start, StandardCharsets.UTF_8);
    }

    public boolean isBlank() {
        return start == end || (bytes[start] != '{' && text().isBlank());
    }

    /** Where the brace stands that closes it, once it has been parsed. */
    public int closingBrace() {
        int i = end - 1;
        while (bytes[i] != '}') {
            i--;
        }
        return i;
    }

    /**
     * Parses it, and finds a field. The value's positions count bytes from the record's start.
     *
     * @param keys gets the record's own keys, unless null
     */
    public FieldPath.@Nullable Value find(String field, @Nullable List<String> keys) throws IOException {
        try (JsonParser json = FieldPath.parser(bytes, start, end)) {
            return find(json, field, keys);
        } catch (JsonProcessingException e) {
            return findInText(field, keys);
        }
    }

    /** The parser of characters names a wrong one better, and takes half a surrogate pair in a key. */
    private FieldPath.@Nullable Value findInText(String field, @Nullable List<String> keys) throws IOException {
        String text = text();
        try (JsonParser json = FieldPath.parser(text)) {
            FieldPath.Value value = find(json, field, keys);
            IntUnaryOperator inBytes = at -> text.substring(0, at).getBytes(StandardCharsets.UTF_8).length;
            return value == null ? null : new FieldPath.Value(value.text(), inBytes.applyAsInt(value.start()),
                    inBytes.applyAsInt(value.end()), value.depth(), inBytes.applyAsInt(value.outerEnd()));
        } catch (JsonProcessingException e) {
            throw notARecord("the line is not valid JSON: "
                    + String.valueOf(e.getOriginalMessage()).replaceFirst("(?s) \\((start|for|in) .*", ""));
        }
    }

    private FieldPath.@Nullable Value find(JsonParser json, String field, @Nullable List<String> keys)
            throws IOException {
        JsonToken first = json.nextToken();
        if (first == JsonToken.START_ARRAY) {
            throw new BadInputException(file, line, "the line opens a JSON array, and is no object",
                    "Put one whole JSON object on each line, as jq -c '.[]' does");
        }
        if (first != JsonToken.START_OBJECT) {
            throw notARecord("the line is no JSON object");
        }
        FieldPath.Value value = FieldPath.find(json, field, keys);
        if (json.nextToken() != null) {
            throw notARecord("more follows the JSON object");
        }
        return value;
    }

    private BadInputException notARecord(String cause) {
        return new BadInputException(file, line, cause, "Put one whole JSON object on each line");
    }
}
