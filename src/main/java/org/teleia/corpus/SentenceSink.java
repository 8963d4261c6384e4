package org.teleia.corpus;

import java.io.IOException;

/** Receives the sentences of a corpus in order. */
public interface SentenceSink {
    /** A sentence without whitespace at its ends, never empty, and the line on which it starts. */
    void sentence(String text, String file, long line) throws IOException;

    /** A whole document, which neither follows what came before nor leads to what comes next. */
    void document(Document document) throws IOException;

    /** The sentence that comes next does not follow the last one. */
    void endOfFile() throws IOException;
}
