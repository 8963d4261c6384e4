package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.split.BoundaryKind;
import org.teleia.split.ChunkSizes;
import org.teleia.split.Chunker;
import org.teleia.split.RandomText;

class ChunkCostTest {
    private static final Segmenter ENGLISH = Segmenter.forLanguage("en");

    @ParameterizedTest
    @ValueSource(ints = {0, 50_000})
    void largeChunksAreMeasuredOnlyAFewTimes(int overlap) {
        String text = "It rains. ".repeat(40_000);
        AtomicLong measured = new AtomicLong();
        List<Chunk> chunks = ENGLISH.chunks(text, 250_000, overlap, chunk -> {
            measured.addAndGet(chunk.length());
            return chunk.length();
        });
        assertThat(chunks).map(chunk -> chunk.sentences().size()).containsExactly(25_000, 15_000 + overlap / 10);
        assertThat(measured.get()).isLessThan(30L * text.length());
    }

    @Test
    void aStreamIsMeasuredOnlyAFewTimesForEachBatch() {
        AtomicLong calls = new AtomicLong();
        Chunker<Integer> chunker = new Chunker<>(new ChunkSizes(10_000, 5_000, 0), (first, last) -> {
            calls.incrementAndGet();
            return last - first + 1;
        }, sentence -> BoundaryKind.BLOCK);
        List<List<Integer>> chunks = new ArrayList<>();
        for (int i = 0; i < 40_000; i += 100) {
            chunks.addAll(chunker.add(IntStream.range(i, i + 100).boxed().toList(), false));
        }
        assertThat(chunks).hasSize(6).allMatch(chunk -> chunk.size() == 10_000);
        assertThat(calls.get()).isLessThan(40_000);
    }

    @Test
    void theChunksAreThoseOfAddingOneSentenceAtATime() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            String text = RandomText.of(random, 2000);
            int max = 1 + random.nextInt(600);
            int overlap = random.nextInt(max);
            ToIntFunction<String> size = i % 2 == 0 ? String::length : chunk -> chunk.length() / 7;
            assertThat(ENGLISH.chunks(text, max, overlap, size)).map(Chunk::sentences)
                    .isEqualTo(plainChunks(text, max, overlap, size));
        }
    }

    @Test
    void anErraticSizeStillOverfillsNoChunkAndLosesNoSentence() {
        String text = RandomText.of(new Random(2), 20_000);
        ToIntFunction<String> size = chunk -> chunk.length() + Math.floorMod(chunk.hashCode(), 100);
        List<Chunk> chunks = ENGLISH.chunks(text, 300, 0, size);
        assertThat(chunks).allMatch(chunk -> chunk.sentences().size() == 1 || size.applyAsInt(chunk.text()) <= 300);
        assertThat(chunks).flatMap(Chunk::sentences).isEqualTo(ENGLISH.split(text));
    }

    private static List<List<Sentence>> plainChunks(String text, int max, int overlap, ToIntFunction<String> size) {
        List<Sentence> all = ENGLISH.split(text);
        List<List<Sentence>> chunks = new ArrayList<>();
        int first = 0;
        for (int next = 1; next < all.size(); next++) {
            int end = all.get(next).end();
            if (size.applyAsInt(text.substring(all.get(first).start(), end)) > max) {
                chunks.add(all.subList(first, next));
                do {
                    first++;
                } while (first < next && (overlap == 0
                        || size.applyAsInt(text.substring(all.get(first).start(), all.get(next - 1).end())) > overlap
                        || size.applyAsInt(text.substring(all.get(first).start(), end)) > max));
            }
        }
        chunks.add(all.subList(first, all.size()));
        return chunks;
    }
}
