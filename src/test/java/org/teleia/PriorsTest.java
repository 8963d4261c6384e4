package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.cli.Run;

/** Priors decide where the corpus is silent, and give way where it clearly says otherwise. */
class PriorsTest {
    private static final List<String> STREETS = List.of("Elm", "Oak", "Maple", "Cedar", "Lakeview", "Hillcrest",
            "Pine");
    private static final List<String> SEQUELS = List.of("Parking is free there.", "The house is blue.",
            "Nobody was at home.", "Maria lives next door.", "It has a large garden.");

    @TempDir
    Path folder;

    private static List<String> corpus(int count, IntFunction<String> sentence) {
        return IntStream.range(0, count).boxed()
                .flatMap(i -> Stream.of(sentence.apply(i), SEQUELS.get(i % SEQUELS.size()))).toList();
    }

    private static List<String> streets(int count) {
        return corpus(count, i -> "They moved to " + (i + 2) + " " + STREETS.get(i % STREETS.size()) + " Dr.");
    }

    private static void assertSplits(Segmenter segmenter, String expected) {
        assertThat(segmenter.split(expected.replace("‖", ""))).map(Sentence::text)
                .containsExactly(expected.split("‖ ?"));
    }

    @Test
    void clearEvidenceOverrulesAListedTitleOnlyWhereItWasSeen() throws IOException {
        StringBuilder report = new StringBuilder();
        Segmenter learned = Learner.forLanguage("en").report(report::append).learnFromSentences(streets(200));
        assertSplits(learned, "Dr. Lee is at 9 Birch Dr.‖ Traffic is light.‖ We asked Dr. Wu and Prof. Oss.");
        assertThat(report).contains("word list: titles, at 200 places, by\n    period,insert,word=Dr & ");
        assertThat(learned.toCsv()).contains(",0,200,corpus; overrules word list: titles");
    }

    @ParameterizedTest
    @EnumSource(names = {"ONE_PASS", "TBL"})
    void aWordWithTwoUsesKeepsBoth(Learner.Method method) throws IOException {
        List<String> both = new ArrayList<>(streets(200));
        both.addAll(corpus(150, i -> (i % 2 == 0 ? "We saw" : "Then, as agreed,") + " Dr. Name" + i + " leave early."));
        assertSplits(Learner.forLanguage("en").method(method).learnFromSentences(both),
                "We met Dr. Lee at 9 Birch Dr.‖ The door was open.");
    }

    @Test
    void clearEvidenceOverrulesASharedRule() throws IOException {
        StringBuilder report = new StringBuilder();
        List<String> asides = corpus(200, i -> "\"Is it number " + i + "?\"").stream()
                .map(sentence -> sentence.startsWith("\"") ? sentence : sentence.toLowerCase(Locale.ROOT)).toList();
        assertSplits(Learner.forLanguage("xx").learnFromSentences(asides.subList(0, 6)), "\"Is it 7?\" nobody knows.");
        assertSplits(Learner.forLanguage("xx").report(report::append).learnFromSentences(asides),
                "\"Is it 7?\"‖ nobody knows.");
        assertThat(report).contains("the shared rule remove next.first=lower", ", at 200 places");
    }

    @Test
    void noBuiltInRuleOrShippedListOverrulesABaseFile() throws IOException {
        Segmenter base = Segmenter.load(Files.writeString(folder.resolve("base.csv"),
                "mark,action,when\nperiod,insert,word=Dr\nperiod,insert,space=no & next.first=digit\n"));
        assertSplits(Learner.forLanguage("en").base(base).learnFromSentences(corpus(10, i -> "It rained.")),
                "Ask Prof. Lee on Elm Dr.‖ Go.‖1 more.‖ \"Why?\"‖ he left.");
    }

    @Test
    void theCorpusOverrulesABaseFileAndNamesItsLineButNotItsPath() throws IOException {
        Segmenter base = Segmenter.load(Files.writeString(folder.resolve("base.csv"),
                "mark,action,when\nperiod,remove,word=Dr|Mr\n"));
        Segmenter learned = Learner.forLanguage("xx").base(base).learnFromSentences(streets(20));
        assertSplits(learned, "It is on Birch Dr.‖ Go there.");
        assertThat(learned.toCsv()).contains("overrules base.csv, line 2").doesNotContain(folder.toString());
    }

    @ParameterizedTest
    @EnumSource
    void theUsersOwnListGivesWayToClearEvidenceAlone(Learner.Method method) throws IOException {
        Learner learner = Learner.forLanguage("xx").method(method).abbreviations(List.of("Dr."));
        assertSplits(learner.learnFromSentences(streets(4)), "They moved to 9 Birch Dr. The house is blue.");
        assertSplits(learner.learnFromSentences(streets(200)), "They moved to 9 Birch Dr.‖ The house is blue.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-pass", "tbl", "paper"})
    void withNoBaseEveryRuleComesFromTheCorpus(String method) {
        assertThat(Run.teleia("learn", "corpora/en/sample.txt", "--lang", "en", "--base", "none", "--method", method,
                "-o", "-").out()).contains(",remove,").doesNotContain("built in", "word list", "overrules");
    }

    @Test
    void aCorpusTeachesAWholeListToEndBeforeNames() throws IOException {
        List<String> words = List.of("Bros", "Dept", "Univ", "Inst", "Assn", "Mfg", "Mgmt", "Svcs", "Inds", "Intl");
        List<String> sentences = IntStream.range(0, 10).boxed().flatMap(i -> Stream.of("He joined Acme " + words.get(i)
                + ".", STREETS.get(i % STREETS.size()) + "son stayed behind.")).toList();
        assertSplits(Learner.forLanguage("en").learnFromSentences(sentences), "She left Acme Mfrs.‖ Harris stayed.");
    }

    @Test
    void aLetterThatClosesABracketTeachesNothingOfOneThatALabelOpens() {
        assertSplits(Segmenter.forLanguage("und"), "It lies in the cytosol.‖ (G) Phase contrast.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"It bought Norvale Inc.‖ Mr. Oss will lead it.",
            "It bought Norvale Corp.‖ Tamsin Oss left.",
        "It is based in Fresno, Calif.‖ Sales rose.", "It sells in the U.S.‖ Ms. Oss runs it.",
        "It bought Norvale Co. Ltd. last year.", "Norvale Inc. Chairman Ona Oss spoke.", "Calif. Gov. Oss spoke.",
        "See the Ga. Code and Mass. Gen. Laws, and see id. at 12.", "Norvale Inc. (NYSE: NV) rose.",
        "He met U.S. Sen. Oss and the U.S. Navy."})
    void theEnglishListEndsASentenceBeforeATitleOrAName(String expected) {
        assertSplits(Segmenter.forLanguage("en"), expected);
    }
}
