package org.teleia.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class JsonLinesTest {
    @Test
    void aParserReadsBackWhatWasWrittenAndFindsNoLineBreakInIt() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            String text = random.ints(20, 0, 0x100)
                    .map(c -> c + List.of(0, 0, 0, 0x2000, 0x1F600, 0xD800, 0xDC00).get(random.nextInt(7)))
                    .mapToObj(Character::toString).collect(Collectors.joining());
            long number = random.nextLong() >>> 1 + random.nextInt(63);
            OutputBuffer out = new OutputBuffer();
            JsonLines.print(List.of(new OutputSentence("", text, 0, number, 10,
                    List.of(text, ""), null, null, null, 0)),
                    text, out);
            String line = new String(out.toArray(), StandardCharsets.UTF_8);
            assertThat(line).matches("\\V*\n");
            List<String> tokens = new ArrayList<>();
            try (JsonParser json = new JsonFactory().createParser(line)) {
                while (json.nextToken() != null) {
                    tokens.add(json.getText());
                }
            }
            assertThat(tokens).containsExactly("{", "text", text, "start", "0", "end", "" + number, "file", text,
                    "paragraph", "10", "headings", "[", text, "", "]", "}");
        }
    }
}
