package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.teleia.split.RandomText;

class ExplainTest {
    private static final Segmenter ENGLISH = Segmenter.forLanguage("en");
    private static final List<String> TAGS = List.of("<b>", "</b>", "<p>", "<br>", "**", "`", "\n# ", "\n\n", "<li>");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Markup.class)
    void itsBoundariesAreThoseOfSplitUnderEveryOption(Markup markup) throws IOException {
        Path small = Path.of("src/test/resources/releases/8063823/rules.srx");
        List<Segmenter> rules = List.of(ENGLISH, ENGLISH, ENGLISH.withUnmarked(true), ENGLISH.withDomain("legal"),
                Segmenter.forLanguage("zh"), Segmenter.loadSrx(small, "en"), ENGLISH.withRules(small));
        Random random = new Random(1);
        for (int i = 0; i < 1200; i++) {
            Segmenter segmenter = withSomeOptions(rules.get(i % rules.size()).withMarkup(markup), random);
            String text = text(random, markup);
            int[] ends = segmenter.boundaries(text);
            int last = ends.length == 0 ? 0 : ends[ends.length - 1];
            List<Explanation> places = segmenter.explain(text);
            assertThat(places.stream().filter(Explanation::isBoundary).mapToInt(Explanation::position)
                    .filter(end -> end < last).toArray()).as(text)
                    .isEqualTo(Arrays.stream(ends).filter(end -> end < last).toArray());
            assertThat(places).filteredOn(place -> !place.isBoundary()).as(text)
                    .noneMatch(place -> place.toString().contains("stays a boundary"));
        }
    }

    @ParameterizedTest
    @EnumSource(Markup.class)
    void aReversalThatIsOfferedWorks(Markup markup) throws IOException {
        Random random = new Random(2);
        int tried = 0;
        for (int i = 0; i < 60; i++) {
            String text = "He said \"Go. Now.\" Ask Brgm. Vale.\nDr. Lee came.\n\nIt rained etc. all day\n- One. Two";
            Segmenter segmenter = ENGLISH.withMarkup(markup).withQuotesKept(i % 2 == 0);
            segmenter = i % 4 < 2 ? segmenter : segmenter.withLineBreaks(LineBreaks.values()[random.nextInt(3)]);
            List<Explanation> places = segmenter.explain(text);
            Explanation place = places.get(random.nextInt(places.size()));
            if (place.reversal().isPresent()) {
                Path patch = Files.writeString(folder.resolve("patch.csv"), "mark,action,when\n"
                        + place.reversal().get());
                assertThat(Arrays.binarySearch(segmenter.withRules(patch).boundaries(text), place.position()) >= 0)
                        .as("%s", place).isNotEqualTo(place.isBoundary());
                tried++;
            }
        }
        assertThat(tried).isGreaterThan(15);
    }

    @Test
    void anOptionThatOverrulesTheRulesIsNamed() {
        assertThat(first(ENGLISH.withQuotesKept(true), "He said \"Go home. Now.\" She left."))
                .contains("no boundary", "but --quotes keep").doesNotContain("to reverse");
        assertThat(first(ENGLISH.withLineBreaks(LineBreaks.EVERY), "It rains\nall day."))
                .startsWith("1:8: boundary").contains("--line-breaks every").doesNotContain("to reverse");
        assertThat(first(ENGLISH.withMinSentenceLength(10), "Go home. She left for the day."))
                .contains("no boundary", "but --min-length");
        assertThat(first(ENGLISH.withMaxSentenceLength(10), "It rains all day."))
                .startsWith("1:8: boundary").contains("--max-length");
        assertThat(first(ENGLISH.withMarkup(Markup.HTML), "<h1>Rain</h1><p>It rains.</p>"))
                .startsWith("1:13: boundary").contains("a block's end");
    }

    private static String first(Segmenter segmenter, String text) {
        return segmenter.explain(text).get(0).toString();
    }

    private static String text(Random random, Markup markup) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            text.append(RandomText.of(random, 12));
            text.append(markup == Markup.NONE ? "" : TAGS.get(random.nextInt(TAGS.size())));
        }
        return text.toString();
    }

    private static Segmenter withSomeOptions(Segmenter plain, Random random) {
        Segmenter segmenter = plain.withQuotesKept(random.nextInt(3) == 0)
                .withMinSentenceLength(random.nextInt(3) == 0 ? 12 : 0);
        segmenter = random.nextInt(3) == 0 ? segmenter.withMaxSentenceLength(12 + random.nextInt(30)) : segmenter;
        return random.nextBoolean() ? segmenter : segmenter.withLineBreaks(LineBreaks.values()[random.nextInt(3)]);
    }
}
