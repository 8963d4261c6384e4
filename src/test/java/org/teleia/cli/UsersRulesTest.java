package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Segmenter;
import org.teleia.rules.RuleSource;
import org.teleia.rules.SourceStack;
import org.teleia.srx.Samples;

/** A user's rule files and word lists have their effect, or a message says why not. */
class UsersRulesTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Brgm. = Bürgermeister", "Brgm.=Bürgermeister", "Brgm = Bürgermeister (m.)",
        "Brgm.\tBürgermeister", "Brgm.: der Bürgermeister", "Brgm. - mayor", "Brgm. – mayor", "Brgm. (mayor)",
        "Brgm. # a mayor", "Brgm. Bürgermeister", "Brgm Bürgermeister", "Brgm. → mayor, or mayoress"})
    void aGlossIsPassedOver(String line) throws IOException {
        assertThat(Run.withInput("Ask Brgm. Vale. Go.", "split", "--lang", "en", "--abbreviations",
                write("words.txt", line)).lines()).containsExactly("Ask Brgm. Vale.", "Go.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            [starters]/Zorblat       # He left the U.S.‖ Zorblat stayed.‖ Ask Mr. Zorblat at the Dept.‖ Zorblat knows.
            [starters]/Zorblat       # 1. Zorblat is first (cf. Zorblat).‖ So is the U.S. Navy.
            [may-end]/Dr.            # Ask Dr. Lee on Elm Dr.‖ The door is open.
            [after-name]/Engineer    # Acme Corp. Engineer Lee left Acme Corp.‖ Tamsin stayed.
            [opening-titles]/Dr.     # He left the U.S.‖ Dr. Lee stayed.
            op. cit/qq. zz. = a pair # See qq. zz. Lee and op. cit. Lee too.
            """)
    void everySectionHasItsEffectOverShippedRules(String list, String expected) throws IOException {
        assertThat(Run.withInput(expected.replace("‖", ""), "split", "--lang", "en", "--abbreviations",
                write("words.txt", list.replace('/', '\n'))).lines()).containsExactly(expected.split("‖ "));
    }

    @Test
    void severalRuleFilesFollowOneFlag() throws IOException {
        Path a = write("a.csv", "mark,action,when\nperiod,remove,word=Aa or space=no\n");
        Path b = write("b", "My rules\nMark;Action;When\nperiod;remove;word=Bb\n");
        Path c = write("c.srx", Samples.srx(Samples.rule("no", "Cc\\.", "")));
        Path note = write("note.txt", "Aa. Bb. Cc. Dd. Ee.");
        assertThat(Run.teleia("split", "--rules", a, b, c, note).lines()).containsExactly("Aa. Bb. Cc. Dd.", "Ee.");
        assertThat(Run.teleia("explain", "--rules=" + a, b, note).out()).contains("word=Bb").doesNotContain("My rules");
    }

    @Test
    void aPatchThatStandsAloneGetsAWarning() throws IOException {
        Path patch = write("patch.csv", "mark,action,when\nperiod,remove,word=Brgm\n");
        assertThat(Run.withInput("Pay $3.50.", "split", "--rules", patch).err()).contains("patch.csv stands", "--lang");
        assertThat(Run.withInput("Pay $3.50.", "split", "--lang", "en", "--rules", patch))
                .isEqualTo(new Run(0, "Pay $3.50.\n", ""));
        assertThat(Run.withInput("Pay $3.50.", "split", "--lang", "english", "--rules", patch).err())
                .contains("No rules are shipped for 'english'");
    }

    @Test
    void rulesForALanguageThatIsNotShippedTakeItsCode() {
        Path rules = folder.resolve("xx.csv");
        Run.teleia("learn", "corpora/en/sample.txt", "--lang", "xx", "-o", rules).lines();
        assertThat(Run.withInput("Ask Dr. Lee. Go.", "split", "--lang", "xx", "--rules", rules))
                .isEqualTo(new Run(0, "Ask Dr. Lee.\nGo.\n", ""));
        assertThat(Run.teleia("check", "--lang", "xx", rules).lines()).hasSize(1);
        assertThat(Run.teleia("export", "--lang", "xx", "--rules", rules, "-o", "-").out()).contains("Teleia xx");
    }

    @Test
    void aRuleFileTellsExcelItsEncoding() throws IOException {
        Path rules = folder.resolve("el.csv");
        Run.teleia("learn", "corpora/el/sample.txt", "-o", rules).lines();
        assertThat(Files.readAllBytes(rules)).startsWith(0xEF, 0xBB, 0xBF);
        assertThat(Segmenter.load(write("plain.csv", "mark,action,when\n,marks,.\n")).toCsv()).startsWith("mark,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "windows-1251", "windows-1250", "x-MacRoman"})
    void aFileThatWasReadInACodePageAndSavedAgainIsNamedAsGarbled(String codePage) throws IOException {
        String rules = "mark,action,when\nperiod,remove,word=κλπ|σελ|напр\n";
        Path garbled = write("r.csv", new String(rules.getBytes(StandardCharsets.UTF_8), codePage));
        Path list = write("w.txt", new String("κλπ.\nσελ.".getBytes(StandardCharsets.UTF_8), codePage));
        assertThat(Run.teleia("split", "--rules", garbled).err()).contains("r.csv, line 2: the file is garbled");
        assertThat(Run.teleia("split", "--abbreviations", list).err()).contains("w.txt, line 1: the file is garbled");
    }

    @ParameterizedTest
    @ValueSource(strings = {"period,remove,word=κλπ", ",list,titles=Dr|łac", ",marks,. ? ! 。 ！"})
    void aFileThatWasSavedInTooSmallACodePageIsToo(String row) throws IOException {
        Path file = Files.write(folder.resolve("r.csv"), ("mark,action,when\n" + row).getBytes("windows-1252"));
        assertThat(Run.teleia("split", "--rules", file).err()).contains("line 2: the file is garbled", "CSV UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ні", "Ті|Ці", "Ãö", "É"})
    void shortWordsAreNotTakenForGarbled(String words) throws IOException {
        assertThat(Run.teleia("check", write("r.csv", "mark,action,when\nperiod,remove,word=" + words)).status())
                .isZero();
    }

    @Test
    void aFileOfTheUsersMayHaveTheNameOfAShippedOne() throws IOException {
        RuleSource own = new RuleSource(RuleSource.Kind.CSV, "learned-rules/unmarked/en.csv",
                "mark,action,when\nperiod,remove,word=Zorb\n");
        SourceStack stack = new SourceStack(List.of(RuleSource.shipped("en"), own), "en");
        assertThat(SourceStack.sourcesOf(stack.flat())).isEqualTo(stack.sources());
        assertThat(stack.withSpaces(true, RuleSource.parseAll(stack.sources())).sources()).contains(own);
    }
}
