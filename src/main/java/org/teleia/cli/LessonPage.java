package org.teleia.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.teleia.Explanation;
import org.teleia.Lesson;
import org.teleia.Markup;
import org.teleia.Question;
import org.teleia.ReadOptions;
import org.teleia.SentenceWriter;
import org.teleia.io.CsvRows;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/** What the web page shows of a lesson, as JSON, and what it may do to it. */
final class LessonPage {
    private static final JsonFactory JSON = new JsonFactory();
    /** Characters shown at once. */
    private static final int PAGE = 2500;
    /** More than a rule can see. */
    private static final int MARGIN = 500;
    private static final List<String> COLUMNS = List.of("mark", "action", "when", "n1", "n2", "source");

    private final Lesson lesson;
    private final List<Path> raw;
    private final ReadOptions options;
    private final Path output;

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    LessonPage(Lesson lesson, List<Path> raw, ReadOptions options, Path output) {
        this.lesson = lesson;
        this.raw = raw;
        this.options = options;
        this.output = output;
    }

    String question() throws IOException {
        Optional<Question> next = lesson.question();
        return object(json -> {
            json.writeNumberField("answers", lesson.answerCount());
            json.writeNumberField("inDoubt", lesson.doubtfulPlaces());
            if (next.isPresent()) {
                json.writeObjectFieldStart("question");
                json.writeNumberField("file", next.get().fileIndex());
                json.writeNumberField("position", next.get().position());
                json.writeStringField("before", next.get().before());
                json.writeStringField("after", next.get().after());
                json.writeEndObject();
            }
        });
    }

    String files() throws IOException {
        return object(json -> {
            json.writeStringField("output", String.valueOf(output.getFileName()));
            strings(json, "files", lesson.files());
        });
    }

    /** The page of a file that holds the position, with each place and the rules that fired there. */
    String text(int file, int position) throws IOException {
        String text = textOf(file, position);
        int page = Math.max(0, position - 1) / PAGE;
        page -= page > 0 && position <= edge(text, page) ? 1 : 0;
        int from = edge(text, page);
        int to = edge(text, page + 1);
        int first = Math.max(0, from - MARGIN);
        Map<Integer, Explanation> reasons = new HashMap<>();
        lesson.segmenter().explain(text.substring(first, Math.min(text.length(), to + MARGIN)))
                .forEach(reason -> reasons.put(first + reason.position(), reason));
        return object(json -> {
            json.writeNumberField("file", file);
            json.writeNumberField("from", from);
            json.writeNumberField("length", text.length());
            json.writeStringField("text", text.substring(from, to));
            json.writeArrayFieldStart("places");
            for (Question place : lesson.places(file, from, to)) {
                Explanation reason = reasons.get(place.position());
                json.writeStartObject();
                json.writeNumberField("position", place.position());
                json.writeBooleanField("isMark", reason != null);
                json.writeBooleanField("ends", reason != null && reason.isBoundary());
                strings(json, "rules", reason == null ? List.of() : reason.rules());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    /** The rules as their file has them, each with its line. */
    String rules() throws IOException {
        CsvRows rows = new CsvRows(new LineReader("rules", new StringReader(ruleFile()), Limits.LINE), ',');
        return object(json -> {
            json.writeArrayFieldStart("rules");
            for (CsvRows.Row row = rows.next(); row != null; row = rows.next()) {
                if (row.text(1).equals("remove") || row.text(1).equals("insert")) {
                    json.writeStartObject();
                    json.writeNumberField("line", row.line());
                    for (int i = 0; i < COLUMNS.size(); i++) {
                        json.writeStringField(COLUMNS.get(i), row.text(i));
                    }
                    json.writeEndObject();
                }
            }
            json.writeEndArray();
        });
    }

    String ruleFile() {
        return lesson.segmenter().toCsv();
    }

    /** All of the files, even if the lesson holds only their start. */
    void writeSentences(OutputStream out) throws IOException {
        new SentenceWriter(lesson.segmenter().withMarkup(Markup.NONE), options).write(raw, out);
    }

    void answer(int file, int position, String reply) throws IOException {
        textOf(file, position);
        Question place = lesson.places(file, Math.max(0, position - 1), position).stream().findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No sentence can end at " + position + "."));
        Dialogue.Reply.of(reply).orElseThrow(() -> new IllegalArgumentException("The reply must be y, n or s."))
                .tell(lesson, place);
    }

    void undo() throws IOException {
        lesson.undo();
    }

    void save() throws IOException {
        lesson.segmenter().save(output);
    }

    private String textOf(int file, int position) {
        if (file >= lesson.files().size() || position > lesson.text(file).length()) {
            throw new IllegalArgumentException("The lesson has no such place.");
        }
        return lesson.text(file);
    }

    /** Where a page starts: between words if there is a space near, and never inside a character. */
    private static int edge(String text, int page) {
        int start = Math.min(text.length(), page * PAGE);
        if (page == 0 || start == text.length()) {
            return start;
        }
        int end = Math.min(text.length(), start + MARGIN / 10);
        return IntStream.range(start, end).filter(i -> Character.isWhitespace(text.charAt(i - 1))).findFirst()
                .orElse(Character.isLowSurrogate(text.charAt(start)) ? start + 1 : start);
    }

    private static void strings(JsonGenerator json, String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(new String[0]), 0, values.size());
    }

    private static String object(Fields fields) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        }
        return text.toString();
    }
}
