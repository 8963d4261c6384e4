package org.teleia;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teleia.split.Batch;
import org.teleia.split.MarkedUpSentence;
import org.teleia.split.SplitRun;
import org.teleia.split.TimeSpan;

/** A sentence exactly as it stands in the input, without the whitespace around it. Offsets count UTF-16 units. */
public final class Sentence implements Serializable {
    private static final long serialVersionUID = 1;

    /** What kind of block a sentence stands in. More kinds may be added. */
    public enum Kind {
        /** Plain text, a paragraph, or subtitles. */
        PROSE,
        /** A heading. */
        HEADING,
        /** An item of a list. */
        LIST_ITEM,
        /** A quotation that is set off as a block. */
        QUOTATION,
        /** A table's row, or in HTML a cell of one. */
        TABLE_ROW,
        /** A block of code. */
        CODE,
        /** A formula that stands by itself. */
        FORMULA,
        /** Something of which a reader sees nothing, such as a script or front matter. */
        MARKUP
    }

    private final String text;
    private final long start;
    // These are null in plain text, and the last three in a sentence that was stored without them. Their types are
    // those that Kryo knows without being told.
    private final @Nullable String prose;
    private final @Nullable String kind;
    private final @Nullable Long startMillis;
    private final @Nullable Long endMillis;

    Sentence(String text, long start) {
        this(text, start, null);
    }

    private Sentence(String text, long start, @Nullable MarkedUpSentence markedUp) {
        TimeSpan time = markedUp == null ? null : markedUp.time();
        this.text = text;
        this.start = start;
        this.prose = markedUp == null ? null : markedUp.prose();
        this.kind = markedUp == null ? null : markedUp.place().kind().name();
        this.startMillis = time == null ? null : time.start();
        this.endMillis = time == null ? null : time.end();
    }

    static Sentence of(Batch batch, int index) {
        List<MarkedUpSentence> markedUp = batch.markedUp();
        return new Sentence(batch.sentence(index), batch.offset() + batch.start(index),
                markedUp == null ? null : markedUp.get(index));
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

    /** Returns the kind of its block, so that a voice can skip code. */
    public Kind kind() {
        return kind == null ? Kind.PROSE : Kind.valueOf(kind);
    }

    /** Returns when it starts in subtitles. Inside a cue, time goes in proportion to the text. */
    public Optional<Duration> startTime() {
        return Optional.ofNullable(startMillis).map(Duration::ofMillis);
    }

    /** Returns when it ends in subtitles. */
    public Optional<Duration> endTime() {
        return Optional.ofNullable(endMillis).map(Duration::ofMillis);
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
