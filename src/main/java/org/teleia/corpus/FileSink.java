package org.teleia.corpus;

import java.io.IOException;
import org.teleia.text.Chars;

/** Where a format puts the sentences of one file: drops empty ones, and joins the lines of the others. */
final class FileSink {
    private final String file;
    private final SentenceSink sink;
    private long count;

    FileSink(String file, SentenceSink sink) {
        this.file = file;
        this.sink = sink;
    }

    void add(CharSequence text, long line) throws IOException {
        String sentence = text.toString();
        if (sentence.indexOf('\n') >= 0 || sentence.indexOf('\r') >= 0) {
            sentence = sentence.replaceAll("[\\r\\n]\\s*+", " ");
        }
        sentence = trimmed(sentence);
        if (!sentence.isEmpty()) {
            count++;
            sink.sentence(sentence, file, line);
        }
    }

    static String trimmed(String sentence) {
        // Files that were joined with cat keep their byte-order marks.
        return Chars.strip(sentence.startsWith("\ufeff") ? sentence.substring(1) : sentence);
    }

    long count() {
        return count;
    }
}
