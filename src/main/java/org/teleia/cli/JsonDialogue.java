package org.teleia.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.teleia.Lesson;
import org.teleia.Question;

/** A question as a line of JSON, for a program to answer. */
final class JsonDialogue implements Dialogue {
    private final Console console;
    private final BufferedReader lines;

    JsonDialogue(Console console) {
        this.console = console;
        this.lines = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
    }

    @Override
    public Reply ask(Question question, Lesson lesson) throws IOException {
        String line = LessonJson.object(json -> {
            json.writeStringField("file", question.file());
            json.writeNumberField("offset", question.offset());
            json.writeStringField("before", question.before());
            json.writeStringField("after", question.after());
            json.writeNumberField("answers", lesson.answerCount());
            json.writeNumberField("in_doubt", lesson.doubtfulPlaces());
        });
        Optional<Reply> reply = Optional.empty();
        while (reply.isEmpty()) {
            try {
                // Some readers of lines take these three for line breaks.
                console.print(line.replace("\u0085", "\\u0085").replace("\u2028", "\\u2028")
                        .replace("\u2029", "\\u2029") + "\n");
            } catch (Console.OutputFailure e) {
                if (!e.isClosedPipe()) {
                    throw e;
                }
                return Reply.QUIT;
            }
            reply = Dialogue.read(lines, console);
        }
        return reply.get();
    }
}
