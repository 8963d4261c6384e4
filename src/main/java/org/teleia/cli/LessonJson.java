package org.teleia.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import org.teleia.Question;

/** Writes the JSON objects that tell a page or a program about a lesson. */
final class LessonJson {
    private static final JsonFactory JSON = new JsonFactory();

    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private LessonJson() {}

    static String object(Fields fields) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        }
        return text.toString();
    }

    /** The fields of a place for the page, whose positions are all in the prose. */
    static void place(JsonGenerator json, Question place) throws IOException {
        json.writeNumberField("file", place.fileIndex());
        json.writeNumberField("position", place.positionInProse());
        json.writeStringField("before", place.before());
        json.writeStringField("after", place.after());
    }
}
