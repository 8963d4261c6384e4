package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.teleia.evaluate.PlainTextCheck;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.rules.Shipped;

/** Text about which there can be no doubt, made from each language's model-written plain sentences. */
class PlainTextTest {
    private static Stream<String> sentencesOf(String language) throws IOException {
        List<String> written = Files.readAllLines(Path.of("src/test/resources/cases/plain-sentences.tsv")).stream()
                .map(line -> line.split("\t")).filter(cells -> cells[0].equals(language)).map(cells -> cells[1])
                .toList();
        // A language without sentences there is tried on the last of its news, as rebuild tries the first.
        return !written.isEmpty() ? written.stream()
                : Files.readAllLines(SharedData.path("news/" + language + ".txt")).stream().skip(500).map(String::strip)
                        .filter(line -> !line.isEmpty());
    }

    private static RuleSet shipped(String language) throws IOException {
        return RuleSource.shipped(language).parse(RuleSet.EMPTY);
    }

    static Stream<String> languages() {
        return Shipped.languages().stream().filter(code -> !code.equals("und"));
    }

    @ParameterizedTest
    @MethodSource("languages")
    void itsOwnRulesAndThoseForAnyLanguageSplitItRightly(String language) throws IOException {
        assertThat(PlainTextCheck.failures(shipped(language), sentencesOf(language))).isEmpty();
        assertThat(PlainTextCheck.failures(shipped("und"), sentencesOf(language))).isEmpty();
        // The check can fail: it finds plain sentences, and the initial annotator alone cuts them.
        RuleSet none = RuleSet.EMPTY.with(shipped(language).marks());
        assertThat(PlainTextCheck.failures(none, sentencesOf(language))).hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {
        "tr # Merhaba!‖ Nasılsın?", "fr # Je voulais venir… mais il pleuvait.", "en # The plank is 30 in. wide.",
        "und # The plank is 30 in. wide.", "und # Vive en la avda. de la Paz.", "pl # Ma 30 szt. tego towaru.",
        "ar # زار Dr. Helen Vale شركة Acme Inc. في لندن.‖ ثم عاد.", "ko # 어제 Dr. Helen Vale 과 Acme Inc. 사장이 만났다.",
        "bg # Днес Dr. Helen Vale посети Acme Inc. в София.", "zh # 她在 Acme Inc. 工作。", "und # One.‖ Two.‖ Three.",
        "en # it rains all night.‖ we stay in.‖ do you?‖ yes.", "de # es regnet heute.‖ wir sind da.‖ kommst du?"})
    void shortTextsComeOutRight(String language, String expected) {
        assertThat(Segmenter.forLanguage(language).split(expected.replace("‖", ""))).map(Sentence::text)
                .containsExactly(expected.split("‖ ?"));
    }
}
