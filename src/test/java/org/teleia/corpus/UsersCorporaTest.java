package org.teleia.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Effort;
import org.teleia.Learner;
import org.teleia.ReadOptions;
import org.teleia.SharedData;
import org.teleia.cli.Run;
import org.teleia.io.Folders;
import org.teleia.io.Inputs;

/** An ordinary corpus is read rightly, or a message names the cause. */
class UsersCorporaTest {
    private static final List<String> SENTENCES = List.of("It rains, 🎂 or not.", "We stay in.", "2 go out.");

    @TempDir
    Path folder;

    private List<String> read(String name, String content, String column) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content);
        return MemoryCorpus.read(new Corpus(List.of(file), new Inputs(null, note -> { }, System.in), null, column))
                .entries().stream().map(MemoryCorpus.Entry::text).toList();
    }

    private static List<String> sample() throws IOException {
        return Files.readAllLines(Path.of("corpora/en/sample.txt")).stream().filter(line -> !line.isBlank()).toList();
    }

    /** A slash stands for a line break, and A, B and C for the sentences. */
    @ParameterizedTest
    @ValueSource(strings = {"1. A/2. B/3. C", "7) A/3) B/9) C", "(1) A//(2) B/(3) C", "[1] A/[2] B/[3] C",
            "1 A/2 B/3 C",
        "001: A/002: B/003: C", "     1\tA/     2\tB/     3\tC", "1.1. A/1.2. B/2.1. C", "• A/• B/• C",
        "▪ A/  ◦ B/* C", "999. A/1000. B/1001. C",
        "{\"text\":\"A\"}/{\"text\":\"B\",\"x\":NaN}/{\"text\":null}/{\"y\":[{\"text\":\"n\"}],\"text\":\"C\"}",
        "# export/{\"text\":\"A\",}/{\"text\":\"B\"}/{\"text\":\"C\"}",
        "[\"A\",/ \"B\", \"C\"]", "[/{\"Sentence\": \"A\"},/{\"Sentence\": \"B\"}, {\"Sentence\": \"C\"}/]",
        "{\"text\":\"A B\",\"sentences\":[\"A\",\"B\"]}/{\"sentences\":[{\"text\":\"C\"}]}", "[\"A\",\"B\"]/[\"C\"]",
        "{\"tags\":[\"x\"],\"data\":[{\"text\":\"A\"},{\"text\":\"B\"},{\"text\":\"C\"}]}",
        "{\"text\":\"A B C\",\"sentences\":[[0,19],[20,31],[32,41]]}",
        "\"row/id\",text/1,\"A\"/2,B/3,C", "row id,text,\"a/b\"/1,\"A\",/2,B,/3,C,",
        "\"a/text,b\",text/1,\"A\"/2,B/3,C"})
    void theSentencesAreFound(String form) throws IOException {
        String content = form.replace('/', '\n').replace("A", SENTENCES.get(0)).replace("B", SENTENCES.get(1))
                .replace("C", SENTENCES.get(2));
        assertThat(read(form.contains(",b") ? "c.csv" : "c", content, null)).isEqualTo(SENTENCES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12 men left./40 stayed./7 slept.", "- Who?/- Me./- Go.",
            "A. Lee is in./B. Ott left./C. Fox won.",
        "[\"So\"] he said./Then he left.",
        "1. Tea./Milk is next./2. Milk./Then go.", "{curly} words./More."})
    void linesThatOnlyLookSoStayWhole(String form) throws IOException {
        assertThat(read("c", form.replace('/', '\n'), null)).containsExactly(form.split("/"));
    }

    @Test
    void aJsonFieldCanBeNamedAndFaultsAreToo() throws IOException {
        String records = "{\"a\":{\"body\":\"Go.\"}}\n";
        assertThat(read("c", records, "a.body")).containsExactly("Go.");
        assertThatIOException().isThrownBy(() -> read("c", records, null)).withMessageContaining("'a', 'body'");
        assertThatIOException().isThrownBy(() -> read("c", "{\"text\":\"Go.\"}\n{\"text\":", null))
                .withMessageContaining("line 2: this is not valid JSON");
        assertThatIOException().isThrownBy(() -> read("c", "{\"text\":\"Go.\",\"sentences\":[[0,4]]}", null))
                .withMessageContaining("line 1: the offsets [0, 4]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[0.0, 3.0], [4e0, 0.8e1]", "['0', '3'], ['4.0', 8]",
        "{'start': '0', 'end': 3.0}, {'start': 4, 'end': '8'}"})
    void offsetsAreWholeNumbersHoweverTheyAreWritten(String offsets) throws IOException {
        assertThat(read("c", "{'text':'Go. Now.','sentences':[%s]}".formatted(offsets).replace('\'', '"'), null))
                .containsExactly("Go.", "Now.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[0, 2.5]", "[0, NaN]", "[0, 'end']", "[null, null]", "0, 3", "[0, 3, 4]", "[0, 3], null",
        "{'from': 0, 'to': 3}", "{'start': 0}", "['0', '2.5']", "['0', 'end']", "'0', '3'", "'0-3', '4-8'"})
    void anyOtherOffsetsAreRefusedWithTheirLine(String offsets) {
        String records = "{'text':'So.','sentences':[[0,3]]}\n{'text':'Go. Now.','sentences':[%s]}".formatted(offsets);
        assertThatIOException().isThrownBy(() -> read("c", records.replace('\'', '"'), null))
                .withMessageContaining("line 2: the ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'[[0, 3], [4, 8]]'", "{'start': [0, 4], 'end': [3, 8]}"})
    void offsetsThatAreNoArrayAreRefusedWithTheirLine(String offsets) {
        String records = "{'text':'So.','sentences':[[0,3]]}\n{'text':'Go. Now.','sentences':%s}".formatted(offsets);
        assertThatIOException().isThrownBy(() -> read("c", records.replace('\'', '"'), null))
                .withMessageContaining("line 2: the ");
    }

    @Test
    void figuresThatStandInTheTextAreSentences() throws IOException {
        assertThat(read("c", "{'text':'1. 2.','sentences':['1.','2.']}".replace('\'', '"'), null))
                .containsExactly("1.", "2.");
    }

    @Test
    void conllUTakesItsColumnsAndItsSpacesByTheirWholeNames() throws IOException {
        assertThat(read("c", "# global.columns = FORM UPOS MISC\n#1\tX\tCorrectSpaceAfter=No\n"
                + "won\tVERB\tA=B|SpaceAfter=No\n.\tPUNCT\t_\n", null)).containsExactly("#1 won.");
        assertThat(read("c", "1\tGo\t_\t_\t_\t_\t_\t_\t_\tCorrectSpaceAfter=No\n2\t!" + "\t_".repeat(8), null))
                .containsExactly("Go !");
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 72, 120})
    void wrappedProseIsRefused(int width) throws IOException {
        String wrapped = String.join(" ", sample()).replaceAll("(.{1," + width + "})(?: |$)", "$1\n");
        assertThatIOException().isThrownBy(() -> read("c", wrapped, null)).withMessageContaining("wrapped at about")
                .withMessageContaining("--raw");
    }

    @Test
    @Tag(Effort.SLOW)
    void noStretchOfARealCorpusPassesForWrappedOrLabelled() throws IOException {
        for (Path file : Folders.files(List.of(SharedData.path("corpora")))) {
            List<String> lines = Files.readAllLines(file);
            for (int start = 0; start + 100 <= lines.size(); start += 100) {
                List<String> stretch = lines.subList(start, start + 100);
                assertThatCode(() -> WrappedProseCheck.check(file.toString(), stretch)).as("%d", start)
                        .doesNotThrowAnyException();
                assertThat(LabelledLines.recognise(stretch)).as("%s %d", file, start).isNull();
            }
        }
    }

    @Test
    void implausibleCountsAreDoubted() throws IOException {
        List<String> sample = sample();
        assertThat(warnings(sample)).isEmpty();
        assertThat(warnings(sample.stream().map(line -> "doc" + line.length() + ". " + line).toList()))
                .contains("start with a number or a code");
        assertThat(warnings(List.of(String.join(" ", sample).split(" ")))).contains("single words");
        assertThat(warnings(IntStream.range(0, sample.size()).mapToObj(i -> sample.get(i) + (i % 4 == 0 ? "" : " ok"))
                .toList())).contains("sentences end in a mark");
        assertThat(warnings(IntStream.range(0, 60).mapToObj(i -> i % 3 == 0 ? "We waited. It came." : "It came.")
                .toList())).contains("seem to hold 20 more");
        assertThat(warnings(Collections.nCopies(40, "See a.b.c.d now."))).contains("marks end a sentence");
    }

    private static String warnings(List<String> sentences) throws IOException {
        StringBuilder heard = new StringBuilder();
        Learner.forLanguage("xx").reading(ReadOptions.defaults().withWarnings(heard::append))
                .learnFromSentences(sentences);
        return heard.toString();
    }

    @Test
    void aLineThatEndsInASpacedQuoteIsScoredAndTheRestAreAccountedFor() throws IOException {
        Path corpus = Files.writeString(folder.resolve("c"), "She left. \"\nHe stayed.\nNews\nDear Ann,\nGo now.\n");
        Run run = Run.teleia("evaluate", "--lang", "en", corpus);
        assertThat(run.out()).containsPattern("Sentences +3\n");
        assertThat(run.err()).contains("2 of the 5 lines", "1 in ',', 1 in a word");
    }
}
