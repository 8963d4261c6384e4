package org.teleia.corpus;

import java.io.IOException;
import java.util.List;
import org.teleia.io.BadInputException;

/** Receives the sentences of a corpus in order. */
public interface SentenceSink {
    /** A sentence without whitespace at its ends, never empty, and the line on which it starts. */
    void sentence(String text, String file, long line) throws IOException;

    /** A whole document, which neither follows what came before nor leads to what comes next. */
    void document(Document document) throws IOException;

    /** All that a file of answers holds. */
    default void answers(List<Answer> answers, String file) throws IOException {
        throw new BadInputException(file, 1, "these are answers about single places, not marked sentences",
                "Give them to 'teleia learn' or 'teleia teach', and marked text here");
    }

    /** The sentence that comes next does not follow the last one. */
    void endOfFile() throws IOException;
}
