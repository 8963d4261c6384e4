package org.teleia.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.teleia.Segmenter;
import org.teleia.Sentence;
import org.teleia.io.Limits;
import org.teleia.split.Splitter;

class RuleFileTest {
    private static final String HEADER = "mark,action,when,n1,n2\n";
    private static final String PLAIN = HEADER + "period,remove,word=Mr|Mrs & next.first=upper,1412,0\n"
            + "period,insert,word.shape=dotted & next=The|or,0,41\n";

    @Test
    void thereIsAKeptFileForEachFormatVersion() {
        assertThat(IntStream.rangeClosed(1, RuleFile.VERSION))
                .allMatch(version -> Files.exists(Path.of("src/test/resources/formats/version-" + version + ".csv")));
    }

    @Test
    void version1OpensWholeAndMeansWhatItMeant() throws IOException {
        Path file = Path.of("src/test/resources/formats/version-1.csv");
        assertThat(RuleFile.format(RuleFile.parse("v1", Files.readString(file)))).isEqualTo(
                "\ufeff" + Files.readString(file).replace("prof,,,\n,list,titles=", "prof|"));
        String expected =
                "1. Prof. Lee of Hauptstr. 3 paid 3.14 (!) in the U.S.‖The U.K. He said: No; Never… BEWARE: Go!"
                + " — Now?‖Read the sign:‖Stop |‖Done.";
        assertThat(Segmenter.load(file).split(expected.replace('‖', ' '))).map(Sentence::text)
                .containsExactly(expected.split("‖"));
    }

    @Test
    void version2OpensWholeAndMeansWhatItMeant() throws IOException {
        Path file = Path.of("src/test/resources/formats/version-2.csv");
        assertThat(RuleFile.format(RuleFile.parse("v2", Files.readString(file)))).isEqualTo(Files.readString(file));
        String expected = "NOTES‖\n(a)‖ The mill was built of stone from\nthe quarry.‖\n\n1) Oil it‖ 2) Wipe it‖\n\n"
                + "\"Go.\" (Lee 5)‖ We went thanks‖ Bye";
        assertThat(Segmenter.load(file).split(expected.replace("‖", ""))).map(Sentence::text)
                .isEqualTo(Stream.of(expected.split("‖")).map(String::strip).toList());
    }

    @Test
    void anyMeansPunctuationAsInVersion1() throws IOException {
        RuleSet rules = RuleSource.shipped("en").parse(RuleSet.EMPTY);
        RuleSet patched = rules.then(RuleFile.parse("patch", HEADER + "any,remove,always\n", rules));
        assertThat(Splitter.of(patched).boundaries("Go. Now.\n\nStop.")).containsExactly(8, 15);
    }

    static Stream<UnaryOperator<String>> spreadsheets() {
        return Stream.of(text -> text.replace(',', ';'), text -> text.replace(',', '\t'),
                text -> text.replace("\n", "\r\n"), text -> text.replace("\n", "\r"),
                text -> "My rules,,\n,,\n" + text.replace("\n", ",,\n,,,,,,\n"),
                text -> "sep=;\n" + text.replace(',', ';'), text -> text.replace(HEADER, " Mark ,ACTION,When,N1,n2\n"),
                text -> text.replaceAll("(?m)^(?=.)", "added,"), text -> text.replace(",", " , "),
                text -> text.replaceAll("[^,\n]+", "\"$0\""), text -> text.replace("1412", "\"1,412.00\""),
                text -> text.replace("1412", "1.412E+03"),
                text -> text.replace(" & ", "\u00a0&\u00a0"), text -> text + "# a remark\n");
    }

    @ParameterizedTest
    @MethodSource("spreadsheets")
    void aSpreadsheetChangesNothing(UnaryOperator<String> save) throws IOException {
        assertThat(RuleFile.format(RuleFile.parse("f", save.apply(PLAIN))))
                .isEqualTo(RuleFile.format(RuleFile.parse("f", PLAIN)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', value = {
        "period,remove,word.shap=lower # unknown feature 'word.shap'. Did you mean 'word.shape'?",
        "period,remove,word.shape=capitalised # Did you mean 'capitalized'?",
        "perod,remove,always # Did you mean 'period'?",
        "period,delete,always # unknown action 'delete'",
        "period,,always # the action is missing",
        "period,remove, # a condition is missing",
        "period,remove,word=a||b # a value is missing",
        "period,remove,word=@none # unknown list",
        "period,remove,always,many # not a count",
        "period,remove,\"word=a # not closed",
        ",marks,. a # cannot be a mark",
        ",format-version,4 # newer than the version 3 that this release reads. Upgrade"})
    void aFaultNamesFileLineAndRemedy(String row, String message) {
        assertThatIOException().isThrownBy(() -> RuleFile.parse("r.csv", HEADER + "\n" + row + "\n"))
                .withMessageStartingWith("r.csv, line 3: ").withMessageContaining(message);
    }

    @Test
    void version3OpensWholeAndMeansWhatItMeant() throws IOException {
        Path file = Path.of("src/test/resources/formats/version-3.csv");
        assertThat(RuleFile.format(RuleFile.parse("v3", Files.readString(file)))).isEqualTo(Files.readString(file));
        for (String expected : List.of("It is 3 in. wide.‖ [7] We saw «Why? How?» twice.", "it rains.‖ we stay.",
                "**Hours**‖\nOpen\nlate.")) {
            assertThat(Segmenter.load(file).split(expected.replace("‖", ""))).map(Sentence::text)
                    .containsExactly(expected.split("‖\\s"));
        }
    }

    @Test
    void tooManyRulesOrWordsAreRefused() {
        String list = ",list,a=" + "x|".repeat(5000) + "y\n";
        for (String rows : List.of("any,remove,always\n".repeat(Limits.RULES + 1),
                list + "any,remove,word=" + "@a|".repeat(5000) + "b")) {
            assertThatIOException().isThrownBy(() -> RuleFile.parse("r.csv", HEADER + rows))
                    .withMessageContaining("over the limit");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {
        "period,remove,word=a & word=b # exclude each other",
        "period,remove,space!=yes|no # exclude each other",
        "period,remove,word=New York # not one word",
        "period,remove,word=Mr & word.shape=lower # along with its other conditions",
        "period,remove,word.shape=initial & word.length=2 # that shape and that length",
        "period,remove,next.shape=number & next.first=upper # next.first",
        "colon,remove,always # not among the marks",
        "period,remove,word=Mr & space=yes/any,insert,word=mr|dr # line 3 (insert) matches whatever it matches"})
    void checkFindsRulesThatCannotFire(String rows, String problem) throws IOException {
        RuleSet rules = RuleFile.parse("r.csv", HEADER + rows.replace('/', '\n'));
        assertThat(RuleCheck.check(rules.rules(), rules.marks())).singleElement().satisfies(finding -> {
            assertThat(finding.rule().line()).isEqualTo(2);
            assertThat(finding.problem()).contains(problem);
        });
    }

    @Test
    void shippedFilesAreShortSoundAndCredited() throws IOException {
        for (String language : Shipped.languages()) {
            RuleSet rules = RuleSource.shipped(language).parse(RuleSet.EMPTY);
            assertThat(Shipped.ruleFile(language).lines().count()).as(language).isLessThan(250);
            assertThat(RuleCheck.check(rules.rules(), rules.marks())).as(language).isEmpty();
            // These two have no open corpus.
            assertThat(rules.facts(RuleSet.Fact.SOURCE).stream().anyMatch(source -> source.contains("licence: ")))
                    .as(language).isEqualTo(!List.of("iu", "la").contains(language));
        }
    }
}
