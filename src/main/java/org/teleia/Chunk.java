package org.teleia;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.teleia.split.BoundaryKind;
import org.teleia.split.Chunker;
import org.teleia.split.MarkedUpSentence;
import org.teleia.split.Splitter;

/** One or more whole sentences and the whitespace between them, exactly as they stand in the input. */
public final class Chunk implements Serializable {
    private static final long serialVersionUID = 1;

    private final String text;
    private final Sentence[] sentences;
    /** Null in plain text. */
    private final @Nullable String prose;
    /** Null in a chunk that was stored without. */
    private final String @Nullable [] headings;

    Chunk(String text, List<Sentence> sentences, @Nullable String prose, List<String> headings) {
        this.prose = prose;
        this.headings = headings.toArray(new String[0]);
        this.text = text;
        this.sentences = sentences.toArray(new Sentence[0]);
    }

    static List<Chunk> allOf(Splitter splitter, String text, int maxSize, int overlap, ToIntFunction<String> size) {
        List<Sentence> all = new ArrayList<>();
        List<MarkedUpSentence> markedUp = new ArrayList<>();
        Chunker<Integer> chunker = new Chunker<>(maxSize, overlap,
                (first, last) -> size.applyAsInt(text.substring(all.get(first).start(), all.get(last).end())),
                i -> markedUp.isEmpty() ? BoundaryKind.BLOCK : markedUp.get(i).before());
        splitter.start().push(text, true, batch -> {
            IntStream.range(0, batch.sentenceCount()).forEach(i -> all.add(Sentence.of(batch, i)));
            markedUp.addAll(Objects.requireNonNullElse(batch.markedUp(), List.of()));
        });
        return chunker.add(IntStream.range(0, all.size()).boxed().toList(), true).stream().map(indexes -> {
            int first = indexes.get(0);
            int last = first + indexes.size() - 1;
            return new Chunk(text.substring(all.get(first).start(), all.get(last).end()), all.subList(first, last + 1),
                    markedUp.isEmpty() ? null : MarkedUpSentence.proseOf(markedUp.subList(first, last + 1)),
                    markedUp.isEmpty() ? List.of() : markedUp.get(last).headings());
        }).toList();
    }

    /** Returns the input from {@link #start} to {@link #end}. */
    public String text() {
        return text;
    }

    /** Returns the {@link Sentence#prose} of its sentences, with a blank line between blocks. */
    public String prose() {
        return prose == null ? text : prose;
    }

    /** Returns the prose of the headings that it stands under, the outermost first; none in plain text. */
    public List<String> headings() {
        return headings == null ? List.of() : List.of(headings);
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
