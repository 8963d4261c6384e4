package org.teleia.bench;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.teleia.Learner;

/** One operation learns English from sentences in memory. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class LearnBenchmark {
    @Param({"teleia", "opennlp"})
    public String system = "";

    private List<String> sentences = List.of();

    @Setup
    public void prepare() throws IOException {
        sentences = Texts.sentences("en");
    }

    @Benchmark
    public Object learn() throws IOException {
        return system.equals("teleia") ? Learner.forLanguage("en").learnFromSentences(sentences)
                : Splitters.trainOpenNlp("en", sentences);
    }
}
