package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Segmenter;
import org.teleia.split.RandomText;

class SplitCommandTest {
    @TempDir
    Path folder;

    private static Run split(String input, String options) {
        return Run.withInput(input, (Object[]) ("split " + options).split(" "));
    }

    @Test
    void linesHoldOneSentenceEachInAnyScript() {
        assertThat(split("Dr. Lée\r\nis\u2028in 🐕. 好。Да.", "").out()).isEqualTo("Dr. Lée is in 🐕.\n好。\nДа.\n");
    }

    @Test
    void linesAreTheSentencesOfTheApi() {
        String text = RandomText.of(new Random(1), 300_000);
        StringBuilder expected = new StringBuilder();
        Segmenter.forLanguage("en").split(text)
                .forEach(s -> expected.append(s.text().replaceAll("\\R", " ")).append('\n'));
        assertThat(split(text, "--lang en").out()).isEqualTo(expected.toString());
    }

    @Test
    void jsonlHasExactTextPlaceAndParagraph() {
        assertThat(split("\nHi 🐕\u2028\"x\". Two.\r\n\r\nThree", "--format jsonl").lines()).containsExactly(
                "{\"text\":\"Hi 🐕\\u2028\\\"x\\\".\",\"start\":1,\"end\":10,\"file\":\"-\",\"paragraph\":1}",
                "{\"text\":\"Two.\",\"start\":11,\"end\":15,\"file\":\"-\",\"paragraph\":1}",
                "{\"text\":\"Three\",\"start\":19,\"end\":24,\"file\":\"-\",\"paragraph\":2}");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, code-points, 5, 8", "UTF-8, utf-16, 6, 9", "UTF-8, bytes, 12, 15", "UTF-16LE, bytes, 14, 20",
        "UTF-32BE, bytes, 24, 36"})
    void offsetsInEachUnit(Charset charset, String unit, int start, int end) {
        assertThat(Run.withInput("\ufeffé 🐕! Go.".getBytes(charset), "split", "--format", "csv", "--offsets", unit)
                .lines())
                .last().isEqualTo("Go.," + start + "," + end + ",-,1");
    }

    @Test
    void csvKeepsFormulasAsText() {
        assertThat(split("=1+1, \"so\".\n\n- Yes", "--format csv").out())
                .isEqualTo("text,start,end,file,paragraph\n\"'=1+1, \"\"so\"\".\",0,11,-,1\n'- Yes,13,18,-,2\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--format=lines", "--format=jsonl", "--chunk=300", "--quotes=keep", "--max-length=40"})
    void threadsChangeNothing(String option) throws IOException {
        List<Object> args = new ArrayList<>(List.of("split", "--lang", "en", option));
        for (int i = 0; i < 4; i++) {
            args.add(Files.writeString(folder.resolve(i + ".txt"), "x" + RandomText.of(new Random(i), i * 150_000)));
        }
        List<String> single = Run.teleia(args.toArray()).lines();
        args.add("--threads=3");
        assertThat(single).hasSizeGreaterThan(1000);
        assertThat(Run.teleia(args.toArray()).lines().equals(single)).isTrue();
    }

    @Test
    void chunksKeepTheTextBetweenSentences() {
        assertThat(split("One two.  Three four. Five.", "--chunk 22 --overlap 11 --format csv").lines())
                .endsWith("One two.  Three four.,0,21,-,1", "Three four. Five.,10,27,-,1");
    }

    @Test
    void aCutWarnsOnceAndLosesNothing() {
        Run run = split("ab cd ef gh ij", "--max-length 5");
        assertThat(run.lines()).containsExactly("ab cd", "ef gh", "ij");
        assertThat(run.err()).hasLineCount(1).contains("longer than 5 characters", "--max-length");
    }

    @Test
    void rulesAloneStandAloneAndWithALanguageLieOverIt() throws IOException {
        Path rules = Files.writeString(folder.resolve("r.csv"), "mark,action,when\nperiod,remove,word=Brgm\n");
        Path words = Files.write(folder.resolve("w.txt"), "Sür.\r\n".getBytes("UTF-16"));
        String text = "Dr. Lee met Brgm. Vale at Sür. Oss.";
        assertThat(split(text, "--rules " + rules).lines())
                .containsExactly("Dr.", "Lee met Brgm. Vale at Sür.", "Oss.");
        assertThat(split(text, "--lang en --rules " + rules + " --abbreviations " + words).lines())
                .containsExactly(text);
    }

    @Test
    void aJsonRecordKeepsEverythingElse() {
        String rest = ", \"tags\":{\"body\":[]}, \"sentence_end\":0}";
        String added = ",\"sentence_number\":%d,\"sentence_start\":%d,\"_sentence_end\":%d";
        String input = "{\"id\": 1.10, \"body\": \"One \\ud800. Two\\n2.\"" + rest + "\n\n{\"body\":null}\n";
        assertThat(split(input, "--field body").lines()).containsExactly(
                "{\"id\": 1.10, \"body\": \"One \\ud800.\"" + added.formatted(1, 0, 6) + rest,
                "{\"id\": 1.10, \"body\": \"Two\\n2.\"" + added.formatted(2, 7, 13) + rest,
                "{\"body\":null}");
    }

    @Test
    void aCsvRowKeepsItsOtherCells() {
        assertThat(split("id;Body;n\r\n-5;\"One;\r\n1. Two. - Three\"; x \r\n6;;\r\n", "--column body").out())
                .isEqualTo("""
                id;Body;n;sentence_number;sentence_start;sentence_end
                -5;"One;"; x ;1;0;4
                -5;1. Two.; x ;2;6;13
                -5;'- Three; x ;3;14;21
                6;;;;;
                """);
    }

    @ParameterizedTest
    @CsvSource({"--lang x, 2, No rules are shipped for 'x'", "--format xml, 2, none of lines",
            "--threads 0, 2, threads must be from 1",
        "--overlap 3, 2, --chunk", "--encoding nope, 2, no known encoding", "--lang en --lang de, 2, only once",
        "missing.txt, 1, missing.txt: cannot read it: no such file",
        "--rules README.md, 1, 'README.md, line 1: this is no rule file'"})
    void mistakesGetAMessageAndTheirStatus(String options, int status, String message) {
        Run run = split("One.", options);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"split", "split a - b", "split a -o b", "split --output - a",
            "split --lang en --rules a --rules b c --abbreviations d --format jsonl"})
    void theQuickParserAgreesWithTheGrammar(String line) {
        String[] args = line.split(" ");
        assertThat(QuickSplit.parse(args)).usingRecursiveComparison()
                .isEqualTo(Commands.grammar().parseArgs(args).subcommand().commandSpec().userObject());
    }

    @Test
    void theQuickReadingKnowsEveryOptionAndLeavesMistakes() {
        String[] args = ("split a --lang=en --domain legal --no-unmarked --rules r --abbreviations w --output o"
                + " --encoding"
                + " UTF-16 --format CSV --offsets utf-16 --line-breaks every --markup html --strip-markup --quotes"
                + " keep --field f"
                + " --column 2 --chunk 9 --overlap 3 --max-length 50 --min-length=4 --threads 2").split(" ");
        assertThat(QuickSplit.parse(args)).usingRecursiveComparison()
                .isEqualTo(Commands.grammar().parseArgs(args).subcommand().commandSpec().userObject());
        for (String faulty : List.of("--chunk x", "--chunk", "--lang a --lang b", "--unmarked --no-unmarked", "--help",
                "--format pdf", "--encoding none", "--lang --strip-markup")) {
            assertThat(QuickSplit.parse(("split " + faulty).split(" "))).as(faulty).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 1, 0, ''", "Broken pipe, 2, 0, ''", "No space left on device, 2, 1, No space left"})
    void onlyAClosedPipeEndsQuietly(String failure, String threads, int status, String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(failure);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream("Go on. ".repeat(500_000).getBytes()), failing,
                new PrintStream(err));
        assertThat(Main.run(new String[] {"split", "--threads", threads}, console)).isEqualTo(status);
        assertThat(err.toString()).contains(message).hasLineCount(status);
    }
}
