package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teleia.rules.RuleFile;

/** What {@code --raw} finds in unmarked text. */
class RawTextTest {
    private static final List<String> NAMES = List.of("Juma", "Amina", "Baraka", "Zawadi", "Hamisi", "Neema");

    @TempDir
    Path folder;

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
        for (String name : NAMES) {
            text.append(("Watu wengi walifika sokoni. Mvua ilinyesha jana. Sokoni kuna watu na mvua leo. Jana ni kama"
                    + " leo sokoni. Leo ni kama jana kabisa. " + name + " alifika jana. ").repeat(3))
                    .append("Tulimwona Bw. " + name + " leo. Alikuja Bw " + name + " pia jana. ");
        }
        text.append("Anatoka Iowa. Watu walifika. Alirudi Iowa. Juma alifika. Ni Isak. Amina yupo. Ni Isak. Neema yupo."
                + " Alikuja Dkt. Juma na Dkt. Neema jana.");
        assertThat(abbreviationsIn(text.toString())).containsExactlyInAnyOrder("Bw", "Dkt");
    }

    @Test
    void aVerbThatAlwaysEndsASentenceIsNoAbbreviation() throws IOException {
        assertThat(abbreviationsIn(("Ali okula gidiyordu. Ayşe kitap okuyordu. Mehmet evde bekliyordu. Zeynep hasta"
                + " idi. Okula yeni kitap gelmişti. Evde bir hasta vardı. Ali, Ayşe, Mehmet ve Zeynep konuşuyordu. ")
                .repeat(10))).isEmpty();
    }
}
