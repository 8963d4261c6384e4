package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teleia.Effort;
import org.teleia.SharedData;

/** Floors for accuracy on real text. */
@Tag(Effort.SLOW)
class RealCorporaTest {
    @TempDir
    Path folder;

    private static double f1(Object... args) {
        return Run.teleia(args).lines().stream().filter(line -> line.startsWith("F1"))
                .mapToDouble(line -> Double.parseDouble(line.substring(2).strip())).findFirst().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"one-pass, 99.0", "paper, 98.0"})
    void aSmallCorpusOfAnUnknownLanguageIsEnough(String method, double floor) {
        List<String> files =
                List.of("da/ddt", "de/gsd", "el/gud", "es/gsd", "fi/tdt", "fr/gsd", "it/vit", "ja/gsd", "kk/ktb",
                "lt/alksnis", "nl/alpino", "ro/rrt", "ru/gsd", "sv/talbanken", "uk/iu", "zh/gsd");
        double mean = files.stream().mapToDouble(file -> f1("evaluate", "--folds", "10", "--method", method,
                SharedData.path("corpora/" + file + ".txt"))).average().orElseThrow();
        assertThat(mean).isGreaterThanOrEqualTo(floor);
    }

    @Test
    void shippedEnglishHoldsOnBrown() {
        assertThat(f1("evaluate", "--lang", "en", SharedData.path("benchmarks/brown.txt"))).isGreaterThan(98.5);
    }

    @Test
    void rawTextImprovesOnTwoHundredSentences() throws IOException {
        List<String> news = Files.readAllLines(SharedData.path("corpora/en/news.txt"));
        Path marked = Files.write(folder.resolve("marked.txt"), news.subList(0, 200));
        Path raw = Files.writeString(folder.resolve("raw.txt"), String.join(" ", news.subList(200, 3300)));
        Path test = Files.write(folder.resolve("test.txt"), news.subList(3300, news.size()));
        Run.teleia("learn", marked, "-o", folder.resolve("without.csv")).lines();
        Run.teleia("learn", marked, "-o", folder.resolve("with.csv"), "--raw", raw).lines();
        assertThat(f1("evaluate", "--rules", folder.resolve("with.csv"), test))
                .isGreaterThan(f1("evaluate", "--rules", folder.resolve("without.csv"), test) + 0.5);
    }

    /** The shipped rules were learned from these documents, so the floors catch a break and claim no accuracy. */
    @ParameterizedTest
    @CsvSource({"de, legal, de-legal", "de, legal, de-terms", "en, legal, en-legal", "en, science, en-biomedical",
        "es, legal, es-legal", "fr, legal, fr-legal", "it, legal, it-legal"})
    void aDomainSplitsItsDocumentsBetterThanTheGeneralRules(String language, String domain, String name) {
        Path documents = SharedData.path("documents/" + name + ".jsonl");
        assertThat(f1("evaluate", "--lang", language, "--domain", domain, documents)).isGreaterThan(97)
                .isGreaterThan(f1("evaluate", "--lang", language, documents));
    }

    @Test
    void sentencesWithoutAMarkAreFound() {
        assertThat(f1("evaluate", "--all-sentences", "--folds", "5", "--lang", "ko",
                SharedData.path("corpora/ko/gsd.txt")))
                .isGreaterThan(93);
    }
}
