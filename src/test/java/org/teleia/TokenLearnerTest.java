package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TokenLearnerTest {
    private static final Path SAMPLE = Path.of("corpora", "pt-treebank.conllu");

    @TempDir
    Path folder;

    private final TokenLearner learner = new TokenLearner(ReadOptions.defaults());

    private static String tagged(Rewriter rules, String sentence) {
        return rules.rewrite(sentence).stream().map(token -> token.surface() + "/" + token.get("UPOS").orElse(""))
                .collect(Collectors.joining(" "));
    }

    @Test
    void itLearnsSplitsGuessesAndContexts() throws IOException {
        Rewriter rules = learner.learn(SAMPLE);
        assertThat(tagged(rules, "Ela mora nos montes")).isEqualTo("Ela/PRON mora/VERB em/ADP os/DET montes/NOUN");
        assertThat(tagged(rules, "Ela nos viu")).isEqualTo("Ela/PRON nos/PRON viu/VERB");
        assertThat(rules.rewrite("molhou-se")).map(token -> token.get("lemma").orElseThrow())
                .containsExactly("molhar", "se");
        assertThat(tagged(rules, "Ela viu a casa")).contains("a/DET");
        assertThat(tagged(rules, "Ela começou a cantar")).contains("a/SCONJ");
        assertThat(learner.learn(SAMPLE).text()).isEqualTo(rules.text()).doesNotContain("corpora/");
    }

    @Test
    void itJoinsOnlyWhenAsked() throws IOException {
        assertThat(learner.learn(SAMPLE).rewrite("Rui Lima canta de novo")).hasSize(5);
        assertThat(tagged(learner.joining().learn(SAMPLE), "Rui Lima canta de novo"))
                .isEqualTo("Rui Lima/PROPN canta/VERB de novo/ADV");
    }

    @Test
    void scoresCountWordsAndTags() throws IOException {
        Path gold = Files.writeString(folder.resolve("gold"),
                "1-2\tdo\n1\tde\tde\tADP\n2\to\to\tDET\n3\tmar\tmar\tNOUN\n");
        TokenScore untouched = learner.evaluate(Rewriter.parse(""), gold);
        assertThat(untouched.wordF1()).isEqualTo(40);
        assertThat(untouched.tagF1()).isZero();
        TokenScore split = learner.evaluate(Rewriter.parse("[surface='do'] --> [surface='de', UPOS='ADP'],"
                + " [surface='o', UPOS='PRON']. 'mar' = [UPOS='NOUN']."), gold);
        assertThat(split.wordF1()).isEqualTo(100);
        assertThat(split.tagF1()).isCloseTo(66.67, within(0.01));
        assertThat(split.mistakes()).singleElement().asString().contains("o/PRON for de/ADP + o/DET");
    }

    @Test
    void aTreebankWithoutTagsIsRefused() throws IOException {
        Path bare = Files.writeString(folder.resolve("bare"), "1\tmar\n");
        assertThatIOException().isThrownBy(() -> learner.learn(bare)).withMessageContaining("UPOS");
        assertThatIOException().isThrownBy(() -> learner.learn(Path.of("corpora/en/sample.txt")))
                .withMessageContaining("not CoNLL-U");
    }

    @Test
    @Tag(Effort.SLOW)
    void bosqueReachesItsTargetsOnSentencesThatWereLeftOut() throws IOException {
        List<String> sentences = List.of(Files.readString(SharedData.path("tokens/pt_bosque.conllu"))
                .split("(?<=\n\n)"));
        Map<Boolean, String> parts = IntStream.range(0, sentences.size()).boxed().collect(Collectors.partitioningBy(
                i -> i / 50 % 10 == 7, Collectors.mapping(sentences::get, Collectors.joining())));
        Rewriter rules = learner.learn(Files.writeString(folder.resolve("train"), parts.get(false)));
        TokenScore score = learner.evaluate(rules, Files.writeString(folder.resolve("test"), parts.get(true)));
        System.out.print(score);
        assertThat(score.wordF1()).isGreaterThan(99.6);
        assertThat(score.tagF1()).isGreaterThan(94.5);
        rules.save(folder.resolve("pt.rules"));
        assertThat(Rewriter.check(ReadOptions.defaults(), folder.resolve("pt.rules")).problems()).isEmpty();
    }
}
