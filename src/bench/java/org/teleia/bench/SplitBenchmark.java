package org.teleia.bench;

import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One operation splits a language's whole corpus, on one thread. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class SplitBenchmark {
    @Param({"en", "ru", "zh"})
    public String language = "";

    @Param({"large", "paragraphs", "short"})
    public String size = "";

    @Param({"teleia", "jdk", "icu", "opennlp", "segment", "bare-scan"})
    public String system = "";

    private List<String> texts = List.of();
    private ToIntFunction<String> splitter = String::length;

    @Setup
    public void prepare() throws IOException {
        texts = Texts.of(language, size);
        splitter = Splitters.named(system, language);
    }

    @Benchmark
    public int split() {
        int sentences = 0;
        for (String text : texts) {
            sentences += splitter.applyAsInt(text);
        }
        return sentences;
    }
}
