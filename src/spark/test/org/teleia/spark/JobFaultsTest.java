package org.teleia.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teleia.spark.Fixtures.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault gives one line with its cause and remedy, and harms no file. */
class JobFaultsTest {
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

    @ParameterizedTest
    @CsvSource({"corpus/a.txt, corpus/a.txt", "corpus, corpus/a.txt", "corpus, link.txt", "link.txt, corpus/a.txt",
        "corpus, corpus/SOURCES.csv", "corpus, SOURCES.csv"})
    void learnWritesOverNothingThatItReads(String corpus, String output) throws IOException {
        Path file = Files.copy(SAMPLE, Files.createDirectory(folder.resolve("corpus")).resolve("a.txt"));
        Files.createSymbolicLink(folder.resolve("link.txt"), file);
        Files.writeString(folder.resolve("SOURCES.csv"), "file,source,licence\n");
        Files.writeString(folder.resolve("corpus/SOURCES.csv"), "file,source,licence\n");
        byte[] before = Files.readAllBytes(folder.resolve(output));
        assertFault(job("learn", "file:" + folder.resolve(corpus), "-o", folder.resolve(output)), 2, "also an input");
        assertThat(folder.resolve(output)).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing/out.csv", ".", "empty.txt/out.csv"})
    void learnChecksItsOutputBeforeItsCorpus(String output) throws IOException {
        Path corpus = Files.writeString(folder.resolve("empty.txt"), "");
        assertFault(job("learn", corpus, "-o", folder.resolve(output)), 1, "cannot write it");
    }

    @Test
    void theRuleFileCannotGoToAnAddress() {
        assertFault(job("learn", SAMPLE, "-o", "file:" + folder.resolve("out.csv")), 1, "the driver's own disk");
    }

    @Test
    void aDoubtfulCorpusGetsTheWarningOfOneMachine() throws IOException {
        Path corpus = Files.writeString(folder.resolve("c.txt"), "It\nrains\n.\n".repeat(100));
        assertFault(job("learn", corpus, "--part-size", 300, "-o", folder.resolve("out.csv")), 0,
                "300 of its 300 sentences are single words");
    }

    @Test
    void anEmptyCorpusIsBadInput() throws IOException {
        Path corpus = Files.writeString(folder.resolve("empty.txt"), "");
        assertFault(job("learn", corpus, "-o", folder.resolve("out.csv")), 1, "the corpus is empty");
        assertThat(folder.resolve("out.csv")).doesNotExist();
    }

    @Test
    void aParagraphIsNamedByItsLine() throws IOException {
        Path corpus = Files.writeString(folder.resolve("c.txt"), "A title.\n\n\n"
                + "They went home. They slept well. They woke early.\n".repeat(200));
        assertFault(job("learn", corpus, "--part-size", 500, "-o", folder.resolve("out.csv")), 1,
                corpus + ", line 4: this looks like an unsplit paragraph");
    }

    @ParameterizedTest
    @CsvSource({"in.json, 2, is also the input", "., 1, it exists already", "in.json/a/b, 1, is no writable folder"})
    void splitChecksItsOutputBeforeItsInput(String output, int status, String message) throws IOException {
        Path input = Files.writeString(folder.resolve("in.json"), "not JSON");
        assertFault(job("split", input, "--format", "json", "-o", folder.resolve(output)), status, message);
        assertThat(input).hasContent("not JSON");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "{\"text\":7}                     | json    | 1 | holds bigint, not strings. Name a string column",
        "{\"text\":[\"A.\"]}              | json    | 1 | holds array<string>, not strings",
        "{\"body\":\"A.\"}                | json    | 1 | no column 'text', only [body]. Name the text column",
        "{\"text\":\"A.\",\"Sentences\":1} | json    | 1 | its column 'Sentences' would be replaced",
        "{\"text\":                       | json    | 1 | cannot read it as json",
        "{\"text\":\"A.\"}                | parquet | 1 | name its format with --format",
        "{\"text\":\"A.\"}                | orc     | 1 | name its format with --format",
        "{\"text\":\"A.\"}                | jsno    | 2 | 'jsno' is unknown"})
    void aFaultyTableIsNamed(String row, String format, int status, String message) throws IOException {
        Path input = Files.writeString(folder.resolve("in.json"), row);
        assertFault(job("split", input, "--format", format, "-o", folder.resolve("out")), status, message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aMissingInputIsNamed() {
        Path missing = folder.resolve("missing");
        assertFault(job("split", missing, "-o", folder.resolve("out")), 1, missing + ": no such file or folder");
        assertFault(job("learn", missing, "-o", folder.resolve("out")), 1, missing + ": no such file or folder");
    }

    @Test
    void aFaultFoundWhileSplittingLeavesNoOutput() throws IOException {
        Path input = folder.resolve("in");
        spark.sql("select 'A.' as text").write().parquet(input.toString());
        Files.writeString(input.resolve("part-99999.parquet"), "This file was cut short.");
        assertFault(job("split", input, "-o", folder.resolve("out")), 1, "part-99999.parquet");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private static void assertFault(Fixtures.Run run, int status, String message) {
        assertThat(run.said()).singleElement().asString().startsWith("teleia: ").contains(message);
        assertThat(run.status()).isEqualTo(status);
    }
}
