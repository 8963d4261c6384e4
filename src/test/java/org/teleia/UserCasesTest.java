package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Model-written, model-labelled cases of the traps that users of other splitters report. */
class UserCasesTest {
    @TestFactory
    List<DynamicTest> shippedRulesSplitEachCase() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String file : List.of("user-cases.jsonl", "more-cases.jsonl", "document-cases.jsonl",
                "more-document-cases.jsonl", "field-cases.jsonl", "more-field-cases.jsonl")) {
            for (String line : Files.readAllLines(Path.of("src/test/resources/cases", file))) {
                Map<String, List<String>> fields = parse(line);
                tests.add(dynamicTest(fields.get("id").get(0), () -> assertThat(
                        segmenter(fields).split(fields.get("text").get(0)))
                        .map(Sentence::text).isEqualTo(fields.get("sentences"))));
            }
        }
        return tests;
    }

    private static Segmenter segmenter(Map<String, List<String>> fields) {
        String language = fields.get("lang").get(0);
        Segmenter general = Segmenter.forLanguage(Segmenter.languages().contains(language) ? language : "und");
        return (fields.containsKey("domain") ? general.withDomain(fields.get("domain").get(0)) : general).withMarkup(
                Markup.valueOf(fields.getOrDefault("markup", List.of("none")).get(0).toUpperCase(Locale.ROOT)));
    }

    private static Map<String, List<String>> parse(String line) throws IOException {
        Map<String, List<String>> fields = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(line)) {
            List<String> values = null;
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.FIELD_NAME) {
                    values = fields.computeIfAbsent(json.currentName(), name -> new ArrayList<>());
                } else if (token == JsonToken.VALUE_STRING) {
                    values.add(json.getText());
                }
            }
        }
        return fields;
    }
}
