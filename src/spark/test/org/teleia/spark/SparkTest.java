package org.teleia.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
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
import org.teleia.Markup;
import org.teleia.Segmenter;
import org.teleia.Sentence;

class SparkTest {
    private static final Path SAMPLE = Path.of("corpora/en/sample.txt");
    private static SparkSession spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        spark = Fixtures.session("local[2]").getOrCreate();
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

    private static Dataset<Row> mixed() {
        return spark.sql("select * from values (1, 'Am 3. Mai kam er. Gut.', 'de-AT'), (2, 'Ήρθε; Ναι.', 'el'),"
                + " (3, 'Ask Brgm. Vale. Go.', 'tlh'), (4, 'Go. Now.', null), (5, null, 'en') as t(id, text, lang)");
    }

    @Test
    void eachRowMayHaveItsLanguage() {
        Dataset<Row> table = mixed().where("id != 3");
        assertThat(table.select(TeleiaSpark.sentencesByLanguage(code -> Segmenter.forLanguage(code))
                .apply(table.col("text"), table.col("lang")).getField("text")).collectAsList())
                .map(row -> row.isNullAt(0) ? "" : row.getList(0).toString())
                .containsExactly("[Am 3. Mai kam er., Gut.]", "[Ήρθε;, Ναι.]", "[Go., Now.]", "");
    }

    @Test
    void chunksOverlapAndCarryTheirHeadings() {
        Dataset<Row> table = spark.createDataset(List.of("# 🐕\n\nOne *two*. Go on. Five six."), Encoders.STRING())
                .toDF();
        assertThat(table.select(TeleiaSpark.chunks(Segmenter.forLanguage("en").withMarkup(Markup.MARKDOWN), 22, 8)
                .apply(table.col("value")).as("c")).selectExpr("to_json(c)").first().getString(0)).endsWith("""
                {"text":"Go on. Five six.","start":16,"end":32,"prose":"Go on. Five six.","headings":["🐕"]}]""");
    }

    @Test
    void theJobTakesALanguageColumnAndEveryOption() throws IOException {
        mixed().write().parquet(folder + "/in");
        Path words = Files.writeString(folder.resolve("words.txt"), "Brgm.");
        Fixtures.Run run = Fixtures.job("split", folder + "/in", "-o", folder + "/out", "--lang-column", "lang",
                "--domain", "legal", "--abbreviations", words, "--min-length", 4, "--max-length", 99, "--quotes",
                "keep", "--line-breaks", "every", "--no-unmarked");
        assertThat(run.said()).singleElement().asString().contains("fell back on und", "language in 1 ('tlh')");
        assertThat(spark.read().parquet(folder + "/out").where("id < 5").orderBy("id").selectExpr("sentences.text")
                .collectAsList())
                .map(row -> row.getList(0).toString()).containsExactly("[Am 3. Mai kam er., Gut.]", "[Ήρθε;, Ναι.]",
                "[Ask Brgm. Vale. Go.]", "[Go. Now.]");
        spark.sql("select '<p><b>Go.</b> Now. Stop it.' as text").write().json(folder + "/page");
        assertThat(Fixtures.job("split", folder + "/page", "-o", folder + "/chunks", "--format", "json", "--markup",
                "html", "--strip-markup", "--chunk", 20).status()).isZero();
        assertThat(spark.read().json(folder + "/chunks").selectExpr("chunks.text").first().getList(0))
                .containsExactly("Go. Now.", "Stop it.");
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
        "../shared/formats, 100000", "../shared/documents/fr-legal.jsonl, 100000"})
    void theJobGivesTheRuleFileOfOneMachine(String corpus, String partSize) throws IOException {
        assumeTrue(Files.exists(Path.of(corpus)));
        Learner.forLanguage("en").learn(Path.of(corpus)).save(folder.resolve("one.csv"));
        assertThat(SparkJob.run("learn", corpus, "--lang", "en", "--part-size", partSize, "-o", folder + "/many.csv"))
                .isZero();
        assertThat(folder.resolve("many.csv")).hasSameBinaryContentAs(folder.resolve("one.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b.txt", "news [1].txt", "_first.txt", "100% {x}.txt", "plain.gz", "packed.txt"})
    void aLargeFileMayHaveAnyName(String name) throws IOException {
        Path corpus = folder.resolve(name);
        try (OutputStream file = Files.newOutputStream(corpus);
                OutputStream out = name.startsWith("packed") ? new GZIPOutputStream(file) : file) {
            Files.copy(SAMPLE, out);
        }
        assertThat(SparkJob.run("learn", corpus.toString(), "--lang", "en", "--part-size", "5000", "-o",
                folder + "/many.csv")).isZero();
        assertThat(Files.readString(folder.resolve("many.csv")))
                .isEqualTo(Learner.forLanguage("en").learn(corpus).toCsv());
    }

    @Test
    void rulesLearnedForALanguageWithoutShippedOnesServeUnderItsCode() throws IOException {
        assertThat(SparkJob.run("learn", SAMPLE.toString(), "--lang", "tlh", "-o", folder + "/tlh.csv")).isZero();
        Files.writeString(folder.resolve("in.json"), "{\"text\":\"It costs 3.50 now. Pay up.\"}");
        assertThat(SparkJob.run("split", folder + "/in.json", "--format", "json", "--lang", "tlh", "--rules",
                folder + "/tlh.csv", "-o", folder + "/out")).isZero();
        assertThat(spark.read().json(folder + "/out").selectExpr("sentences.text").first().getList(0))
                .containsExactly("It costs 3.50 now.", "Pay up.");
    }

    @Test
    void whatAFolderOfLanguagesSharesIsWhatOneMachineLearns() throws IOException {
        Path all = Files.createDirectory(folder.resolve("all"));
        Files.copy(SAMPLE, all.resolve("en.txt"));
        Files.copy(Path.of("corpora/el/sample.txt"), all.resolve("el.txt"));
        assertThat(SparkJob.run("learn", all.toString(), "--part-size", "3000", "-o", folder + "/many.csv")).isZero();
        assertThat(Files.readString(folder.resolve("many.csv"))).contains("your own: 'shared'")
                .isEqualTo(Learner.forLanguage("").learn(all).toCsv());
    }

    @Test
    void rulesForSpacesAreThoseOfOneMachine() throws IOException {
        Path corpus = Files.writeString(folder.resolve("chat.txt"), Files.readString(SAMPLE).replace(".\n", "\n"));
        assertThat(SparkJob.run("learn", corpus.toString(), "--unmarked", "--part-size", "3000", "-o",
                folder + "/many.csv")).isZero();
        assertThat(Files.readString(folder.resolve("many.csv"))).contains("space,insert")
                .isEqualTo(Learner.forLanguage("").unmarked().learn(corpus).toCsv());
    }

    @Test
    void theJobTakesMarkupAndADomain() throws IOException {
        Files.writeString(folder.resolve("in.json"), "{\"text\":\"<h1>Facts</h1>See Vale Mut. Ins. Co. v. Lee.\"}");
        assertThat(SparkJob.run("split", folder + "/in.json", "--format", "json", "--lang", "en", "--domain", "legal",
                "--markup", "html", "-o", folder + "/out")).isZero();
        assertThat(spark.read().json(folder + "/out").selectExpr("sentences.text").first().getList(0))
                .containsExactly("<h1>Facts</h1>", "See Vale Mut. Ins. Co. v. Lee.");
    }

    @Test
    void withSrxRulesTheLanguageIsTheCodeToLookUp() throws IOException {
        Path srx = Files.writeString(folder.resolve("rules.srx"), Fixtures.SRX);
        Files.writeString(folder.resolve("in.json"), "{\"a.`b\":\"One; two. Three\"}");
        for (String language : List.of("en", "tlh")) {
            assertThat(SparkJob.run("split", folder + "/in.json", "--format", "json", "--column", "a.`b", "--lang",
                    language, "--rules", srx.toString(), "-o", folder + "/" + language)).isZero();
            assertThat(spark.read().json(folder + "/" + language).selectExpr("sentences.text").first().getList(0))
                    .containsExactly("One;", "two. Three");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"7 | Integer values. Choose another, or use column.cast",
        "x'41' | bytes. Decode them", "array('A.') | arrays or maps. Give each", "struct('A.') | structs. Choose"})
    void aColumnThatIsNoStringGetsItsRemedy(String value, String remedy) {
        Dataset<Row> table = spark.range(1).selectExpr(value + " as cell");
        assertThatThrownBy(() -> table.select(TeleiaSpark.sentences(Segmenter.forLanguage("en"))
                .apply(table.col("cell"))).collectAsList()).rootCause().isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("needs a string column, but this one holds " + remedy);
    }

    @Test
    void noSentencesTeachNothing() {
        assertThatThrownBy(() -> TeleiaSpark.learnRules(spark.emptyDataset(Encoders.STRING()), "en"))
                .isInstanceOf(IOException.class).hasMessageContaining("the corpus is empty");
    }
}
