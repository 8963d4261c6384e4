package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teleia.Effort;
import org.teleia.SharedData;

class CompareCommandTest {
    private static final String SAMPLE = "corpora/en/sample.txt";

    @TempDir
    Path folder;
    private Path train;
    private Path test;

    @BeforeEach
    void writeCorpora() throws IOException {
        train = write("train.txt", "We met Dr. Lee there.", "It was late.", "Was Dr. Wu with her?", "Nobody knew.");
        test = write("test.txt", "Ask Sen. Moss about it.", "It costs 3.50 now.", "Does it?", "We think so.", "Good.");
    }

    @Test
    void scoresTheUsualSystemsInOneCleanTable() {
        Map<String, Map<String, String>> rows = csv("--train", train, "--test", test);
        assertThat(rows.keySet()).containsExactly("one-pass", "paper", "tbl", "lower-bound", "clough", "bondec-rules",
                "bondec-hmm", "bondec-maxent", "jdk");
        // Six candidates, of which four are boundaries.
        assertThat(rows.get("lower-bound")).containsAllEntriesOf(Map.of("precision", "66.67", "recall", "100.00", "f1",
                "80.00", "accuracy", "66.67", "period_false_positives", "2", "period_accuracy", "60.00",
                "question_candidates", "1", "question_false_positives", "0", "learn_ms", "0.00", "passes", "0"));
        assertThat(rows.get("one-pass")).containsEntry("passes", "1").containsEntry("p_value", "");
        assertThat(Double.parseDouble(rows.get("one-pass").get("learn_ms"))).isPositive();
        assertThat(rows.get("bondec-rules")).containsAllEntriesOf(Map.of("f1", "100.00", "wins", "2", "losses", "0",
                "p_value", "0.500"));
    }

    @Test
    void learnersStartFromNothingUnlessTheirNameSaysOtherwise() {
        Map<String, Map<String, String>> rows = csv("--train", train, "--test", test, "--lang", "en", "--systems",
                "one-pass,tbl,paper,one-pass+priors,tbl+priors", "--shipped", "en-GB");
        // The training text shows neither a decimal point nor "Sen.", which only TBL takes for a kind of "Dr."
        assertThat(rows.values()).map(row -> row.get("false_positives")).containsExactly("2", "1", "2", "0", "0", "0");
        assertThat(rows).containsKey("shipped-en");
        assertThat(csv("--train", train, "--test", test, "--systems", "one-pass+priors").get("one-pass+priors"))
                .containsEntry("false_positives", "1");
    }

    @Test
    void foldsScoreAsEvaluateDoes() {
        Map<String, String> row = csv("--folds", 2, SAMPLE, "--systems", "tbl-paper").get("tbl-paper");
        assertThat(Run.teleia("evaluate", "--folds", 2, SAMPLE, "--method", "tbl", "--paper-features").out())
                .containsPattern("F1 +" + row.get("f1"))
                .containsPattern("False positives +" + row.get("false_positives"));
    }

    @Test
    void aRuleFileCompetesAlone() throws IOException {
        Path rules = write("mine.csv", "mark,action,when", ",marks,. ?", "period,remove,word=Sen");
        assertThat(csv("--train", train, "--test", test, "--lang", "en", "--systems", "jdk", "--rules", rules)
                .get(rules.toString())).containsEntry("rules", "1").containsEntry("false_positives", "1");
    }

    @Test
    void cloughTakesItsListsFromFiles() throws IOException {
        Map<String, Map<String, String>> rows = csv("--train", train, "--test", test, "--systems", "clough-t5,clough",
                "--clough-abbreviations", write("short.txt", "Sen.", "[starters]", "Now"), "--clough-dictionary",
                        write("words", "moss"));
        assertThat(rows.get("clough-t5")).containsEntry("false_positives", "1");
        assertThat(rows.get("clough")).containsEntry("false_positives", "0").containsEntry("false_negatives", "0")
                .containsEntry("passes", "0");
    }

    @Test
    void theTerminalGetsATableByMarkToo() {
        assertThat(Run.teleia("compare", "--train", train, "--test", test, "--systems", "lower-bound").out())
                .containsPattern("lower-bound +66.67 +100.00 +80.00")
                .containsPattern("period \\(5\\) +FP +FN +question")
                .containsPattern("lower-bound +60.00 +2 +0 +100.00");
    }

    @Test
    void thePageStandsAloneAndCorpusTextStaysText() throws IOException {
        Path marked = write("a&b.txt", "Use <b>3.5</b> & 100%s more.", "Then we walked on for a good long while.",
                "And we went on walking for longer.", "قرأنا في ذلك الصباح الباكر كتابا طويلا جدا عن تاريخ المدينة.",
                "بلغت النسبة 3.5 في المئة خلال العام الماضي في جميع أنحاء البلاد.");
        Path page = folder.resolve("page.html");
        Run.teleia("compare", "--train", train, "--test", marked, "--systems", "one-pass+priors,lower-bound", "--html",
                page).lines();
        assertThat(Files.readString(page))
                .contains("<td dir=\"ltr\">Use &lt;b&gt;3.<mark>‖</mark>5&lt;/b&gt; &amp; 100%s more.", "a&amp;b.txt",
                        "aria-label=\"Learning curves\"", "aria-label=\"Errors against rules learned\"")
                .containsPattern("<td dir=\"rtl\">[^<]*النسبة 3.<mark>")
                .doesNotContain("<script", "http", "src=", "href=", "url(", "NaN", "a&b");
    }

    @Test
    void warnsOnScreenAndOnThePageWhenTheTestWasLearnedFrom() throws IOException {
        Path rules = folder.resolve("rules.csv");
        Path page = folder.resolve("page.html");
        Run.teleia("learn", test, "-o", rules).lines();
        Run run = Run.teleia("compare", "--train", test, "--test", test, "--systems", "jdk", "--rules", rules,
                "--html", page);
        assertThat(List.of(run.err(), Files.readString(page))).allSatisfy(text -> assertThat(text).contains(
                "5 of the 5 test sentences are also in the training corpus", "was learned from a file named test.txt"));
    }

    @Test
    void neverOverwritesAnInput() throws IOException {
        String before = Files.readString(test);
        assertThat(Run.teleia("compare", "--train", train, "--test", test, "--html", test).status()).isEqualTo(2);
        assertThat(test).hasContent(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            --train SAMPLE                                  # 2 # Give either
            SAMPLE                                          # 2 # Give either
            --folds 2 SAMPLE --test SAMPLE                  # 2 # Give either
            --folds 1 SAMPLE                                # 2 # 2 or more
            --folds 2 SAMPLE --systems clough-t8            # 2 # 'clough-t8' is no system
            --folds 2 SAMPLE --systems ,                    # 2 # needs a name
            --folds 2 SAMPLE --shipped xx                   # 2 # No rules are shipped
            --folds 2 SAMPLE --format xml                   # 2 # 'xml'
            --folds 9999 SAMPLE                             # 1 # too few for 9999 folds
            --train SAMPLE --test missing.txt               # 1 # missing.txt
            --folds 2 SAMPLE --clough-dictionary missing    # 1 # missing
            --folds 2 SAMPLE --systems jdk --html no/a.html # 1 # cannot write it
            """)
    void saysWhatIsWrong(String arguments, int status, String message) {
        Run run = Run.teleia((Object[]) ("compare " + arguments.replace("SAMPLE", SAMPLE)).split(" "));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message);
    }

    @Test
    void refusesATestWithoutBoundaries() throws IOException {
        Run run = Run.teleia("compare", "--train", train, "--test", write("heads.txt", "A headline", "Just one."));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("heads.txt", "too few sentences");
    }

    @Test
    @Tag(Effort.SLOW)
    void noRivalLosesOnAnotherScriptsMarks() {
        Map<String, Map<String, String>> rows = csv("--folds", 2, SharedData.path("corpora/zh/news.txt"), "--systems",
                "lower-bound,clough,bondec-rules,bondec-hmm,bondec-maxent");
        double lowerBound = Double.parseDouble(rows.remove("lower-bound").get("f1"));
        assertThat(rows).hasSize(4)
                .allSatisfy((name, row) -> assertThat(Double.parseDouble(row.get("f1"))).isGreaterThan(lowerBound));
    }

    private Path write(String name, String... lines) throws IOException {
        return Files.write(folder.resolve(name), List.of(lines));
    }

    /** The cells by system and column. */
    private static Map<String, Map<String, String>> csv(Object... arguments) {
        List<String> lines = Run.teleia(Stream.concat(Stream.of("compare", "--format", "csv"), Stream.of(arguments))
                .toArray()).lines();
        String[] header = lines.get(0).split(",");
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            assertThat(cells).hasSameSizeAs(header);
            Map<String, String> row = new LinkedHashMap<>();
            for (int i = 0; i < cells.length; i++) {
                row.put(header[i], cells[i]);
            }
            rows.put(row.get("system"), row);
        }
        return rows;
    }
}
