package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.cli.Run;

/** Where a closer could belong to either sentence, a corpus decides which gets it. */
class MovedBoundaryTest {
    private static final List<String> SENTENCES = List.of("The mill is old.", "It stands by the river.",
            "Who built it?", "Nobody knows for sure.", "We walk there often!");

    private static List<String> corpus(String pattern) {
        return IntStream.range(0, 400).mapToObj(i -> pattern.replace("#", Integer.toString(i + 1))
                .replace("_", SENTENCES.get(i % SENTENCES.size()))).toList();
    }

    private static List<String> split(Segmenter segmenter, String text) {
        return segmenter.split(text).stream().map(Sentence::text).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[7] _", "[#] _", "✅ _", "_ [#]", "_ ✅", "_ \"", "\" _", "“ _ ”"})
    void learningPutsItWhereTheCorpusDoes(String pattern) throws IOException {
        List<String> corpus = corpus(pattern);
        for (Learner learner : List.of(Learner.forLanguage("en"), Learner.forLanguage("xx").noBase(),
                Learner.forLanguage("en").method(Learner.Method.TBL))) {
            assertThat(split(learner.learnFromSentences(corpus), String.join(" ", corpus)).subList(0, 399))
                    .isEqualTo(corpus.subList(0, 399));
        }
    }

    @Test
    void theCommandLearnsItFromLinesAndFromDocuments(@TempDir Path folder) throws IOException {
        List<String> corpus = corpus("[7] _");
        Path lines = Files.write(folder.resolve("lines.txt"), corpus);
        Path document = Files.writeString(folder.resolve("one.jsonl"), "{\"text\":\"" + String.join(" ", corpus)
                + "\",\"sentences\":[\"" + String.join("\",\"", corpus) + "\"]}\n");
        for (Path file : List.of(lines, document)) {
            Run.teleia("learn", file, "-o", folder.resolve("rules.csv")).lines();
            assertThat(Run.withInput(String.join(" ", corpus), "split", "--rules", folder.resolve("rules.csv")).lines())
                    .isEqualTo(corpus);
        }
    }

    @Test
    void otherClosersStayAndAFewExamplesMoveNone() throws IOException {
        Segmenter learned = Learner.forLanguage("en").learnFromSentences(corpus("[#] _"));
        assertThat(split(learned, "It fell.[7] We won! 🎉 Ask Dr. [8] Lee is in. [9] Go.")).startsWith("It fell.[7]",
                "We won! 🎉").endsWith("[9] Go.");
        assertThat(Learner.forLanguage("en").learnFromSentences(corpus("[#] _").subList(0, 4)).toCsv())
                .doesNotContain("closer");
        assertThat(split(Segmenter.forLanguage("en"), "It fell. [7] We won.")).containsExactly("It fell. [7]",
                "We won.");
    }

    @Test
    void aBaseKeepsItsMovesAndExplainNamesThem() throws IOException {
        Segmenter base = Learner.forLanguage("en").learnFromSentences(corpus("[#] _"));
        Segmenter adapted = Learner.forLanguage("en").base(base).learnFromSentences(SENTENCES);
        assertThat(split(adapted, "It fell. [7] We won.")).containsExactly("It fell.", "[7] We won.");
        assertThat(adapted.explain("It fell. [7] We won.").toString()).contains("closer: ", "moves the boundary");
    }

    @Test
    void aFeedGivesTheSameSentences() throws IOException {
        Segmenter learned = Learner.forLanguage("en").learnFromSentences(corpus("[#] _"));
        String text = "It fell. [7] We won. [8]\n\n[9] Go. [10] Now.";
        SentenceFeed feed = learned.feed();
        List<Sentence> fed = new ArrayList<>();
        text.chars().forEach(c -> fed.addAll(feed.accept(Character.toString(c))));
        fed.addAll(feed.flush());
        assertThat(fed).hasSize(4).isEqualTo(learned.split(text));
    }
}
