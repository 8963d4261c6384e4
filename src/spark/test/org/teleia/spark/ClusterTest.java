package org.teleia.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teleia.spark.Fixtures.job;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Learner;
import org.teleia.LineBreaks;
import org.teleia.Segmenter;
import org.teleia.Sentence;

/** With an executor in a JVM of its own. In local mode, a broadcast never passes through the serializer. */
@ParameterizedClass
@ValueSource(strings = {"JavaSerializer", "KryoSerializer"})
@Timeout(300)
class ClusterTest {
    private static final Path SAMPLE = Path.of("corpora/en/sample.txt");
    private static SparkSession spark;
    private static JavaSparkContext context;

    @Parameter
    String serializer;

    @TempDir
    Path folder;

    @BeforeParameterizedClassInvocation
    static void start(String serializer) throws IOException {
        // The worker wants this folder, though the executor's classes all come from the class path below.
        Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
        spark = Fixtures.session("local-cluster[1,2,1024]")
                .config("spark.serializer", "org.apache.spark.serializer." + serializer)
                .config("spark.kryo.registrationRequired", "true")
                .config("spark.kryo.classesToRegister", "org.teleia.Segmenter,org.teleia.Sentence")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC").getOrCreate();
        context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        spark.stop();
    }

    @Test
    void aBroadcastSegmenterKeepsItsRulesAndOptions() throws IOException {
        String text = "Ask Zorb. Lee; he knows. \"Go on. Now.\" A line\nends here. " + "Word ".repeat(20);
        Segmenter english = Segmenter.forLanguage("en");
        Path srx = Files.writeString(folder.resolve("rules.srx"), Fixtures.SRX);
        List<Segmenter> segmenters = List.of(english, english.withAbbreviations(List.of("Zorb")),
                english.withQuotesKept(true), english.withLineBreaks(LineBreaks.EVERY),
                english.withMaxSentenceLength(40),
                english.withRules(srx), Segmenter.loadSrx(srx, "tlh"),
                Segmenter.loadSrx(srx, "tlh").withLineBreaks(LineBreaks.EVERY));
        assertThat(segmenters.stream().map(segmenter -> segmenter.split(text)))
                .as("each differs, so a lost option would show").doesNotHaveDuplicates();
        assertThat(context.getConf().get("spark.serializer")).endsWith(serializer);
        for (Segmenter segmenter : segmenters) {
            Broadcast<Segmenter> shared = context.broadcast(segmenter);
            List<Sentence> sentences = context.parallelize(List.of(text), 1)
                    .flatMap(one -> shared.value().split(one).iterator()).collect();
            assertThat(sentences).isEqualTo(segmenter.split(text));
        }
    }

    @Test
    void theJobLearnsTheRuleFileOfOneMachine() throws IOException {
        Path small = Files.writeString(folder.resolve("small.txt"), "Ask Dr. Lee.\nHe knows.\n");
        assertThat(job("learn", SAMPLE, small, "--lang", "en", "--part-size", 1500, "-o", folder.resolve("many.csv")))
                .isEqualTo(new Fixtures.Run(0, List.of()));
        Learner.forLanguage("en").learn(SAMPLE, small).save(folder.resolve("one.csv"));
        assertThat(folder.resolve("many.csv")).hasSameBinaryContentAs(folder.resolve("one.csv"));
    }

    @Test
    void aDatasetTeachesTheRuleFileOfOneMachine() throws IOException {
        List<String> lines = Files.readAllLines(SAMPLE);
        Dataset<String> sentences = spark.createDataset(context.parallelize(lines, 3).rdd(), Encoders.STRING());
        assertThat(TeleiaSpark.learnRules(sentences, "en"))
                .isEqualTo(Learner.forLanguage("en").learnFromSentences(lines).toCsv());
    }

    @ParameterizedTest
    @ValueSource(strings = {"parquet", "json", "orc"})
    void theJobSplits(String format) {
        spark.createDataset(context.parallelize(List.of("Dr. Lee is in. Knock."), 1).rdd(), Encoders.STRING())
                .toDF("text").write().format(format).save(folder + "/in");
        assertThat(job("split", folder.resolve("in"), "--format", format, "--lang", "en", "-o", folder.resolve("out")))
                .isEqualTo(new Fixtures.Run(0, List.of()));
        assertThat(spark.read().schema("sentences array<struct<text: string>>").format(format).load(folder + "/out")
                .selectExpr("sentences.text").first().getList(0)).containsExactly("Dr. Lee is in.", "Knock.");
    }

    @Test
    void aClassThatSparkItselfFailsToRegisterGetsItsRemedy() throws IOException {
        Path input = Files.writeString(folder.resolve("in.json"), "{\"text\":\"Go.\",\"tags\":[1]}");
        assertThat(job("split", input, "--format", "json", "-o", folder.resolve("out")))
                .isEqualTo(serializer.equals("JavaSerializer") ? new Fixtures.Run(0, List.of())
                        : new Fixtures.Run(2, List.of("teleia: Class is not registered: "
                                + "org.apache.spark.sql.types.ArrayType. Add it to spark.kryo.classesToRegister.")));
    }

    @Test
    void aFaultOnAnExecutorIsOneLine() throws IOException {
        Path corpus = Files.writeString(folder.resolve("c.txt"), "It rains.\r\n".repeat(20_000) + "Café.\r\n",
                StandardCharsets.ISO_8859_1);
        assertThat(job("learn", corpus, "--part-size", 150_000, "-o", folder.resolve("out.csv")))
                .isEqualTo(new Fixtures.Run(1, List.of("teleia: " + corpus
                        + ", line 20001: the line is not valid UTF-8. Save the file as UTF-8.")));
    }
}
