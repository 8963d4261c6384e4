package org.teleia.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Learner;
import org.teleia.Segmenter;
import org.teleia.Sentence;

class SparkTest {
    private static final Path SAMPLE = Path.of("corpora/en/sample.txt");
    private static SparkSession spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder().master("local[2]").config("spark.ui.enabled", "false")
                .config("spark.driver.host", "127.0.0.1").config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.log.level", "ERROR").config("spark.sql.shuffle.partitions", "2").getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void offsetsCountCodePointsAndNullStaysNull() {
        Dataset<Row> texts = spark.createDataset(Arrays.asList("Meet 🐕 Dr. Lee. Now.", null), Encoders.STRING()).toDF();
        List<Row> rows = texts.select(TeleiaSpark.sentences(Segmenter.forLanguage("en")).apply(texts.col("value")))
                .collectAsList();
        assertThat(rows.get(0).getList(0)).hasToString("[[Meet 🐕 Dr. Lee.,0,15], [Now.,16,20]]");
        assertThat(rows.get(1).isNullAt(0)).isTrue();
    }

    @Test
    void theJobGivesTheSentencesOfOneMachine() throws IOException {
        List<String> paragraphs = List.of(Files.readString(SAMPLE).split("\n\n"));
        spark.createDataset(paragraphs, Encoders.STRING()).toDF("text").write().parquet(folder + "/in");
        assertThat(SparkJob.run("split", "--lang", "en", folder + "/in", "-o", folder + "/out")).isZero();
        List<Row> rows = spark.read().parquet(folder + "/out").selectExpr("text", "sentences.text").collectAsList();
        assertThat(rows).hasSameSizeAs(paragraphs).allSatisfy(row -> assertThat(row.getList(1)).isEqualTo(
                Segmenter.forLanguage("en").split(row.getString(0)).stream().map(Sentence::text).toList()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 130})
    void anyPartitioningGivesTheRuleFileOfOneMachine(int partitions) throws IOException {
        List<String> lines = Files.readAllLines(SAMPLE);
        Learner.forLanguage("en").learnFromSentences(lines).save(folder.resolve("one.csv"));
        Dataset<String> sentences = spark.createDataset(JavaSparkContext
                .fromSparkContext(spark.sparkContext()).parallelize(lines, partitions).rdd(), Encoders.STRING());
        assertThat(TeleiaSpark.learnRules(sentences, "en")).isEqualTo(Files.readString(folder.resolve("one.csv")));
    }

    @ParameterizedTest
    @CsvSource({"corpora/en, 3000", "corpora/el/sample.txt, 1000000", "../shared/corpora/en, 600000",
        "../shared/formats, 100000"})
    void theJobGivesTheRuleFileOfOneMachine(String corpus, String partSize) throws IOException {
        assumeTrue(Files.exists(Path.of(corpus)));
        Learner.forLanguage("en").learn(Path.of(corpus)).save(folder.resolve("one.csv"));
        assertThat(SparkJob.run("learn", corpus, "--lang", "en", "--part-size", partSize, "-o", folder + "/many.csv"))
                .isZero();
        assertThat(folder.resolve("many.csv")).hasSameBinaryContentAs(folder.resolve("one.csv"));
    }

    @Test
    void anEmptyCorpusIsBadInput() throws IOException {
        Files.writeString(folder.resolve("empty.txt"), "");
        assertThat(SparkJob.run("learn", folder + "/empty.txt", "-o", folder + "/out.csv")).isOne();
        assertThat(folder.resolve("out.csv")).doesNotExist();
    }
}
