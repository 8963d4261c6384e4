package org.teleia.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.teleia.rules.Shipped;

class ProfilesTest {
    @Test
    void aLanguageGetsAProfileForEachScript() {
        ProfileLearner learner = new ProfileLearner();
        learner.add("sr", "Da, da!");
        learner.add("sr", "Не.");
        assertThat(learner.format()).isEqualTo(Profiles.HEADER
                + "sr\tcyrillic\t15\t_не не_\nsr\tlatin\t15\t_da a_d da_\n");
    }

    @Test
    void theSumsAreThoseOfTheFile() throws IOException {
        String text = Files.readString(Path.of("corpora/en/sample.txt")).substring(0, 2000) + " 他们的 бар";
        Trigrams trigrams = new Trigrams();
        Scores scores = new Scores(Profiles.shipped());
        Map<String, Integer> counts = new HashMap<>();
        text.chars().mapToLong(c -> trigrams.next((char) c)).filter(each -> each != Trigrams.NONE).forEach(each -> {
            scores.add(each);
            counts.merge(Trigrams.toString(each), 1, Integer::sum);
        });
        Map<String, Integer> plain = new LinkedHashMap<>();
        Shipped.text(Profiles.FILE).orElseThrow().lines().skip(1).map(line -> line.split("\t")).forEach(row ->
                plain.merge(row[0] + row[1], Integer.parseInt(row[2]) * Stream.of(row[3].split(" "))
                        .mapToInt(each -> counts.getOrDefault(each, 0)).sum(), Integer::sum));
        assertThat(plain).hasSize(Profiles.shipped().size()).containsKeys("srlatin", "srcyrillic");
        assertThat(Arrays.stream(scores.sums()).limit(plain.size()).boxed()).containsExactlyElementsOf(plain.values());
    }
}
