package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.teleia.annotate.Mark;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.evaluate.GoldText;
import org.teleia.text.Chars;

/** Wrapping must cost next to nothing. The rules for lines saw only the first half of each corpus file. */
@Tag(Effort.SLOW)
class WrappedProseTest {
    private static final int[] WIDTHS = {40, 55, 72, 100, 200};

    static List<String> languages() {
        return Segmenter.languages().stream().filter(code -> !code.equals("und")).toList();
    }

    @ParameterizedTest
    @MethodSource("languages")
    void wrappingCostsAtMostHalfAPoint(String language) throws IOException {
        MemoryCorpus whole = MemoryCorpus.read(
                Corpus.of(List.of(SharedData.textIn(SharedData.path("corpora"), language))));
        MemoryCorpus unseen = whole.fold(1, 2);
        GoldText gold = new GoldText(unseen, GoldText.marksOf(unseen).with(Mark.SPACE, language.equals("th")));
        Segmenter segmenter = Segmenter.forLanguage(language);
        double unwrapped = f1(gold, gold.text(), segmenter);
        // These two have spaces only between phrases, so wrapping at spaces leaves short lines that pass for headings.
        double mostLost = List.of("lo", "bo").contains(language) ? 2.5 : 0.5;
        for (int width : WIDTHS) {
            assertThat(unwrapped - f1(gold, wrapped(gold.text(), width), segmenter)).as("width %d", width)
                    .isLessThanOrEqualTo(mostLost);
        }
    }

    /** At spaces, and anywhere in a run of Han or kana that is longer than a line. */
    private static String wrapped(String text, int width) {
        StringBuilder lines = new StringBuilder();
        int column = 0;
        for (String word : text.split(" ")) {
            boolean divisible = word.length() > width
                    && word.chars().filter(c -> c >= 0x3000 && c < 0xAC00).count() * 2 > word.length();
            boolean fits = divisible || column + 1 + word.length() <= width;
            lines.append(lines.isEmpty() ? "" : fits ? " " : "\n");
            column = fits ? column + 1 : 0;
            for (int c : word.codePoints().toArray()) {
                lines.append(divisible && column >= width ? "\n" : "").appendCodePoint(c);
                column = divisible && column >= width ? 1 : column + 1;
            }
        }
        return lines.toString();
    }

    private static double f1(GoldText gold, String text, Segmenter segmenter) {
        Set<Integer> truth = withoutWhitespace(gold.text(), gold.boundaries());
        Set<Integer> found = withoutWhitespace(text, segmenter.boundaries(text));
        return 200.0 * found.stream().filter(truth::contains).count() / (truth.size() + found.size());
    }

    private static Set<Integer> withoutWhitespace(String text, int[] boundaries) {
        Set<Integer> counted = new HashSet<>();
        int position = 0;
        int visible = 0;
        for (int boundary : boundaries) {
            for (; position < boundary; position++) {
                visible += Chars.isSpace(text.charAt(position)) ? 0 : 1;
            }
            counted.add(visible);
        }
        return counted;
    }
}
