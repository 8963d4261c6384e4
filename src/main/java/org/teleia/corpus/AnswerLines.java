package org.teleia.corpus;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.LineReader;

/**
 * The answers file: JSON Lines that are only ever added to. The first names the format, and each other is an answer.
 */
public final class AnswerLines implements Format {
    /** Raise it for any change that an older release would misread, and keep reading every older one. */
    private static final int VERSION = 1;
    private static final String NAME = "teleia-answers";
    private static final JsonFactory JSON = new JsonFactory();
    private static final String REMEDY = "Mend that line, or delete it";

    private final Consumer<String> notes;

    public AnswerLines(Consumer<String> notes) {
        this.notes = notes;
    }

    static boolean isTypical(List<String> sample) {
        return sample.stream().filter(line -> !line.isBlank()).limit(1)
                .anyMatch(line -> line.strip().startsWith("{") && line.contains('"' + NAME + '"'));
    }

    public static String header() {
        return "{\"format\":\"" + NAME + "\",\"version\":" + VERSION + "}\n";
    }

    public static String line(Answer answer) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("answer", answer.verdict().name().toLowerCase(Locale.ROOT));
            json.writeStringField("file", answer.file());
            json.writeNumberField("offset", answer.offset());
            json.writeStringField("before", answer.before());
            json.writeStringField("after", answer.after());
            json.writeEndObject();
        }
        return text + "\n";
    }

    @Override
    public void read(LineReader lines, FileSink sink) throws IOException {
        sink.add(standing(lines));
    }

    /** The answers that were not taken back, in their order. */
    public List<Answer> standing(LineReader lines) throws IOException {
        List<Answer> answers = new ArrayList<>();
        boolean started = false;
        for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
            if (line.text().isBlank()) {
                continue;
            }
            Map<String, String> fields = fields(line.text());
            // Files that were joined with cat have several headers.
            if (!started || (fields != null && fields.containsKey("format"))) {
                checkHeader(fields, lines.name(), line.number());
                started = true;
            } else if (fields != null) {
                answer(fields, lines.name(), line.number()).applyTo(answers);
            } else if (line.ending().isEmpty()) {
                notes.accept(lines.name() + ", line " + line.number()
                        + " was cut off as it was written; it is left out.");
            } else {
                throw new BadInputException(lines.name(), line.number(), "this is not one JSON object", REMEDY);
            }
        }
        return answers;
    }

    /** Whether the text is a whole line of the file, but for its line break. */
    public static boolean isWhole(String line) {
        return fields(line) != null;
    }

    private static void checkHeader(@Nullable Map<String, String> fields, String file, long line)
            throws BadInputException {
        if (fields == null || !NAME.equals(fields.get("format"))) {
            throw new BadInputException(file, line, "this is no answers file, which starts with " + header().strip(),
                    "Name another file for the answers");
        }
        String version = fields.getOrDefault("version", "");
        if (!version.equals(String.valueOf(VERSION))) {
            throw new BadInputException(file, line, "the answers are of version " + BadInputException.quote(version)
                    + ", and this release reads version " + VERSION, "Use a newer Teleia");
        }
    }

    private static Answer answer(Map<String, String> fields, String file, long line) throws BadInputException {
        String said = fields.getOrDefault("answer", "");
        Answer.Verdict verdict = Stream.of(Answer.Verdict.values()).filter(each -> each.name().equalsIgnoreCase(said))
                .findFirst().orElseThrow(() -> new BadInputException(file, line, "the answer "
                        + BadInputException.quote(said) + " is none of yes, no, skip and undo", REMEDY));
        String before = fields.get("before");
        String after = fields.get("after");
        if (before == null || after == null) {
            throw new BadInputException(file, line, "the answer lacks the text 'before' or 'after' its place", REMEDY);
        }
        String offset = fields.getOrDefault("offset", "");
        return new Answer(verdict, before, after, fields.getOrDefault("file", ""),
                offset.matches("[0-9]{1,18}") ? Long.parseLong(offset) : 0);
    }

    /** Those with plain values; null if the line is no object. */
    private static @Nullable Map<String, String> fields(String line) {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser json = JSON.createParser(FileSink.trimmed(line))) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return null;
            }
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
                    fields.put(name, json.getText());
                }
                json.skipChildren();
            }
            return json.nextToken() == null ? fields : null;
        } catch (IOException e) {
            return null;
        }
    }
}
