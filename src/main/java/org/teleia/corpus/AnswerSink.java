package org.teleia.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Sets answers aside, and passes all else on. */
public final class AnswerSink implements SentenceSink {
    private final SentenceSink rest;
    private final List<Answer> all = new ArrayList<>();

    public AnswerSink(SentenceSink rest) {
        this.rest = rest;
    }

    public List<Answer> all() {
        return all;
    }

    @Override
    public void answers(List<Answer> answers, String file) {
        all.addAll(answers);
    }

    @Override
    public void sentence(String text, String file, long line) throws IOException {
        rest.sentence(text, file, line);
    }

    @Override
    public void document(Document document) throws IOException {
        rest.document(document);
    }

    @Override
    public void endOfFile() throws IOException {
        rest.endOfFile();
    }
}
