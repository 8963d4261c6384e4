package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teleia.rules.RuleFile;
import org.teleia.text.WordKeys;

/** What {@code --raw} finds in unmarked text. */
class RawTextTest {
    private static final List<String> NAMES = List.of("Juma", "Amina", "Baraka", "Zawadi", "Hamisi", "Neema");
    private static final List<String> WORDS = List.of(("watu wengi walifika sokoni mvua ilinyesha jana leo kuna kama"
            + " kabisa nyumba mtoto shule maji chakula sana tena kazi mji").split(" "));

    @TempDir
    Path folder;

    private static String word(Random random) {
        return WORDS.get(random.nextInt(WORDS.size()));
    }

    private List<String> abbreviationsIn(String text) throws IOException {
        Path raw = Files.writeString(folder.resolve("raw.txt"), text);
        try (Lesson lesson = Learner.forLanguage("").raw(raw).teach(folder.resolve("answers.jsonl"))) {
            return RuleFile.parse("rules", lesson.segmenter().toCsv()).lists().entrySet().stream()
                    .filter(list -> list.getKey().startsWith("raw-")).flatMap(list -> list.getValue().stream())
                    .toList();
        }
    }

    @Test
    void aTitleIsFoundThoughItOftenLacksItsPeriodAndARareNameIsNot() throws IOException {
        StringBuilder text = new StringBuilder();
        Random random = new Random(1);
        for (int i = 0; i < 400; i++) {
            String name = NAMES.get(random.nextInt(NAMES.size()));
            text.append(i % 4 == 0 ? name : WordKeys.capitalized(word(random))).append(" " + word(random))
                    .append(i % 40 == 0 ? " Bw. " + name : i % 40 == 1 ? " Bw " + name : "")
                    .append(" " + word(random) + " " + word(random) + " " + word(random) + ". ");
        }
        text.append("Anatoka Iowa. Watu walifika Iowa. Juma ni Isak. Amina ni Isak. Neema na Dkt. Juma na Dkt. Neema.");
        assertThat(abbreviationsIn(text.toString())).containsExactlyInAnyOrder("Bw", "Dkt");
    }

    @ParameterizedTest
    @CsvSource({"page.html, <b>, </b>, <script>, </script>", "page.md, <b>, </b>, ```, ```"})
    void learningSeesTheProseOfAFileWithMarkup(String name, String open, String close, String code, String codeEnd)
            throws IOException {
        String prose = "The mayor spoke. We heard Brgm. %1$sVale%2$s and Brgm. %1$sOss%2$s. We left after them. ";
        Path raw = Files.writeString(folder.resolve(name), prose.formatted(open, close).repeat(8) + "\n\n" + code
                + "\n" + "see zzq. 4 and zzq. 5, ".repeat(8) + "\n" + codeEnd + "\n");
        assertThat(Learner.forLanguage("xx").raw(raw).learnFromSentences(List.of("It is.", "Go on.")).toCsv())
                .contains("Brgm").doesNotContain("zzq");
    }

    @Test
    void aVerbThatAlwaysEndsASentenceIsNoAbbreviation() throws IOException {
        assertThat(abbreviationsIn(("Ali okula gidiyordu. Ayşe kitap okuyordu. Mehmet evde bekliyordu. Zeynep hasta"
                + " idi. Okula yeni kitap gelmişti. Evde bir hasta vardı. Ali, Ayşe, Mehmet ve Zeynep konuşuyordu. ")
                .repeat(10))).isEmpty();
    }
}
