package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Explanation;
import org.teleia.Segmenter;

/** Learning from whole documents, domains, and sentences without a mark. */
class DocumentsTest {
    private static final String HEADED = "Opening hours\nThe mill opens at nine on all days but Monday.";

    @TempDir
    Path folder;

    /** In the text, ⟦ and ⟧ stand around each sentence. */
    private static String document(String marked) {
        List<Integer> offsets = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        marked.codePoints().forEach(c -> {
            if (c == '⟦' || c == '⟧') {
                offsets.add(text.codePointCount(0, text.length()));
            } else {
                text.appendCodePoint(c);
            }
        });
        return "{\"text\":\"" + text.toString().replace("\n", "\\n") + "\",\"sentences\":"
                + IntStream.range(0, offsets.size() / 2).mapToObj(i -> offsets.subList(2 * i, 2 * i + 2)).toList()
                + "}\n";
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> split(String text, Object... options) {
        return Run.withInput(text, Stream.concat(Stream.of("split"), Stream.of(options)).toArray()).lines();
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-pass", "tbl"})
    void documentsOverruleTheRulesForLinesAndLabels(String method) throws IOException {
        Path corpus = file("c.jsonl",
                document("⟦😀 It rains.⟧ ⟦we stay in the house⟧\n⟦then we go out.⟧\n⟦(a)⟧ ⟦It is wet.⟧")
                .repeat(30));
        Path rules = folder.resolve("rules.csv");
        assertThat(Run.teleia("learn", corpus, "--method", method, "-o", rules).err()).contains("line", "overruled");
        assertThat(rules).content().contains(",format-version,3");
        assertThat(split("they sat on the wall\nand they went home.\n(b) So it goes.", "--rules", rules))
                .containsExactly("they sat on the wall", "and they went home.", "(b)", "So it goes.");
        assertThat(Run.teleia("evaluate", "--rules", rules, corpus).out()).containsPattern("F1 +100.00");
        assertThat(Run.teleia("check", rules).out()).doesNotContain("never fire", "unknown");
    }

    @Test
    void unlabelledTextTeachesNothingAndIsNotScored() throws IOException {
        Path corpus = file("c.jsonl", document("⟦It rains.⟧ Skip this. And this. Too. ⟦We stay.⟧ ⟦Good.⟧").repeat(30));
        assertThat(Run.teleia("learn", corpus, "--base", "none", "-o", "-").out()).doesNotContain("period,remove");
        assertThat(Run.teleia("evaluate", "--lang", "en", corpus).out()).containsPattern("Candidates +60\n")
                .containsPattern("F1 +100.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {"[[0,3],[2,6]]#overlap", "[[3,1]]#reversed", "[[0,8]]#outside",
            "[[-1,2]]#outside",
        "[[0,1,2]]#not two"})
    void faultyOffsetsAreNamedWithTheirLine(String spans, String fault) throws IOException {
        Path corpus = file("c.jsonl", document("⟦Go.⟧") + "{\"text\":\"Go. Now\",\"sentences\":" + spans + "}\n");
        Run run = Run.teleia("learn", corpus, "-o", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("c.jsonl, line 2", fault);
    }

    @Test
    void compareGivesRivalsTheBlankLines() throws IOException {
        Path corpus = file("c.jsonl", document("⟦Hours⟧\n\n⟦It opens at nine.⟧ ⟦It shuts at five.⟧").repeat(20));
        assertThat(Run.teleia("compare", "--folds", "2", corpus, "--systems", "one-pass,bondec-rules", "--format",
                "csv")
                .lines()).filteredOn(row -> row.contains("100.00,100.00,100.00")).hasSize(2);
    }

    @Test
    void aChoiceOfLineBreaksAndAFileWithoutRulesForLinesKeepTheirMeaning() throws IOException {
        assertThat(split(HEADED, "--lang", "yo")).hasSize(2);
        assertThat(split(HEADED, "--line-breaks", "blank")).hasSize(1);
        assertThat(split("a\n\nb\n- c", "--line-breaks", "none")).hasSize(1);
        assertThat(split("so\nit\ngoes", "--line-breaks", "every")).hasSize(3);
        assertThat(split(HEADED + "\n\nso\n- on", "--rules", "src/test/resources/formats/version-1.csv")).hasSize(3);
    }

    @Test
    void explainGivesARowThatReversesALineBreak() throws IOException {
        Explanation heading = Segmenter.forLanguage("en").explain(HEADED).get(0);
        assertThat(heading.toString()).contains("line: ", "line.fill=short");
        Path patch = file("patch.csv", "mark,action,when\n" + heading.reversal().orElseThrow());
        assertThat(split(HEADED, "--lang", "en", "--rules", patch)).hasSize(1);
    }

    @Test
    void aDomainNeedsShippedRulesThatHaveIt() {
        assertThat(Run.teleia("split", "--lang", "ru", "--domain", "legal").err())
                .contains("legal for de, en, es, fr, it; science for en");
        assertThat(Run.teleia("split", "--domain", "legal").status()).isEqualTo(2);
        assertThat(Segmenter.forLanguage("en-GB").withDomain("legal").withDomain("science").toCsv())
                .contains("science word list").doesNotContain("legal word list");
    }

    @Test
    void theSpaceIsAMarkOnRequestAndForThai() throws IOException {
        String chat = "see you tomorrow Thanks for the jam";
        assertThat(split(chat, "--lang", "en")).hasSize(1);
        assertThat(split(chat, "--lang", "en", "--unmarked")).hasSize(2);
        assertThat(Segmenter.forLanguage("en").withUnmarked(true).withUnmarked(false).split(chat)).hasSize(1);
        assertThat(split("ขอบคุณครับ แล้วพบกันใหม่", "--lang", "th")).hasSize(2);
        assertThat(split("ขอบคุณครับ แล้วพบกันใหม่", "--lang", "th", "--no-unmarked")).hasSize(1);
    }

    @Test
    void rulesForSpacesAreLearnedAndScoredOnAllSentences() throws IOException {
        Path corpus = file("chat.txt", "we go now lah\nit is late lah\nthe bus is here lah\n".repeat(20));
        assertThat(Run.teleia("learn", corpus, "-o", "-").err()).contains("--unmarked");
        Path rules = folder.resolve("rules.csv");
        Run.teleia("learn", corpus, "--unmarked", "-o", rules).lines();
        assertThat(split("it is here lah we go", "--rules", rules)).containsExactly("it is here lah", "we go");
        assertThat(Run.teleia("evaluate", "--all-sentences", "--folds", "3", corpus).out())
                .containsPattern("Sentences +60\n").containsPattern("F1 +100.00");
    }
}
