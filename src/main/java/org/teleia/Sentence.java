package org.teleia;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teleia.split.Batch;
import org.teleia.split.MarkedUpSentence;
import org.teleia.split.SplitRun;

/** A sentence exactly as it stands in the input, without the whitespace around it. Offsets count UTF-16 units. */
public final class Sentence implements Serializable {
    private static final long serialVersionUID = 1;

    private final String text;
    private final long start;
    /** Null in plain text. */
    private final @Nullable String prose;

    Sentence(String text, long start) {
        this(text, start, null);
    }

    Sentence(String text, long start, @Nullable String prose) {
        this.prose = prose;
        this.text = text;
        this.start = start;
    }

    static Sentence of(Batch batch, int index) {
        List<MarkedUpSentence> markedUp = batch.markedUp();
        return new Sentence(batch.sentence(index), batch.offset() + batch.start(index),
                markedUp == null ? null : markedUp.get(index).prose());
    }

    /** Those that a run gives out for a piece of its text. */
    static List<Sentence> allOf(SplitRun run, String piece, boolean last) {
        List<Sentence> sentences = new ArrayList<>();
        run.push(piece, last, batch -> {
            for (int i = 0; i < batch.sentenceCount(); i++) {
                sentences.add(of(batch, i));
            }
        });
        return Collections.unmodifiableList(sentences);
    }

    /** Returns the text, which is never empty. */
    public String text() {
        return text;
    }

    /**
     * Returns what a reader sees of it: without tags and markers, and with entities read. That is nothing of a script
     * or front matter, and in plain text all of {@link #text}.
     */
    public String prose() {
        return prose == null ? text : prose;
    }

    /**
     * Returns the offset of the first character.
     *
     * @throws ArithmeticException more than two billion characters into a stream; {@link #longStart} has no limit
     */
    public int start() {
        return Math.toIntExact(start);
    }

    /**
     * Returns the offset after the last character.
     *
     * @throws ArithmeticException more than two billion characters into a stream; {@link #longEnd} has no limit
     */
    public int end() {
        return Math.toIntExact(longEnd());
    }

    /** Returns {@link #start} for a stream of any length. */
    public long longStart() {
        return start;
    }

    /** Returns {@link #end} for a stream of any length. */
    public long longEnd() {
        return start + text.length();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Sentence sentence && start == sentence.start && text.equals(sentence.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, start);
    }

    @Override
    public String toString() {
        return text;
    }
}
