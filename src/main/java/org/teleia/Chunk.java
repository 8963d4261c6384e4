package org.teleia;

import java.io.Serializable;
import java.util.List;

/** One or more whole sentences and the whitespace between them, exactly as they stand in the input. */
public final class Chunk implements Serializable {
    private static final long serialVersionUID = 1;

    private final String text;
    private final Sentence[] sentences;

    Chunk(String text, List<Sentence> sentences) {
        this.text = text;
        this.sentences = sentences.toArray(new Sentence[0]);
    }

    /** Returns the input from {@link #start} to {@link #end}. */
    public String text() {
        return text;
    }

    /** Returns the UTF-16 offset at which the first sentence starts. */
    public int start() {
        return sentences[0].start();
    }

    /** Returns the UTF-16 offset at which the last sentence ends. */
    public int end() {
        return sentences[sentences.length - 1].end();
    }

    /** Returns the sentences, in an unmodifiable list. */
    public List<Sentence> sentences() {
        return List.of(sentences);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Chunk chunk && text.equals(chunk.text) && sentences().equals(chunk.sentences());
    }

    @Override
    public int hashCode() {
        return sentences().hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
