package org.teleia;

import java.io.Serializable;
import java.util.Objects;

/** A sentence exactly as it stands in the input, without the whitespace around it. Offsets count UTF-16 units. */
public final class Sentence implements Serializable {
    private static final long serialVersionUID = 1;

    private final String text;
    private final long start;

    Sentence(String text, long start) {
        this.text = text;
        this.start = start;
    }

    /** Returns the text, which is never empty. */
    public String text() {
        return text;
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
