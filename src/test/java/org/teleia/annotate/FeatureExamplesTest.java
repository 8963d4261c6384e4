package org.teleia.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.teleia.text.Text;

/** Checks each feature against a table of examples, whose first lines say how it is written. */
class FeatureExamplesTest {
    private static final Path TABLE = Path.of("src/test/resources/cases/feature-examples.txt");
    private static final MarkSet MARKS = MarkSet.parse(". ? ! … ; : · ． stops line item label aside space");
    private static final Pattern REPEAT = Pattern.compile("\\{(.+?)×(\\d+)}");
    /** The values that no text can give, and why. */
    private static final Map<String, String> UNREACHABLE = Map.of(
            "next.shape=dotted", "after the mark, a word stops at a period",
            "next.shape=decimal", "after the mark, a word stops at a period",
            "last=far", "what stands just before a candidate is always within reach",
            "next.label=part", "only the candidate itself can be inside a label",
            "line.label=part", "only the candidate itself can be inside a label");

    record Example(String feature, String value, String mark, String text) {}

    static List<Example> examples() throws IOException {
        return Files.readAllLines(TABLE).stream().filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> line.split(" +", 4))
                .map(cells -> new Example(cells[0], cells[1].replace("∅", ""), cells[2], cells[3])).toList();
    }

    /** Each as {@code feature=value}, for the features that have fixed choices. */
    static List<String> reachableValues() {
        return Feature.ALL.stream().flatMap(feature -> feature.choices().stream().map(value -> feature + "=" + value))
                .filter(value -> !UNREACHABLE.containsKey(value)).toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theFeatureHasTheValue(Example example) {
        String text = REPEAT.matcher(example.text)
                .replaceAll(part -> Matcher.quoteReplacement(part.group(1).repeat(Integer.parseInt(part.group(2)))))
                .replace('⏎', '\n').replace('␍', '\r').replace('␌', '\f').replace('→', '\t').replace('¬', '\u00ad')
                .replace('´', '\u0301');
        Feature feature = Feature.ALL.stream().filter(each -> each.toString().equals(example.feature)).findFirst()
                .orElseThrow();
        List<String> values = new ArrayList<>();
        new InitialAnnotator(MARKS, LinePolicy.RULES).forEach(Text.of(text.replace("‖", "")), candidate -> {
            if (candidate.end() == text.indexOf('‖') && new Mark(candidate.mark()).toString().equals(example.mark)) {
                values.add(Normalizer.normalize(Environment.of(candidate).value(feature), Normalizer.Form.NFC));
            }
        });
        assertThat(values).as("%s", example).containsExactly(example.value);
    }

    @Test
    void everyFeatureAndEveryValueHasAnExample() throws IOException {
        assertThat(examples()).map(Example::feature).containsAll(Feature.ALL.stream().map(Feature::toString).toList());
        assertThat(examples()).map(example -> example.feature + "=" + example.value).containsAll(reachableValues())
                .doesNotContainAnyElementsOf(UNREACHABLE.keySet());
    }
}
