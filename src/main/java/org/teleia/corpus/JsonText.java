package org.teleia.corpus;

import static org.teleia.io.BadInputException.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/**
 * JSON Lines, or one JSON array or object. A sentence is a string in an array, or a record's field. A record may
 * also hold several sentences: as an array of them, or as a whole document with their offsets in code points.
 */
final class JsonText implements Format {
    private static final JsonFactory JSON = JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
            JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS,
            JsonReadFeature.ALLOW_TRAILING_COMMA).build();
    private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"\\s*";
    private static final Pattern START =
            Pattern.compile("[\\s\\[]*\\{\\s*" + STRING + ":|\\s*\\[[\\s\\[]*" + STRING
            + "(?:,\\s*\"|]\\s*(?:[,\\]\\[]|$))");
    private static final Pattern NAME = Pattern.compile("(?is).*\\.(jsonl?|ndjson)(\\.gz)?");
    private static final Pattern NUMBER = Pattern.compile(" *+[-+]?\\d++(?:\\.\\d*+)?(?:[eE][-+]?\\d++)? *+");
    private static final Pattern FIGURES = Pattern.compile("[\\p{Punct}\\s]*+\\d[\\p{Punct}\\s\\d]*+");
    private static final int LONGEST_START = 2000;
    private static final int MOST_FIELDS_SHOWN = 12;

    /** A string, a number, a list of these nodes or a map of them; null for anything else. */
    private record Node(@Nullable Object value, long line) {}

    private final @Nullable String wanted;
    private final Set<String> fieldsSeen = new LinkedHashSet<>();
    private String file = "";

    /** Without the name of a field, one of the usual names serves. */
    JsonText(@Nullable String wanted) {
        this.wanted = wanted;
    }

    static boolean isTypical(String file, List<String> sample) {
        // What stands above the JSON may be a comment. If it is not, reading says so.
        List<String> lines = sample.stream().map(String::strip).dropWhile(line -> line.isEmpty()
                || Stream.of("#", "//", "```").anyMatch(line::startsWith)).toList();
        String text = String.join("\n", lines);
        return startsJson(text) || lines.stream().filter(JsonText::startsJson).count() * 2 > lines.size()
                || (NAME.matcher(file).matches() && !text.isEmpty() && "{[\"".indexOf(text.charAt(0)) >= 0);
    }

    private static boolean startsJson(String text) {
        return START.matcher(text).region(0, Math.min(text.length(), LONGEST_START)).lookingAt();
    }

    @Override
    public void read(LineReader lines, FileSink sentences) throws IOException {
        file = lines.name();
        try (JsonParser json = JSON.createParser(lines.rest())) {
            // The outer arrays are passed through, so that only one record is held at a time.
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                    add(parse(json, json.currentLocation().getCharOffset()), true, sentences);
                }
            }
        } catch (JsonProcessingException e) {
            throw new BadInputException(file, e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    "this is not valid JSON: " + String.valueOf(e.getOriginalMessage())
                            .replaceFirst("(?s) \\((start|for|in) .*", ""), "Mend it, or put a sentence on each line");
        }
        if (sentences.count() == 0 && !fieldsSeen.isEmpty()) {
            throw new BadInputException(file, 1, "no record has a text in a field named "
                    + (wanted == null ? "'sentence' or 'text'" : quote(wanted)),
                    "Give --column one of: " + String.join(", ", fieldsSeen));
        }
    }

    private Node parse(JsonParser json, long recordStart) throws IOException {
        long line = json.currentTokenLocation().getLineNr();
        if (json.currentLocation().getCharOffset() - recordStart > Limits.RECORD) {
            throw new BadInputException(file, line, "the record is longer than the limit of " + Limits.RECORD
                    + " characters", "Give an array of records, or one record on each line");
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(parse(json, recordStart));
            }
            return new Node(items, line);
        }
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Node> fields = new LinkedHashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                fields.put(name, parse(json, recordStart));
            }
            return new Node(fields, line);
        }
        return new Node(json.currentToken() == JsonToken.VALUE_STRING ? json.getText()
                : json.currentToken().isNumeric() ? json.getNumberValue() : null, line);
    }

    /** A string counts only if it is known to be a sentence; else this looks for records further in. */
    private void add(Node node, boolean isSentence, FileSink sentences) throws IOException {
        if (node.value instanceof String text && isSentence) {
            sentences.add(text, node.line);
        } else if (node.value instanceof List<?> items) {
            for (Object item : items) {
                add((Node) item, isSentence, sentences);
            }
        } else if (node.value instanceof Map<?, ?> fields) {
            addRecord(fields, sentences);
        }
    }

    private void addRecord(Map<?, ?> fields, FileSink sentences) throws IOException {
        Node several = field(fields, "sentences");
        Node one = (wanted == null ? Stream.of("sentence", "text", "sent") : Stream.of(wanted))
                .map(name -> field(fields, name)).filter(Objects::nonNull).findFirst().orElse(null);
        String text = one != null && one.value instanceof String given ? given : null;
        if (several != null && several.value instanceof List<?> spans && text != null
                && (isOfSpans(spans) || isOfFaultySpans(spans, text))) {
            addSpans(text, spans, several.line, sentences);
        } else if (wanted == null && several != null && !(several.value instanceof Number)) {
            long before = sentences.count();
            if (text == null || text.isBlank() || !isFiguresOutside(several, text)) {
                add(several, true, sentences);
            }
            if (sentences.count() == before && ((several.value instanceof List<?> items && isOfSpans(items))
                    || (text != null && !text.isBlank() && !isEmpty(several)))) {
                throw new BadInputException(file, several.line, "the field 'sentences' gives no sentence",
                        "Give strings, or [start, end] in code points of a field named 'text'");
            }
        } else if (one != null) {
            add(one, true, sentences);
        } else {
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                if (fieldsSeen.size() < MOST_FIELDS_SHOWN) {
                    fieldsSeen.add(quote(String.valueOf(field.getKey())));
                }
                add((Node) field.getValue(), false, sentences);
            }
        }
    }

    /** The field of this name in any letter case, or else the one at this dotted path. */
    private static @Nullable Node field(Map<?, ?> fields, String name) {
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            if (name.equalsIgnoreCase((String) field.getKey())) {
                return (Node) field.getValue();
            }
        }
        Node outer = name.contains(".") ? field(fields, name.substring(0, name.indexOf('.'))) : null;
        return outer != null && outer.value instanceof Map<?, ?> inner
                ? field(inner, name.substring(name.indexOf('.') + 1)) : null;
    }

    /** A list of strings is one of sentences or words, unless they are two numbers. */
    private static boolean isOfSpans(List<?> items) {
        return items.stream().map(item -> offsets((Node) item)).anyMatch(parts ->
                parts.stream().anyMatch(part -> part.value instanceof Number)
                || (parts.size() == 2 && parts.stream().allMatch(part -> wholeNumber(part) != null)));
    }

    /** Pairs such as {@code ["0", "9.5"]} are not the words of a sentence, if the text lacks their figures. */
    private static boolean isOfFaultySpans(List<?> items, String text) {
        return !items.isEmpty() && items.stream().map(item -> offsets((Node) item)).allMatch(parts ->
                parts.size() == 2 && parts.stream().anyMatch(part -> isFiguresOutside(part, text)));
    }

    /** Whether it is offsets in another notation, such as {@code "0-9"}, which would pass for sentences. */
    private static boolean isFiguresOutside(Node node, String text) {
        String strings = strings(node);
        return FIGURES.matcher(strings).matches()
                && Stream.of(strings.split("\\s+")).anyMatch(figures -> !text.contains(figures));
    }

    private static String strings(Node node) {
        return node.value instanceof List<?> items
                ? items.stream().map(item -> strings((Node) item)).collect(Collectors.joining(" "))
                : node.value instanceof String text ? text : "";
    }

    private static boolean isEmpty(Node node) {
        return node.value == null || node.value.equals(List.of()) || node.value.equals(Map.of())
                || (node.value instanceof String text && text.isBlank());
    }

    /** The parts of {@code [start, end]}, or of a record with just such fields. */
    private static List<Node> offsets(Node span) {
        Stream<?> parts = span.value instanceof List<?> pair ? pair.stream()
                : span.value instanceof Map<?, ?> fields && !fields.containsKey("text")
                        ? Stream.of(fields.get("start"), fields.get("end")).filter(Objects::nonNull) : Stream.empty();
        return parts.map(Node.class::cast).toList();
    }

    /** It may be written as 9, 9.0, 9e0 or "9". */
    private static @Nullable Long wholeNumber(Node node) {
        Object value = node.value instanceof String text && NUMBER.matcher(text).matches() ? Double.valueOf(text)
                : node.value;
        return value instanceof Number number && number.doubleValue() % 1 == 0 ? (long) number.doubleValue() : null;
    }

    private void addSpans(String text, List<?> spans, long line, FileSink sentences) throws IOException {
        long length = text.codePointCount(0, text.length());
        long reached = 0;
        int position = 0;
        IntStream.Builder units = IntStream.builder();
        for (Object span : spans) {
            List<Node> parts = offsets((Node) span);
            long[] pair = parts.stream().map(JsonText::wholeNumber).filter(Objects::nonNull).mapToLong(Long::longValue)
                    .toArray();
            String fault = parts.size() != 2 || pair.length != 2 ? "are not two whole numbers"
                    : pair[1] < pair[0] ? "are reversed"
                    : pair[0] < 0 || pair[1] > length ? "lie outside the text's " + length + " characters"
                    : pair[0] < reached ? "overlap those before them, which end at " + reached : null;
            if (fault != null) {
                throw new BadInputException(file, ((Node) span).line, "the offsets "
                        + parts.stream().map(part -> part.value instanceof String given ? quote(given)
                                : part.value instanceof Number number ? number : "?").toList() + " " + fault,
                        "Give each sentence as [start, end] in code points, in order");
            }
            int start = text.offsetByCodePoints(position, (int) (pair[0] - reached));
            position = text.offsetByCodePoints(start, (int) (pair[1] - pair[0]));
            reached = pair[1];
            units.add(start).add(position);
        }
        sentences.add(text, units.build().toArray(), line);
    }
}
