package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearnCommandTest {
    private static final String GREEK = "corpora/el/sample.txt";

    @TempDir
    Path folder;

    @Test
    void learnsSummarisesAndSplits() {
        Path rules = folder.resolve("el.csv");
        Run run = Run.teleia("learn", GREEK, "--lang", "el", "-o", rules);
        assertThat(run.lines()).isEmpty();
        assertThat(run.err()).contains("232 sentences", "candidates", "lower bound", "semicolon", "remove rules");
        assertThat(Run.withInput("Ήρθε ο κ. Άρης; Ναι.", "split", "--rules", rules).lines())
                .containsExactly("Ήρθε ο κ. Άρης;", "Ναι.");
        assertThat(Run.teleia("check", rules).lines()).singleElement().asString().endsWith("no problems");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {
        "' ' # line 1: the corpus is empty",
        "no marks/at all # line 1: no sentence in the corpus ends in a sentence mark",
        "Title/It rained hard. We stayed inside. It ended./It rose. Go. # line 2: this looks like an unsplit"})
    void aBadCorpusLeavesTheOldRules(String content, String message) throws IOException {
        Path corpus = Files.writeString(folder.resolve("corpus.txt"), content.replace('/', '\n'));
        Path rules = Files.writeString(folder.resolve("rules.csv"), "old");
        Run run = Run.teleia("learn", corpus, "-o", rules);
        assertThat(run.status()).isOne();
        assertThat(run.err()).hasLineCount(1).contains("corpus.txt, " + message);
        assertThat(rules).hasContent("old");
    }

    @Test
    void theCorpusIsNeverOverwritten() throws IOException {
        Path corpus = Files.writeString(folder.resolve("corpus.txt"), "One.\nTwo.");
        assertThat(Run.teleia("learn", corpus, "-o", corpus).status()).isEqualTo(2);
        assertThat(corpus).hasContent("One.\nTwo.");
    }

    @Test
    void evaluateCountsByHand() throws IOException {
        Path corpus = Files.writeString(folder.resolve("c.txt"),
                "Dr. Lee left.\nA headline\nHe said no.\nWhy?\nSee it.\n");
        Path rules = Files.writeString(folder.resolve("r.csv"), "mark,action,when\nperiod,remove,word=no|left\n");
        assertThat(Run.teleia("evaluate", "--rules", rules, "--errors", corpus).lines())
                .map(line -> line.replaceAll(" +", " ")).contains("Sentences 4", "Candidates 4", "Lower bound 75.00",
                        "Accuracy 25.00", "Precision 50.00", "Recall 33.33", "F1 40.00", "period 1 3 0 1 2",
                        "question 0 1 1 0 0", corpus + ":1: false positive: Dr.‖ Lee left. He said no. Why? See it.",
                        corpus + ":3: false negative: Dr. Lee left. He said no.‖ Why? See it.");
    }

    @Test
    void foldsNeverTestWhatTheyLearned() throws IOException {
        String plain = "It rained today.\nWe stayed inside.\n".repeat(5);
        Path corpus = Files.writeString(folder.resolve("c.txt"), "Ask Brgm. Vale today.\n".repeat(10) + plain);
        assertThat(Run.teleia("evaluate", "--folds", "2", corpus).out()).containsPattern("False positives +10\n");
        Run.teleia("learn", corpus, "-o", folder.resolve("r.csv"));
        Run onItself = Run.teleia("evaluate", "--rules", folder.resolve("r.csv"), corpus);
        assertThat(onItself.out()).containsPattern("False positives +0\n");
        assertThat(onItself.err()).contains("learned from a file named c.txt");
    }

    @Test
    void explainOffersALineThatReversesTheOutcome() throws IOException {
        String text = "Dr. Lee met Brgm. Vale today.";
        String explanation = Run.withInput(text, "explain", "--lang", "en").out();
        assertThat(explanation).containsPattern("learned-rules/en.csv:\\d+ +remove +word=@titles.*N1=\\d+ N2=\\d+");
        StringBuilder rules = new StringBuilder("mark,action,when\n");
        explanation.lines().filter(line -> line.contains("add: "))
                .forEach(line -> rules.append(line.split("add: ")[1] + "\n"));
        Path file = Files.writeString(folder.resolve("mine.csv"), rules);
        assertThat(Run.withInput(text, "split", "--lang", "en", "--rules", file).lines())
                .containsExactly("Dr.", "Lee met Brgm. Vale today.");
    }

    @Test
    void checkReportsEveryFault() throws IOException {
        Path file = Files.writeString(folder.resolve("r.csv"),
                "mark,action,when\nperiod,remove,wrod=a\nany,remove,word=a b\n");
        Run run = Run.teleia("check", file);
        assertThat(run.status()).isOne();
        assertThat(run.out())
                .contains("line 2: unknown feature 'wrod'. Did you mean 'word'?", "line 3: the rule can never fire");
    }

    @Test
    void rebuildWritesEachLanguageAndUnd() {
        assertThat(Run.teleia("rebuild", "corpora", "-o", folder).lines()).hasSize(4);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("el.csv", "en.csv", "und.csv", "unmarked");
        assertThat(folder.resolve("en.csv")).content().contains("en/sample.txt: model-written", ",score,F1 9");
    }

    @Test
    void theTopLevelHelpLeavesOutRebuild() {
        assertThat(Run.teleia("--help").out()).contains("languages").doesNotContain("rebuild");
    }

    @Test
    void everyCommandHasHelpWithAnExampleAndIsCompleted() {
        String completion = Run.teleia("completion").out();
        for (String command : Commands.grammar().getSubcommands().keySet()) {
            assertThat(Run.teleia(command, "--help").out()).containsPattern("(?s)Example:.*teleia " + command);
            assertThat(completion).contains("_picocli_teleia_" + command);
        }
        assertThat(Run.teleia("--version").out()).startsWith("teleia ");
        assertThat(Run.teleia().status()).isEqualTo(2);
        assertThat(Run.teleia("languages", "--left-out").lines())
                .anyMatch(line -> line.matches("sv +Swedish +9\\d\\.\\d\\d +lines.txt"));
        assertThat(Run.teleia("languages").lines()).hasSize(122)
                .anyMatch(line -> line.matches("en +English .* legal science"))
                .anyMatch(line -> line.matches("el +Greek +9\\d\\.\\d\\d .*"));
    }
}
