package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A language's own rules must earn their place over the shared ones. */
class OwnRulesTest {
    private static final List<String> WORDS = List.of("garden", "harbour", "mill", "school", "market", "bridge", "inn");

    @TempDir
    Path folder;

    /** Plain sentences, of which so many go on after a period and a dash. */
    private static List<String> corpus(int size, int withDash) {
        return IntStream.range(0, size).mapToObj(i -> "We saw the " + WORDS.get(i % WORDS.size()) + "."
                + (i < withDash ? " – Nobody" + "x".repeat(i % 5) + " spoke of the " + WORDS.get(i % 3) + "." : ""))
                .toList();
    }

    private static int count(Segmenter segmenter, String text) {
        return segmenter.split(text).size();
    }

    @Test
    void aClearConventionWinsAndAFewExamplesDoNot() throws IOException {
        String text = "He left the house. – That is all.";
        assertThat(count(Learner.forLanguage("xx").learnFromSentences(corpus(3000, 83)), text)).isOne();
        assertThat(count(Learner.forLanguage("xx").learnFromSentences(corpus(3000, 8)), text)).isEqualTo(2);
        assertThat(count(Learner.forLanguage("xx").noBase().learnFromSentences(corpus(3000, 8)), text)).isOne();
    }

    @Test
    void aRuleThatMakesOneSourceWorseIsLeftOut() throws IOException {
        Path news = Files.write(folder.resolve("news.txt"), corpus(3000, 200));
        List<String> dialogue = IntStream.range(0, 10).mapToObj(i -> "– Come to the " + WORDS.get(i % 7) + ".")
                .toList();
        Path novel = Files.write(folder.resolve("novel.txt"), dialogue);
        Path both = Files.write(folder.resolve("both.txt"), Stream.concat(corpus(3000, 200).stream(), dialogue.stream())
                .toList());
        String text = "He left the house. – Come to us.";
        assertThat(count(Learner.forLanguage("xx").learn(news, novel), text)).isEqualTo(2);
        assertThat(count(Learner.forLanguage("xx").learn(both), "He left the house. – That is all.")).isOne();
    }

    @Test
    void aWordThatTheBaseNamesGivesWayOnlyToEvidenceAboutIt() throws IOException {
        Segmenter base = Segmenter.load(Files.writeString(folder.resolve("base.csv"),
                "mark,action,when\nperiod,remove,next.first=lower\nperiod,remove,word=approx\n"));
        List<String> chat = corpus(300, 0).stream().map(sentence -> sentence.toLowerCase(Locale.ROOT)).toList();
        Segmenter learned = Learner.forLanguage("xx").base(base).learnFromSentences(chat);
        assertThat(learned.split("we saw the tower. we walked approx. ten miles.")).map(Sentence::text)
                .containsExactly("we saw the tower.", "we walked approx. ten miles.");
    }

    @Test
    void aSlipInTheLabelsMakesNoAbbreviation() throws IOException {
        List<String> corpus = new ArrayList<>(corpus(300, 0));
        corpus.add("We went home. Anna stayed.");
        assertThat(count(Learner.forLanguage("xx").learnFromSentences(corpus), "They went home. Tom left."))
                .isEqualTo(2);
    }

    @Test
    void theFileOpensWithTheNamesOfTheUsersOwnLayers() throws IOException {
        String file = Learner.forLanguage("xx").learnFromSentences(corpus(3000, 83)).toCsv();
        assertThat(file.lines().skip(2).findFirst()).get().asString().contains("These layers are your own: 'corpus'.");
        assertThat(file.lines()).hasSizeLessThan(120);
        assertThat(Learner.forLanguage("xx").learnFromSentences(corpus(30, 0)).toCsv())
                .contains("No layer is your own");
    }
}
