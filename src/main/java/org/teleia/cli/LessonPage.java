package org.teleia.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.teleia.Lesson;
import org.teleia.Question;
import org.teleia.ReadOptions;
import org.teleia.Segmenter;
import org.teleia.SentenceWriter;
import org.teleia.io.CsvRows;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/** What the web page shows of a lesson, as JSON, and what it may do to it. Thread-safe. */
final class LessonPage {
    private static final List<String> COLUMNS = List.of("mark", "action", "when", "n1", "n2", "source");
    /** Changed places listed at once. */
    private static final int CHANGES = 50;

    final LessonText text;

    private final Lesson lesson;
    private final List<Path> raw;
    private final ReadOptions options;
    private final Path output;
    /** Counts the answers, skips and undos, so that a page can tell that it has missed one. */
    private int version;
    /** The other places that the last of those changed. */
    private List<Question> changed = List.of();

    /** A page acted on a state that another has changed since. */
    static final class StaleException extends IOException {
        private static final long serialVersionUID = 1;

        StaleException() {
            super("The lesson was changed in another tab, so that was not counted.");
        }
    }

    LessonPage(Lesson lesson, List<Path> raw, ReadOptions options, Path output) {
        this.lesson = lesson;
        this.text = new LessonText(lesson);
        this.raw = raw;
        this.options = options;
        this.output = output;
    }

    synchronized String version() throws IOException {
        return LessonJson.object(json -> json.writeNumberField("version", version));
    }

    synchronized String state() throws IOException {
        return LessonJson.object(this::writeState);
    }

    String files() throws IOException {
        return LessonJson.object(json -> {
            json.writeStringField("name", String.valueOf(output.getFileName()));
            json.writeStringField("path", output.toAbsolutePath().toString());
            List<String> names = lesson.files();
            json.writeFieldName("files");
            json.writeArray(names.toArray(new String[0]), 0, names.size());
        });
    }

    /** What the rules say at a place, and why. */
    String decision(int file, int position) throws IOException {
        Question place = text.placeAt(file, position);
        return LessonJson.object(json -> {
            json.writeBooleanField("ends", lesson.endsSentence(place));
            json.writeStringField("rule", lesson.decidingRule(place).orElse(null));
        });
    }

    /** Some of the changed places, from an index on. */
    synchronized String changes(int from) throws IOException {
        return LessonJson.object(json -> {
            json.writeArrayFieldStart("places");
            for (Question place : changed.stream().skip(from).limit(CHANGES).toList()) {
                json.writeStartObject();
                LessonJson.place(json, place);
                json.writeBooleanField("ends", lesson.endsSentence(place));
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    /** The rules as their file has them, each with its line. */
    String rules() throws IOException {
        CsvRows rows = new CsvRows(new LineReader("rules", new StringReader(ruleFile()), Limits.LINE), ',');
        return LessonJson.object(json -> {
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
        new SentenceWriter(lesson.segmenter(), options).write(raw, out);
    }

    /** Takes a reply from a page that has seen this version, and returns the new state. */
    synchronized String answer(int seen, int file, int position, String typed) throws IOException {
        Question place = text.placeAt(file, position);
        Dialogue.Reply reply = Dialogue.Reply.of(typed)
                .filter(each -> each != Dialogue.Reply.UNDO && each != Dialogue.Reply.QUIT)
                .orElseThrow(() -> new IllegalArgumentException("The reply must be y, n or s."));
        Segmenter before = rulesOf(seen);
        reply.tell(lesson, place);
        noteChanges(before, other -> other.fileIndex() != file || other.positionInProse() != position);
        return state();
    }

    synchronized String undo(int seen) throws IOException {
        Segmenter before = rulesOf(seen);
        lesson.undo();
        noteChanges(before, place -> true);
        return state();
    }

    void save() throws IOException {
        lesson.segmenter().save(output);
    }

    private Segmenter rulesOf(int seen) throws StaleException {
        if (seen != version) {
            throw new StaleException();
        }
        return lesson.segmenter();
    }

    private void noteChanges(Segmenter before, Predicate<Question> counts) {
        version++;
        changed = lesson.differences(before).stream().filter(counts).toList();
    }

    private void writeState(JsonGenerator json) throws IOException {
        json.writeNumberField("version", version);
        json.writeNumberField("answers", lesson.answerCount());
        json.writeNumberField("inDoubt", lesson.doubtfulPlaces());
        json.writeNumberField("changed", changed.size());
        json.writeStringField("lastAnswer", lesson.lastAnswer().orElse(null));
        Optional<Question> next = lesson.question();
        if (next.isPresent()) {
            json.writeObjectFieldStart("question");
            LessonJson.place(json, next.get());
            json.writeEndObject();
        }
    }
}
