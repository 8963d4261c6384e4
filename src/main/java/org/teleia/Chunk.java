package org.teleia;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.teleia.split.BoundaryKind;
import org.teleia.split.ChunkSizes;
import org.teleia.split.Chunker;
import org.teleia.split.MarkedUpSentence;
import org.teleia.split.SectionChunks;
import org.teleia.split.SplitRun;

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

    /** The size measures the chunks' prose, or else their source. */
    static List<Chunk> allOf(SplitRun run, String text, ChunkSizes sizes, ToIntFunction<String> size, boolean ofProse) {
        List<Sentence> all = new ArrayList<>();
        List<MarkedUpSentence> markedUp = new ArrayList<>();
        run.push(text, true, batch -> {
            IntStream.range(0, batch.sentenceCount()).forEach(i -> all.add(Sentence.of(batch, i)));
            markedUp.addAll(Objects.requireNonNullElse(batch.markedUp(), List.of()));
        });
        if (markedUp.isEmpty()) {
            return new Chunker<Sentence>(sizes, (first, last) -> size.applyAsInt(between(text, first, last)),
                    sentence -> BoundaryKind.BLOCK).add(all, true).stream().map(own ->
                    new Chunk(between(text, own.get(0), own.get(own.size() - 1)), own, null, List.of())).toList();
        }
        List<Sentence> kept = all.stream().filter(each -> !ofProse || !each.prose().isEmpty()).toList();
        List<MarkedUpSentence> marked = ofProse ? MarkedUpSentence.withProse(markedUp) : markedUp;
        return SectionChunks.of(marked, !ofProse, sizes, (first, last) -> size.applyAsInt(ofProse
                ? MarkedUpSentence.proseOf(marked.subList(first, last + 1))
                : between(text, kept.get(first), kept.get(last)))).stream()
                .map(range -> new Chunk(between(text, kept.get(range.first()), kept.get(range.last())),
                        kept.subList(range.first(), range.last() + 1),
                        MarkedUpSentence.proseOf(marked.subList(range.first(), range.last() + 1)), range.headings()))
                .toList();
    }

    private static String between(String text, Sentence first, Sentence last) {
        return text.substring(first.start(), last.end());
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
