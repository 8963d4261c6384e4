package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teleia.MadeUpText;
import org.teleia.Segmenter;

class TeachCommandTest {
    private static final MadeUpText TEXT = MadeUpText.of(400);

    @TempDir
    Path folder;
    private Path raw;
    private Path rules;

    @BeforeEach
    void writeTheText() throws IOException {
        raw = Files.writeString(folder.resolve("raw.txt"), TEXT.text());
        rules = folder.resolve("xx.csv");
    }

    static Process start(Object... args) throws IOException {
        return new ProcessBuilder(Stream.concat(Stream.of(Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                System.getProperty("java.class.path"), Main.class.getName(), "teach"), Stream.of(args))
                .map(Object::toString).toList()).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }

    private static String answerTo(String question) {
        int offset = Integer.parseInt(question.replaceFirst(".*\"offset\":(\\d+),.*", "$1"));
        return TEXT.ends().contains(TEXT.text().offsetByCodePoints(0, offset)) ? "y\n" : "n\n";
    }

    @Test
    void aProgramAnswersByCodePointsAndAKillLosesNothing() throws IOException, InterruptedException {
        Process first = start(raw, "--lang", "xx", "-o", rules, "--jsonl");
        BufferedReader questions = first.inputReader(StandardCharsets.UTF_8);
        first.outputWriter().append(answerTo(questions.readLine())).flush();
        String open = questions.readLine();
        first.destroyForcibly().waitFor();
        assertThat(folder.resolve("xx.answers.jsonl")).exists();

        Process second = start(raw, "--lang", "xx", "-o", rules, "--jsonl");
        questions = second.inputReader(StandardCharsets.UTF_8);
        String question = questions.readLine();
        assertThat(question).isEqualTo(open).startsWith("{\"file\":\"");
        for (; question != null; question = questions.readLine()) {
            second.outputWriter().append(answerTo(question)).flush();
        }
        assertThat(second.waitFor()).isZero();
        assertThat(TEXT.endsBy(Segmenter.load(rules))).isEqualTo(TEXT.ends());
    }

    @Test
    void undoAndAFaultyReplyAskAgainAndASkipAsksAnother() {
        Run run = Run.withInput("\ufeffNo\r\nu\nperhaps\n\ns\nq\ny\n", "teach", raw, "-o", rules, "--jsonl");
        List<String> asked = run.lines();
        assertThat(asked).hasSize(5);
        assertThat(asked.subList(2, 4)).containsOnly(asked.get(0));
        assertThat(asked.get(4)).isNotEqualTo(asked.get(0));
        assertThat(run.err()).contains("'perhaps' is no answer", "from 0 answers");
        assertThat(rules).exists();
    }

    @Test
    void theTerminalSaysWhatWasTakenBackAndWhenToQuit() throws IOException {
        Files.writeString(raw, "We saw the Brgm. Vale there. It was late. We left.");
        assertThat(Run.withInput("u\nn\nu\nq\n", "teach", raw, "-o", rules).err()).containsSubsequence(
                "0 answered, 1 place in doubt.", "no answer to take back", "0 places in doubt. It is time to quit",
                "Took back: no at We saw the Brgm.‖ Vale", "1 place in doubt");
    }

    @Test
    void theTextCannotSteerATerminal() throws IOException {
        Files.writeString(raw, TEXT.text().replace(" vel ", " \u009b2Jvel "));
        Run run = Run.withInput("n\n", "teach", raw, "-o", rules);
        assertThat(run.lines()).isEmpty();
        assertThat(run.err()).contains("0 answered", "1 answered", ".‖ ", "2Jvel").doesNotContain("\u009b");
    }

    @Test
    void nothingIsWrittenOverOrIntoTheText() throws IOException {
        Path answers = folder.resolve("a.jsonl");
        for (List<Object> args : List.<List<Object>>of(List.of(raw, "-o", raw), List.of(folder, "-o", rules),
                List.of(raw, "-o", rules, "--answers", raw), List.of(raw, "-o", answers, "--answers", answers),
                List.of("-", "-o", rules), List.of(raw, "-o", "-"), List.of(raw, "-o", rules, "--web", "--jsonl"))) {
            assertThat(Run.teleia(Stream.concat(Stream.of("teach"), args.stream()).toArray()).status()).as("%s", args)
                    .isEqualTo(2);
        }
        assertThat(Files.readString(raw)).isEqualTo(TEXT.text());
        assertThat(folder.toFile().list()).containsExactly("raw.txt");
        Files.writeString(raw, "no marks at all");
        assertThat(Run.teleia("teach", raw, "-o", rules).err()).contains("raw.txt", "no place to ask about");
    }
}
