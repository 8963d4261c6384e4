package org.teleia.cli;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.teleia.Lesson;
import org.teleia.Question;
import org.teleia.io.BadInputException;

/** Asks a lesson's questions, one after another. */
interface Dialogue extends Closeable {
    /** What can be said to a question. */
    enum Reply {
        YES, NO, SKIP, UNDO, QUIT;

        /** By the word or its first letter. Digits serve on a keyboard without Latin letters. */
        static Optional<Reply> of(String typed) {
            String word = typed.equals("1") ? "y" : typed.equals("0") ? "n" : typed;
            return Stream.of(values()).filter(reply -> reply.name().equalsIgnoreCase(word)
                    || reply.name().substring(0, 1).equalsIgnoreCase(word)).findFirst();
        }

        void tell(Lesson lesson, Question question) throws IOException {
            switch (this) {
                case YES, NO -> lesson.answer(question, this == YES);
                case SKIP -> lesson.skip(question);
                case UNDO -> lesson.undo();
                case QUIT -> { }
            }
        }
    }

    Reply ask(Question question, Lesson lesson) throws IOException;

    default void hold(Lesson lesson, Console console) throws IOException {
        for (Optional<Question> next = lesson.question(); next.isPresent(); next = lesson.question()) {
            Reply reply = ask(next.get(), lesson);
            if (reply == Reply.QUIT) {
                return;
            }
            reply.tell(lesson, next.get());
        }
        console.accept(lesson.doubtfulPlaces() == 0 ? "no place is left in doubt."
                : "only places like those that you skipped are left.");
    }

    /** The next line that is not blank; empty if it is no reply. The end of the input ends the lesson. */
    static Optional<Reply> read(BufferedReader lines, Console console) throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String typed = line.replace("\ufeff", "").strip();
            if (!typed.isEmpty()) {
                Optional<Reply> reply = Reply.of(typed);
                if (reply.isEmpty()) {
                    console.accept(BadInputException.quote(typed)
                            + " is no answer. Give y, n, s (skip), u (undo) or q (quit).");
                }
                return reply;
            }
        }
        return Optional.of(Reply.QUIT);
    }

    @Override
    default void close() throws IOException {}
}
