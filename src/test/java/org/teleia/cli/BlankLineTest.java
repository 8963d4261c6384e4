package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules, {@code --line-breaks blank} and the paragraph numbers agree on what a blank line is. */
class BlankLineTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n\n", "\r\n\r\n", "\r\r", "\n \t\n", "\u2029", "\u2028\u0085"})
    void thisIsABlankLine(String gap) {
        assertParagraphs(gap, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\n\f", "\f\n", "\f", "\u2028"})
    void thisIsOneLineBreak(String gap) {
        assertParagraphs(gap, 1);
    }

    private static void assertParagraphs(String gap, int count) {
        String text = "The wall was rebuilt with stone that was taken" + gap + "from the old sheepfold. It stands.";
        for (Run run : List.of(Run.withInput(text, "split", "--lang", "en", "--format", "jsonl"),
                Run.withInput(text, "split", "--lang", "en", "--format", "jsonl", "--line-breaks", "blank"))) {
            assertThat(run.out().lines().toList()).hasSize(count + 1).last().asString()
                    .endsWith("\"paragraph\":" + count + "}");
        }
    }
}
