package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** A treebank of sentences in which a slash parts tokens that are written together. */
    private Path treebank(String name, String... sentences) throws IOException {
        StringBuilder rows = new StringBuilder();
        for (String sentence : sentences) {
            rows.append("# text = " + sentence.replace("/", "") + "\n");
            String[] tokens = sentence.split("[ /]");
            IntStream.range(0, tokens.length).forEach(i -> rows.append(i + 1 + "\t" + tokens[i] + "\t_\tX\n"));
            rows.append('\n');
        }
        return Files.writeString(folder.resolve(name), rows);
    }

    private static String words(Rewriter rules, String sentence) {
        return rules.rewrite(sentence).stream().map(Token::surface).collect(Collectors.joining(" "));
    }

    @Test
    void itLearnsWhereTokensEndAndKeepsThePriorsForWhatItNeverSaw() throws IOException {
        Rewriter rules = learner.learn(treebank("gold", "L'/eau est mi/-/chaude/.", "Il a l’/air semi/-/froid/.",
                "Oui/, d'/abord le porte/-/clé/.", "Qu'/il va vite/!!", "Non/!!", "Va/!!"));
        assertThat(words(rules, "N’importe (sous-sol), à 10:30 sur www.a-b.fr/x!!"))
                .isEqualTo("N’ importe ( sous - sol ) , à 10:30 sur www.a-b.fr/x !!");
        assertThat(rules.text()).containsSubsequence("format 2.", "remove [surface='!'] / [surface='!'].  # N1=3 N2=0",
                "1> ");
    }

    @Test
    void aTreebankThatShowsNoSpacingTeachesNoBreaks() throws IOException {
        List<String> notes = new ArrayList<>();
        TokenLearner noting = new TokenLearner(ReadOptions.defaults().withWarnings(notes::add));
        Path bare = Files.writeString(folder.resolve("bare"), "1\t3,5\t_\tNUM\n2\ta,\t_\tX\n\n".repeat(9));
        assertThat(words(noting.learn(bare), "Oui, 3,5")).isEqualTo("Oui , 3,5");
        assertThat(noting.evaluate(Rewriter.parse(""), bare).wordF1()).isEqualTo(100);
        assertThat(String.join("\n", notes)).contains("built-in rules", "given its tokens");
    }

    @Test
    void theScoreIsFromRawTextAndAWordMustStandAtItsPlace() throws IOException {
        Path gold = treebank("gold", "L'/eau va ../.", "Oui");
        Rewriter rules = Rewriter.parse("[surface='...'] --> [surface='.'] / [surface='..'].");
        TokenScore score = learner.evaluate(rules, gold);
        assertThat(score.wordF1()).isCloseTo(200.0 * 2 / (6 + 5), within(0.01));
        assertThat(score.mistakes().get(0)).endsWith("line 1: L'eau/_ for L'/X + eau/X in: L' eau va ..");
        assertThat(learner.givingTokens().evaluate(rules, gold).wordF1()).isEqualTo(100);
    }

    @ParameterizedTest
    @Tag(Effort.SLOW)
    @CsvSource(delimiter = '§', quoteCharacter = '`', value = {
        "en_ewt § 98.8 § 94.5 § I don’t know, at 10:30 on 2024-05-01. § I do n’t know , at 10:30 on 2024-05-01 .",
        "fr_sequoia § 99.0 § 96 § L'homme qu’il n'est pas, a@b.fr § L' homme qu’ il n' est pas , a@b.fr",
        "pt_bosque § 99.6 § 95.5 § Vê-se às 10:30 de 1/5/2024. § Vê se a as 10:30 de 1/5/2024 ."})
    void treebanksReachTheirTargetsOnSentencesThatWereLeftOut(String name, double fromText, double tags, String text,
            String expected) throws IOException {
        List<String> sentences = List.of(Files.readString(SharedData.path("tokens/" + name + ".conllu"))
                .split("(?<=\n\n)"));
        Map<Boolean, String> parts = IntStream.range(0, sentences.size()).boxed().collect(Collectors.partitioningBy(
                i -> i / 50 % 10 == 7, Collectors.mapping(sentences::get, Collectors.joining())));
        Rewriter rules = learner.learn(Files.writeString(folder.resolve("train"), parts.get(false)))
                .withSegmenter(Segmenter.forLanguage(name.substring(0, 2)));
        Path test = Files.writeString(folder.resolve("test"), parts.get(true));
        TokenScore score = learner.evaluate(rules, test);
        TokenScore given = learner.givingTokens().evaluate(rules, test);
        System.out.print(name + ", from raw text:\n" + score + "With the tokens given:\n" + given);
        assertThat(score.wordF1()).isGreaterThan(fromText);
        assertThat(given.wordF1()).isGreaterThan(99.6);
        assertThat(given.tagF1()).isGreaterThan(tags);
        assertThat(words(rules, text)).isEqualTo(expected);
        rules.save(folder.resolve("learned.rules"));
        assertThat(Rewriter.check(ReadOptions.defaults(), folder.resolve("learned.rules")).problems()).isEmpty();
    }
}
