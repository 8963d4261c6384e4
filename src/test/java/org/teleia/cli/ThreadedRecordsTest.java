package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadedRecordsTest {
    private static final int COUNT = 30_000;
    private static final String TEXT = "Dr. Lée is in. 他来了。 Knock first, and wait for her to call you in.";

    @TempDir
    Path folder;

    private static String records(String ending, IntFunction<String> line) {
        return IntStream.rangeClosed(1, COUNT).mapToObj(line).collect(Collectors.joining(ending, "", ending));
    }

    private static String record(int id) {
        return "{\"id\":" + id + ",\"text\":\"" + TEXT + "\"}";
    }

    /** The run with one thread, after checking that more give the same output, messages and status. */
    private static Run alike(Object... args) {
        List<Run> runs = Stream.of(List.of("--threads", 1), List.of("--threads", 3), List.of())
                .map(threads -> Run.teleia(Stream.of(List.of("split", "--lang", "en"), List.of(args), threads)
                        .flatMap(List::stream).toArray())).toList();
        assertThat(runs.stream().distinct().count()).as(runs.stream().map(Run::err).toList().toString()).isEqualTo(1);
        return runs.get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anErrorNamesItsLineAfterAllThatCameBefore(String ending) throws IOException {
        Path file = Files.writeString(folder.resolve("a.jsonl"), records(ending,
                id -> id == 25_000 ? "{" : record(id)));
        Run run = alike("--field", "text", file);
        assertThat(run.err()).contains("a.jsonl, line 25000: the line is not valid JSON");
        assertThat(run.out().lines().count()).isEqualTo(3 * 24_999);
    }

    @Test
    void faultyRecordsAreSkippedAndCounted() throws IOException {
        byte[] bytes = records("\n", id -> id % 4000 == 0 ? "[1]" : id == 9000 ? "{\"text\":7}"
                : id == 9001 ? "{\"text\":\"#\"}" : id == 17 ? "{}" : record(id)).getBytes(StandardCharsets.UTF_8);
        int invalid = new String(bytes, StandardCharsets.ISO_8859_1).indexOf('#');
        bytes[invalid] = (byte) 0xC0;
        Path file = folder.resolve("a.jsonl.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(bytes);
        }
        Run run = alike("--field", "text", "--per-record", "--skip-faulty", file);
        assertThat(run.lines()).hasSize(COUNT - 9).contains("{\"sentences\":[]}");
        assertThat(run.err()).contains("line 4000:", "line 9000:", "line 9001: the byte 0xC0 at byte offset " + invalid,
                "line 17: the record has no field", "9 faulty records were skipped").doesNotContain("line 16000");
    }

    @Test
    void aTableComesOutAlike() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "id,text\n" + records("\n",
                id -> id + ",\"" + TEXT + "\nSay \"\"go\"\".\"" + (id == 20_000 ? "x" : "")));
        assertThat(alike("--column", "text", file).err()).contains("line 40000: text follows the closing quote");
        assertThat(alike("--column", "text", "--chunk", 500, "--skip-faulty", file).lines()).hasSize(2 * COUNT - 1);
    }

    @Test
    void aFolderOfPagesComesOutAlike() throws IOException {
        for (int i = 0; i < 300; i++) {
            Files.writeString(folder.resolve(i + (i % 7 == 0 ? ".txt" : ".md")), "# Page " + i + "\n\n"
                    + TEXT.repeat(60));
        }
        assertThat(alike("--format", "csv", "--chunk", 900, folder).out()).startsWith("text,").contains("Page 299");
    }

    private void writePages() throws IOException {
        for (int i = 100; i < 400; i++) {
            Files.writeString(folder.resolve(i + ".md"), "# Page " + i + "\n\n" + TEXT.repeat(i % 9 * 40));
        }
    }

    @Test
    void binaryFilesAmongPagesAreNamedInOrder() throws IOException {
        writePages();
        for (String name : List.of("150.md", "270.md", "399.md")) {
            Files.write(folder.resolve(name), new byte[] {1, 0, 0, 2, 3, 0, 0, 0, 4});
        }
        Run run = alike(folder);
        assertThat(run.lines()).filteredOn(line -> line.contains("Page")).hasSize(297).isSorted();
        assertThat(run.err()).containsSubsequence("passed over as not plain text", "150.md", "270.md", "399.md");
    }

    @Test
    void aFolderOfOnlyBinaryFilesIsRefusedEvenIfNamedTwice() throws IOException {
        for (String name : List.of("a.md", "b.md")) {
            Files.write(folder.resolve(name), new byte[] {1, 0, 0, 2, 3, 0, 0, 0, 4});
        }
        assertThat(alike(folder, folder).err()).contains("it is a binary file").doesNotContain("passed over");
    }

    @Test
    void aFaultyPageStopsTheRunAfterThePagesBeforeIt() throws IOException {
        writePages();
        Files.write(folder.resolve("350.md"), new byte[] {'A', (byte) 0xFF, 'b'});
        Run run = alike("--encoding", "UTF-8", folder);
        assertThat(run.err()).contains("350.md", "0xFF");
        assertThat(run.out()).contains("Page 349").doesNotContain("Page 351");
    }

    @Test
    void shortAndLongTextsKeepTheirOrderAndTheHintNamesTheFirstRecords() throws IOException {
        for (int i = 100; i < 400; i++) {
            Files.writeString(folder.resolve(i + ".txt"), i > 300 ? (record(i) + "\n").repeat(200)
                    : "Page " + i + "\n\n" + TEXT.repeat(i == 200 ? 20_000 : i % 9 * 40));
        }
        Run run = alike(folder);
        assertThat(run.out().lines().filter(line -> line.startsWith("Page"))).hasSize(201).isSorted();
        assertThat(run.err()).containsOnlyOnce("hint:").contains("301.txt");
    }

    @Test
    void aLineOverTheLimitIsAFaultLikeAnyOther() throws IOException {
        Path file = Files.writeString(folder.resolve("a.jsonl"), record(1) + "\n" + "x".repeat(25_000_000) + "\n"
                + record(3) + "\n{\n");
        Run run = alike("--field", "text", "--per-record", "--skip-faulty", file);
        assertThat(run.lines()).hasSize(2);
        assertThat(run.err()).contains("line 2: the line is longer than the limit", "line 4:");
    }

    @Test
    void aCodePageThatShowsLateIsStillRead() throws IOException {
        Path file = Files.write(folder.resolve("a.jsonl"), records("\n", id -> "{\"text\":\""
                + (id < 20_000 ? "It rains all day long in the hills." : "Le café est fermé cet été.") + "\"}")
                .getBytes("windows-1252"));
        assertThat(alike("--field", "text", file).lines()).hasSize(COUNT).last().asString().contains("café est fermé");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2"})
    void aSlowPipeGetsEachAnswerAtOnce(String threads) {
        PipedInputStream answers = new PipedInputStream(1 << 16);
        Assertions.assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            PipedOutputStream requests = new PipedOutputStream();
            Console console = new Console(new PipedInputStream(requests), new PipedOutputStream(answers), System.err);
            Thread command = new Thread(() -> Main.run(new String[] {"split", "--field", "text", "--per-record",
                "--threads", threads}, console));
            command.start();
            BufferedReader lines = new BufferedReader(new InputStreamReader(answers, StandardCharsets.UTF_8));
            for (int id = 1; id <= 3; id++) {
                // The line feed that completes a CRLF comes with the next record.
                requests.write(((id > 1 ? "\n" : "") + record(id) + "\r").getBytes(StandardCharsets.UTF_8));
                requests.flush();
                assertThat(lines.readLine()).startsWith("{\"id\":" + id);
            }
            requests.close();
            command.join();
        });
    }

    @Test
    void aRecordGetsItsSentencesAsAnArray() {
        assertThat(Run.withInput("{\"text\":\"Go.\\nNo.\",\"sentences\":1} \n{\"text\":null}\n", "split", "--field",
                "text",
                "--per-record", "--line-numbers").lines()).containsExactly("""
                {"text":"Go.\\nNo.","sentences":1,"_sentences":[{"text":"Go.","start":0,"end":3,"line":1},\
                {"text":"No.","start":4,"end":7,"line":2}]}\s""", "{\"text\":null,\"sentences\":[]}");
        assertThat(Run.withInput("id,text\n1,Go.\n2,\n", "split", "--column", "text", "--per-record").lines())
                .containsExactly("id,text,sentences", "1,Go.,\"[{'text':'Go.','start':0,'end':3}]\"".replace("'",
                "\"\""),
                        "2,,[]");
        assertThat(Run.withInput("Go.", "split", "--per-record").err()).contains("--per-record needs records");
    }

    @Test
    void linesAreNumberedInEveryFormat() {
        String text = "It rains. We\r\nstay.\r\rGo.\n";
        assertThat(Run.withInput(text, "split", "--line-numbers").lines())
                .containsExactly("1\tIt rains.", "1\tWe stay.", "4\tGo.");
        assertThat(Run.withInput(text, "split", "--line-numbers", "--format", "csv").out())
                .contains(",paragraph,line\n")
                .endsWith(",2,4\n");
    }
}
