package org.teleia.corpus;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.teleia.text.Chars;
import org.teleia.text.Text;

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

    /** The spans are the start and the end of each sentence in turn, in order. */
    void add(String text, int[] spans, long line) throws IOException {
        Text chars = Text.of(text);
        IntStream.Builder kept = IntStream.builder();
        for (int i = 0; i < spans.length; i += 2) {
            int start = chars.skipSpace(spans[i], spans[i + 1]);
            if (start < spans[i + 1]) {
                kept.add(start).add(chars.trimEnd(start, spans[i + 1]));
            }
        }
        Document document = new Document(text, kept.build().toArray(), file, line);
        count += document.size();
        if (document.size() > 0) {
            sink.document(document);
        }
    }

    void add(List<Answer> answers) throws IOException {
        count += answers.size();
        sink.answers(answers, file);
    }

    static String trimmed(String sentence) {
        // Files that were joined with cat keep their byte-order marks.
        return Chars.strip(sentence.startsWith("\ufeff") ? sentence.substring(1) : sentence);
    }

    long count() {
        return count;
    }
}
