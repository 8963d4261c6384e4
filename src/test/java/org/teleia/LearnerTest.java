package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LearnerTest {
    private static final List<String> PLAIN = List.of("The rain fell all night.", "We stayed inside the house.",
            "The roof held firm.", "We were glad when the morning came.");

    @TempDir
    Path folder;

    private static List<String> times(int count, List<String> sentences) {
        return Collections.nCopies(count, sentences).stream().flatMap(List::stream).toList();
    }

    private static List<String> plus(List<String> more) {
        List<String> all = new ArrayList<>(times(10, PLAIN));
        all.addAll(more);
        return all;
    }

    private static void assertSplits(Segmenter segmenter, String expected) {
        assertThat(segmenter.split(expected.replace("‖", ""))).map(Sentence::text)
                .containsExactly(expected.split("‖ ?"));
    }

    @ParameterizedTest
    @EnumSource(names = {"ONE_PASS", "TBL"})
    void aMethodWithPriorsLearnsAnAbbreviationAndGuardsWhatItNeverSaw(Learner.Method method) throws IOException {
        Segmenter learned = Learner.forLanguage("xx").method(method)
                .learnFromSentences(plus(times(4, List.of("Ask Brgm. Vale today.", "Then Brgm. Oss left quickly."))));
        assertSplits(learned, "See Brgm. Tam about 3.14 at example.com tomorrow.‖ Why?‖ Because!‖ Good.");
    }

    @Test
    void aWordSeenOnlyBeforeLowerCaseIsKnownBeforeAName() throws IOException {
        Segmenter learned = Learner.forLanguage("xx").learnFromSentences(plus(List.of("The blvd. is closed.")));
        assertSplits(learned, "Take blvd. Oss north.‖ It is the last blvd.‖ The rest are lanes.");
    }

    @Test
    void headlinesTeachNothing() throws IOException {
        List<String> withHeadlines = new ArrayList<>();
        times(10, PLAIN).forEach(sentence -> withHeadlines.addAll(List.of("Storm news", sentence)));
        Learner.forLanguage("xx").learnFromSentences(withHeadlines).save(folder.resolve("rules.csv"));
        assertThat(Files.readAllLines(folder.resolve("rules.csv"))).filteredOn(row -> row.contains(",remove,")
                && !row.startsWith("line,"))
                .isNotEmpty().allMatch(row -> row.matches(".*(built in|word list|learned from all languages).*"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {
        "Անձրև է գալիս:|Մենք տանն ենք։|Նա ասաց. գնանք տուն: # Գնանք:‖ Լավ։‖ Ժամը 10:30 է:",
        "Θα έρθεις;|Σε περιμένουμε.|Πού είσαι\u037e # Ναι\u037e‖ Όχι;‖ Καλά.",
        "ዝናብ ይዘንባል።|ቤት ነን። # ትመጣለህ፧‖ አዎ።",
        "下雨了。|我们在家。 # 走吗？‖走！‖好。",
        "Rain fell᥄|We stayed᥄ # One᥄‖ Two᥄",
        "Rain fell𑅁|We stayed𑅁 # One𑅁‖ Two𑅁"})
    void marksAreDiscoveredInAnyScript(String corpus, String expected) throws IOException {
        assertSplits(Learner.forLanguage("xx").learnFromSentences(times(10, List.of(corpus.split("\\|")))), expected);
    }

    @Test
    void anOccasionalColonOrSemicolonIsNoMarkUnlessNamed() throws IOException {
        List<String> corpus = plus(List.of("He wrote:", "Come soon;", "Will you?", "She wrote:", "Yes;", "Good."));
        assertSplits(Learner.forLanguage("xx").learnFromSentences(corpus), "Note: Tea; Milk.");
        assertSplits(Learner.forLanguage("xx").marks(".:").learnFromSentences(corpus), "Note:‖ Tea! Milk.");
    }

    @Test
    void rawTextSuppliesAbbreviationsThatTheCorpusLacks() throws IOException {
        Path raw = Files.writeString(folder.resolve("raw.txt"), ("The mayor spoke. We heard Brgm. Vale and\nBrgm. Oss. "
                + "The hall was in sect. 4 of town. We left after the others. ").repeat(8));
        String text = "Ask Brgm. Tam about sect. 9 when he spoke.‖ Tam knows.";
        assertThat(Learner.forLanguage("xx").learnFromSentences(PLAIN).split(text.replace("‖", ""))).hasSize(4);
        Segmenter learned = Learner.forLanguage("xx").raw(raw).learnFromSentences(PLAIN);
        assertSplits(learned, text);
        learned.save(folder.resolve("rules.csv"));
        assertThat(folder.resolve("rules.csv")).content().contains("raw-may-end=Brgm", "found in raw text");
    }

    @Test
    void aBaseKeepsItsKnowledgeAndLearnsTheDomain() throws IOException {
        Segmenter adapted = Learner.forLanguage("en").base(Segmenter.forLanguage("en")).abbreviations(List.of("zzq"))
                .learnFromSentences(times(3, List.of("Give the pt. Warfarin daily.", "The pt. Reports no pain.")));
        assertSplits(adapted, "Prof. Lee gave the pt. Aspirin and zzq. Tea.‖ It helped.");
    }

    @Test
    void aFewStrayBreaksDoNotOverruleAListedTitle() throws IOException {
        List<String> corpus = plus(times(5, List.of("So said Dr.", "Vale went home.")));
        assertSplits(Learner.forLanguage("en").learnFromSentences(corpus), "Ask Dr. Vale now.");
    }

    @Test
    void uselessCorporaAreRefused() {
        assertThatIOException().isThrownBy(() -> Learner.forLanguage("xx").learnFromSentences(List.of(" ")))
                .withMessageContaining("empty");
    }
}
