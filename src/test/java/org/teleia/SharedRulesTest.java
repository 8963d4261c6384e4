package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.cli.Run;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;

/** The rules that all languages share: the shipped ones, and those that a user learns from a folder of languages. */
class SharedRulesTest {
    private static final Path SHIPPED = Path.of("learned-rules");

    @TempDir
    Path folder;

    private void write(String file, String title, String noun) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.write(folder.resolve(file), IntStream.range(0, 200).mapToObj(i -> i % 4 > 0 ? "Ein " + noun + i
                + " steht."
                : "Es sah \"" + title + ".\" Name" + i + " heute.").toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"all/#.txt", "all/#/news.txt"})
    void aFolderOfLanguagesTeachesARuleAboutAListThatServesAThirdLanguage(String layout) throws IOException {
        write(layout.replace("#", "de"), "Hptm", "Haus");
        write(layout.replace("#", "pl"), "mgr", "Dom");
        StringBuilder report = new StringBuilder();
        Segmenter french = Learner.forLanguage("fr").report(report::append).learn(folder.resolve("all"));
        assertThat(report).contains("2 languages share");
        assertThat(french.toCsv()).contains("These layers are your own: 'shared'", "de").doesNotContain("Hptm",
                "und.csv");
        assertThat(french.toCsv().lines().filter(row -> row.endsWith("learned from all languages"))).isNotEmpty();
        assertThat(french.split("Il vit \"Mlle.\" Roux hier. Elle rit.")).hasSize(2);
    }

    @Test
    void foldersThatOnlyLookLikeCodesAreOneLanguage() throws IOException {
        write("all/dev/a.txt", "Dr", "Haus");
        write("all/doc/b.txt", "Dr", "Haus");
        assertThat(Learner.forLanguage("de").learn(folder.resolve("all")).toCsv()).contains("shared rules: und.csv");
    }

    @Test
    void fewRulesForPunctuationAreWrittenByHand() throws IOException {
        RuleSet rules = RuleSource.shipped("und").parse(RuleSet.EMPTY);
        assertThat(rules.layers().stream().filter(layer -> !List.of("layout", "lists").contains(layer.name()))
                .flatMap(layer -> layer.rules().stream()).filter(rule -> rule.source().startsWith("built in")))
                .isNotEmpty().hasSizeLessThanOrEqualTo(10);
    }

    @Test
    void onlyOpenlyLicensedTextIsLearnedFrom() throws IOException {
        String open = "(labels )?(CC BY(-SA)? \\d|MIT).*";
        assertThat(Files.readAllLines(SHIPPED.resolve("recipe.tsv")).stream().skip(1).map(row -> row.split("\t"))
                .filter(cells -> !cells[3].equals("0") && !cells[0].startsWith("examples/")).map(cells -> cells[6]))
                .hasSizeGreaterThan(150).allMatch(licence -> licence.matches(open));
        try (Stream<Path> files = Files.walk(SHIPPED)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".csv")).toList()) {
                assertThat(Files.readAllLines(file).stream().filter(row -> row.contains("(licence: "))).as("%s", file)
                        .allMatch(row -> row.matches(".*\\(licence: " + open));
            }
        }
    }

    @Test
    void aRebuildRefusesRulesThatFailOnPlainTextAndWritesNothing() throws IOException {
        // One file ends an Armenian sentence with a period, at which the shared guesses end none.
        Files.createDirectories(folder.resolve("in/xx"));
        Files.write(folder.resolve("in/xx/a.txt"), IntStream.range(0, 100)
                .mapToObj(i -> "Morning comes over the" + " green".repeat(i % 20) + " meadow\u0589").toList());
        Files.write(folder.resolve("in/xx/b.txt"), List.of("Բարի լույս ձեզ բոլորիդ այսօր."));
        Run run = Run.teleia("rebuild", folder.resolve("in"), "-o", folder.resolve("out"));
        assertThat(run.err()).contains("xx.csv: the rules split", "plain texts wrongly");
        assertThat(folder.resolve("out")).isEmptyDirectory();
    }
}
