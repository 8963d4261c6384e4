package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From raw text to CoNLL-U. */
class RewriteTextTest {
    private static final String RULES = """
            remove [kind='digits'] / [kind='space'].  # thousands
            1> [surface='qu'''+S] --> [surface='qu''', UPOS='SCONJ'] / [surface=S].
            1> [surface='xy'] --> [surface='a'] / [surface='b'].
            2> [surface='au'] --> [surface='à'], [surface='le'].
            2> [surface='York''s'] --> [surface='York'], [surface='''s'].
            3> [surface='New'], [surface='York'] --> [UPOS='PROPN'].
            3> [surface='près'], [surface='à';'de'] --> [UPOS='ADP'].
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> texts(Run run) {
        return run.lines().stream().filter(line -> line.startsWith("# text = ")).map(line -> line.substring(9))
                .toList();
    }

    /** As a reader of Universal Dependencies would, but that a file ends in a line break unless it says otherwise. */
    private static String rebuilt(List<String> lines) {
        StringBuilder text = new StringBuilder();
        int covered = 0;
        String after = "";
        for (String line : lines) {
            String[] cells = line.split("\t");
            String[] ids = cells[0].split("-");
            covered = cells.length < 10 ? 0 : covered;
            if (cells.length == 10 && Integer.parseInt(ids[0]) > covered) {
                covered = Integer.parseInt(ids[ids.length - 1]);
                text.append(after == null ? " " : after).append(remark(cells[9], "SpacesBefore", ""))
                        .append(remark(cells[9], "SpacesInToken", cells[1]));
                after = cells[9].contains("SpaceAfter=No") ? "" : remark(cells[9], "SpacesAfter", null);
            }
        }
        return text + (after == null ? "\n" : after);
    }

    private static String remark(String misc, String name, String otherwise) {
        Matcher value = Pattern.compile(name + "=([^|]*)").matcher(misc);
        return !value.find() ? otherwise : value.group(1).replace("\\s", " ").replace("\\u00A0", "\u00a0")
                .replace("\\u2028", "\u2028").translateEscapes();
    }

    @Test
    void theTextCanBeRebuiltExactly() throws IOException {
        Path rules = file("r.rules", RULES);
        List<String> words = List.of("qu’au", "Qu'il", "au", "New", "York", "York’s", "près", "de", "xy", "5", "000",
                "Fin.", "?", "東京。", "|", "#");
        List<String> gaps = List.of(" ", " ", " ", "", "\n", "  ", "\n\n", "\r\n\r\n ", "\t", "\u00a0", "\u2028");
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            String text = gaps.get(random.nextInt(gaps.size())) + "Oui " + random
                    .ints(round == 0 ? 20_000 : 25, 0, words.size())
                    .mapToObj(word -> words.get(word) + gaps.get(random.nextInt(gaps.size())))
                    .collect(Collectors.joining());
            assertThat(rebuilt(Run.teleia("rewrite", "--rules", rules, file("in.txt", text)).lines())).isEqualTo(text);
        }
    }

    @Test
    void slashesMakePlainTokensAndABlankLineANewParagraph() throws IOException {
        assertThat(Run.withInput("Qu’au lit. Xy\n\nOui\n", "rewrite", "--rules", file("r.rules", RULES)).lines())
                .map(line -> line.replaceAll("\t.*\t", " ").replaceAll("^\\S*\\d", "") + (line.contains("\t")
                        ? " " + line.split("\t")[0] + line.split("\t")[1] : ""))
                .containsSubsequence("# newpar", "# text = Qu’au lit.", " SpaceAfter=No 1Qu’", " _ 2-3au", " _ 2à",
                        "# text = Xy", " SpacesAfter=\\n\\n 1-2Xy", "# newpar", " _ 1Oui")
                .filteredOn("# newpar"::equals).hasSize(2);
    }

    @Test
    void itTakesTheSentenceOptionsOfSplit() throws IOException {
        Path rules = file("r.rules", RULES);
        Path text = file("in.txt", "Ask Brgm. Vale\nnow. “Go. Now.”");
        Path own = file("mine.csv", "mark,action,when\nperiod,remove,word=Brgm\n");
        Path words = file("words.txt", "Brgm.\n");
        for (List<Object> options : List.<List<Object>>of(List.of(), List.of("--lang", "en", "--rules", own),
                List.of("--abbreviations", words, "--quotes", "keep"), List.of("--line-breaks", "every"))) {
            assertThat(texts(run(options, "rewrite", "--rules", rules, text)))
                    .isEqualTo(run(options, "split", text).lines());
        }
        assertThat(Run.teleia("rewrite", "--lang", "en", "--rules", own, rules, text).out()).contains("\tBrgm.\t");
    }

    private static Run run(List<Object> options, Object... start) {
        return Run.teleia(Stream.concat(Stream.of(start), options.stream()).toArray());
    }

    @Test
    void markupIsLeftOutAndEachBlockIsAParagraph() throws IOException {
        Path page = file("a.html", "<nav>Home</nav><h1>Eau</h1><script>x</script><p>Oui <b>l&eacute;</b>. Non.</p>");
        Run run = Run.teleia("rewrite", "--rules", file("r.rules", RULES), "--main-text", page);
        assertThat(texts(run)).containsExactly("Eau", "Oui lé.", "Non.");
        assertThat(rebuilt(run.lines())).isEqualTo("Eau\n\nOui lé. Non.\n");
    }

    @Test
    void aScriptWithoutSpacesGetsOneWarning() throws IOException {
        Run run = Run.withInput("我爱北京。天安门。", "rewrite", "--rules", file("r.rules", RULES));
        assertThat(run.err()).containsOnlyOnce("Chinese").contains("Each character is a token", "word segmenter");
        assertThat(Run.withInput("Oui.", "rewrite", "--rules", file("r.rules", RULES)).err()).isEmpty();
    }

    @Test
    void explainShowsTheBreakRulesOfTheFile() throws IOException {
        Path rules = file("r.rules", RULES);
        assertThat(Run.withInput("Oui 5 000.", "explain", "--rules", rules).out())
                .contains("Oui | 5 000 | .\n    " + rules + ":1  remove: no token ends  (thousands)\n", "5‖ 000");
    }
}
