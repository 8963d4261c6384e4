package org.teleia.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds fields in JSON by names such as {@code body} or {@code page.body}. */
public final class FieldPath {
    /** Python writes NaN and Infinity, though JSON has neither. */
    private static final JsonFactory JSON =
            new JsonFactoryBuilder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .disable(JsonFactory.Feature.CHARSET_DETECTION).build();

    /**
     * A field's value, and where it stands.
     *
     * @param text empty for null or NaN, which stand for a missing text; null for any other value that is no string
     * @param depth how many objects lie between it and the record
     * @param outerEnd where the record's own field that holds it ends
     */
    public record Value(@Nullable String text, int start, int end, int depth, int outerEnd) {}

    private FieldPath() {}

    public static JsonParser parser(String text) throws IOException {
        return JSON.createParser(text.toCharArray());
    }

    /** Its positions count bytes of UTF-8 from the start of the part. */
    public static JsonParser parser(byte[] bytes, int from, int to) throws IOException {
        return JSON.createParser(bytes, from, to - from);
    }

    /**
     * Reads the object that has just been opened. A key that holds the dots itself wins over a nested one.
     *
     * @param keys gets the object's own keys, unless null
     */
    public static @Nullable Value find(JsonParser json, String path, @Nullable List<String> keys) throws IOException {
        Value best = null;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken token = json.nextToken();
            if (keys != null) {
                keys.add(key);
            }
            if (key.equals(path)) {
                best = value(json, token);
            } else if (token == JsonToken.START_OBJECT && path.startsWith(key + ".")) {
                Value inner = find(json, path.substring(key.length() + 1), null);
                if (inner != null && (best == null || inner.depth < best.depth)) {
                    best = new Value(inner.text, inner.start, inner.end, inner.depth + 1, position(json));
                }
            } else {
                json.skipChildren();
            }
        }
        return best;
    }

    /**
     * The fields of the records that hold strings, those with the most text first. The records may be in an array,
     * and may be cut off; null if they are no JSON.
     */
    public static @Nullable List<String> withText(String records) throws IOException {
        Map<String, Integer> sizes = new LinkedHashMap<>();
        try (JsonParser json = parser(records)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                String path = token == JsonToken.VALUE_STRING ? path(json.getParsingContext()) : null;
                if (path != null) {
                    // Counted first as all that is left, in case the string is the one cut off.
                    int before = sizes.getOrDefault(path, 0);
                    sizes.put(path, before + records.length() - position(json));
                    sizes.put(path, before + json.getTextLength());
                }
            }
        } catch (JsonProcessingException e) {
            // A token that is cut short fails only a few characters from the end.
            if (e.getLocation() == null || e.getLocation().getCharOffset() < records.length() - 1) {
                return null;
            }
        }
        return sizes.keySet().stream().sorted(Comparator.comparing(sizes::get).reversed()).toList();
    }

    /** Null inside an array, which no name reaches, unless it is the outermost. */
    private static @Nullable String path(JsonStreamContext place) {
        if (!place.inObject()) {
            return null;
        }
        JsonStreamContext outer = place.getParent();
        if (outer.inRoot() || (outer.inArray() && outer.getParent().inRoot())) {
            return place.getCurrentName();
        }
        String start = path(outer);
        return start == null ? null : start + "." + place.getCurrentName();
    }

    private static Value value(JsonParser json, JsonToken token) throws IOException {
        int start = offset(json.currentTokenLocation());
        boolean missing = token == JsonToken.VALUE_NULL || (token == JsonToken.VALUE_NUMBER_FLOAT && json.isNaN());
        String text = token == JsonToken.VALUE_STRING ? json.getText() : missing ? "" : null;
        json.skipChildren();
        return new Value(text, start, position(json), 0, position(json));
    }

    private static int position(JsonParser json) {
        return offset(json.currentLocation());
    }

    private static int offset(JsonLocation place) {
        return (int) Math.max(place.getCharOffset(), place.getByteOffset());
    }
}
