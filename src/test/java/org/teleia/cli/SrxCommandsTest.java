package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.teleia.srx.Samples.rule;
import static org.teleia.srx.Samples.srx;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teleia.Segmenter;
import org.teleia.Sentence;
import org.teleia.srx.Samples;

class SrxCommandsTest {
    private static final String TEXT = "Ask Brgm. Vale. She knows.";
    private static final List<String> KEPT = List.of("Ask Brgm. Vale.", "She knows.");
    private static final List<String> CUT = List.of("Ask Brgm.", "Vale.", "She knows.");
    private static final String STOP = rule("yes", "\\.", "\\s");
    private static final String TITLE = rule("no", "Brgm\\.", "\\s");

    @TempDir
    Path folder;
    private int files;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("rules" + files++), text);
    }

    private Path twoSets(String cascade, String firstPattern, String secondPattern) throws IOException {
        return file("<srx version='2.0'><header cascade='" + cascade + "'/><body><languagerules>"
                + "<languagerule languagerulename='Titles'>" + TITLE + "</languagerule>"
                + "<languagerule languagerulename='Stops'>" + STOP + "</languagerule></languagerules><maprules>"
                + "<languagemap languagepattern='" + firstPattern + "' languagerulename='Titles'/>"
                + "<languagemap languagepattern='" + secondPattern
                + "' languagerulename='Stops'/></maprules></body></srx>");
    }

    private static Run split(Object... options) {
        return Run.withInput(TEXT, Stream.concat(Stream.of("split"), Stream.of(options)).toArray());
    }

    private static void assertRefused(Run run, String... parts) {
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(parts).doesNotContain("\tat ");
    }

    @Test
    void theFirstRuleThatMatchesDecides() throws IOException {
        assertThat(split("--rules", file(srx(TITLE, STOP))).lines()).isEqualTo(KEPT);
        assertThat(split("--rules", file(srx(STOP, TITLE))).lines()).isEqualTo(CUT);
    }

    @Test
    void aMissingBreakMeansYesAndAMissingSideMatchesAnywhere() throws IOException {
        assertThat(split("--rules", file(srx("<rule><afterbreak>She</afterbreak></rule>"))).lines()).isEqualTo(KEPT);
        assertThat(split("--rules", file(srx("<rule><beforebreak>\\. </beforebreak></rule>"))).lines()).isEqualTo(CUT);
        assertThat(split("--rules", file(srx("<rule break='no'/>", STOP))).lines()).containsExactly(TEXT);
    }

    @Test
    void aPatternMayStandInACdataSection() throws IOException {
        assertThat(split("--rules", file(srx("<rule><beforebreak><![CDATA[(?<=e)\\.]]></beforebreak></rule>"))).lines())
                .isEqualTo(KEPT);
    }

    @Test
    void cascadeJoinsTheSetsOfAllMatchingMaps() throws IOException {
        assertThat(split("--rules", twoSets("yes", "en", ".*"), "--lang", "en").lines()).isEqualTo(KEPT);
        assertThat(split("--rules", twoSets("yes", "en", ".*"), "--lang", "fr").lines()).isEqualTo(CUT);
        assertThat(split("--rules", twoSets("yes", "en", ".*")).lines()).isEqualTo(CUT);
        assertThat(split("--rules", twoSets("no", "en", ".*"), "--lang", "en").err()).contains("only exceptions");
    }

    @Test
    void aCodeWithoutRulesListsThePatterns() throws IOException {
        assertRefused(split("--rules", twoSets("yes", "en.*", "de.*"), "--lang", "fr"), "'fr'", "'en.*', 'de.*'");
        assertRefused(split("--rules", twoSets("yes", "en.*", "de.*")), "--lang", "'en.*', 'de.*'");
        assertRefused(split("--rules", file(Samples.languageTool())), "--lang", "(EN|en).*");
    }

    @Test
    void aCodeThatMissesByItsCaseOrSuffixIsHelped() throws IOException {
        assertThat(split("--rules", twoSets("yes", "EN.*", "EN.*"), "--lang", "en").lines()).isEqualTo(KEPT);
        assertThat(split("--rules", twoSets("yes", "en", "en"), "--lang", "en-GB").lines()).isEqualTo(KEPT);
        assertThat(split("--rules", file(Samples.languageTool()), "--lang", "pt-BR").err()).contains("'pt_two'");
        assertThat(split("--rules", file(Samples.languageTool()), "--lang", "en_one").err()).doesNotContain("_two");
        assertThat(split("--rules", file(Samples.languageTool()), "--lang", "en").err()).contains("'en_two'");
        assertThat(split("--rules", file(Samples.languageTool()), "--lang", "fi").err()).contains("only general rules");
    }

    @ParameterizedTest
    @CsvSource({"JA.*, ja", "ja.*, JA-JP", "pt-BR, pt-BR", "pt-BR, PT_br", "pt_BR, pt-BR", "pt-BR, pt_BR.UTF-8",
        "pt, pt-BR", "zh-Hant, zh-Hant-TW", "de, deu", "deu, deu"})
    void theGeneralRulesHideNoFormOfACode(String pattern, String code) throws IOException {
        assertThat(split("--rules", twoSets("yes", pattern, ".*"), "--lang", code))
                .isEqualTo(new Run(0, String.join("\n", KEPT) + "\n", ""));
        Segmenter layered = Segmenter.forLanguage(code).withRules(twoSets("no", pattern, ".*"));
        assertThat(layered.split(TEXT).stream().map(Sentence::text)).isEqualTo(KEPT);
    }

    @Test
    void eachTagOfALanguageGetsItsOwnRules() throws IOException {
        Path rules = twoSets("no", "pt-BR", "pt-PT");
        assertThat(Segmenter.forLanguage("pt-BR").withRules(rules).split(TEXT)).hasSize(2);
        assertThat(Segmenter.forLanguage("pt-PT").withRules(rules).split(TEXT)).hasSize(3);
        assertThatThrownBy(() -> Segmenter.forLanguage("pt").withRules(rules)).hasMessageContainingAll("'pt'", "pt-BR");
        assertThat(split("--rules", twoSets("yes", "pt-BR", ".*"), "--lang", "pt-PT").lines()).isEqualTo(CUT);
    }

    @Test
    void compareTakesTwoTagsOfALanguageAsOne() throws IOException {
        Path corpus = file(String.join("\n", KEPT).concat("\n").repeat(20));
        Run run = Run.teleia("compare", "--train", corpus, "--test", corpus, "--systems", "jdk",
                "--shipped", "pt-BR", "--shipped", "pt");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("shipped-pt");
    }

    @Test
    void caseDecidesBetweenPatternsThatDifferInNothingElse() throws IOException {
        assertThat(split("--rules", twoSets("yes", "EN", "en"), "--lang", "en").lines()).isEqualTo(CUT);
        assertThat(split("--rules", twoSets("yes", "EN", "en"), "--lang", "En").lines()).isEqualTo(KEPT);
    }

    @Test
    void aHeaderThatIsSilentCascadesAsInOmegaTButNotInVersionOne() throws IOException {
        String silent = Files.readString(twoSets("yes", "EN.*", ".*")).replace(" cascade='yes'", "");
        assertThat(split("--rules", file(silent), "--lang", "en").lines()).isEqualTo(KEPT);
        assertThat(split("--rules", file(silent.replace("2.0", "1.0")), "--lang", "en").lines()).containsExactly(TEXT);
    }

    @Test
    void versionOneIsReadWithoutItsDtd() throws IOException {
        Path dtd = file("this would not parse");
        Run run = split("--lang", "en", "--rules",
                file("<!DOCTYPE srx SYSTEM '" + dtd.toUri() + "' [<!ENTITY t 'Brgm'>]>"
                + "<srx version='1.0'><header/><body><languagerules><languagerule languagerulename='A'>"
                + "<rule break='no'><beforebreak>&t;\\.</beforebreak></rule>" + STOP + "</languagerule></languagerules>"
                + "<maprules><maprule><languagemap languagepattern='en' languagerulename='A'/></maprule>"
                + "<maprule><languagemap languagepattern='en' languagerulename='B'/></maprule>"
                + "</maprules></body></srx>"));
        assertThat(run.lines()).isEqualTo(KEPT);
        assertThat(run.err()).contains("only the first maprule");
    }

    @Test
    void anExternalEntityIsNeverLoaded() throws IOException {
        Run run = split("--rules", file("<!DOCTYPE srx [<!ENTITY e SYSTEM '" + file("(outside").toUri() + "'>]>"
                + srx("<rule><beforebreak>&e;</beforebreak></rule>")));
        assertRefused(run, "line 2", "'e'", "not loaded");
        assertThat(run.err()).doesNotContain("(outside");
    }

    @Test
    void theDeclaredEncodingIsUsed() throws IOException {
        Path rules = Files.writeString(folder.resolve("latin.srx"), "<?xml version='1.0' encoding='ISO-8859-2'?>"
                + srx(rule("no", "ś\\.", ""), STOP), Charset.forName("ISO-8859-2"));
        Run run = Run.withInput("To ś. Jan. Tak.", "split", "--rules", rules);
        assertThat(run.lines()).containsExactly("To ś. Jan.", "Tak.");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void faultsNameTheirLines() throws IOException {
        assertRefused(split("--rules", file(srx(STOP, rule("no", "(Mr", "")))), "line 3", "rule 2 of 'Main'", "'(Mr'");
        assertRefused(split("--rules", file(srx(STOP, rule("maybe", "a", "")))), "line 3", "'maybe'");
        assertRefused(split("--rules", file(srx("<rule><beforbreak/></rule>"))), "line 2", "<beforbreak>");
        assertRefused(split("--rules", file(srx("<rule>a & b</rule>"))), "line 2", "XML");
        assertRefused(split("--rules", file("<html/>")), "<html>");
        assertRefused(split("--rules", twoSets("no", "en(", ".*")), "line 1", "'en('");
        assertRefused(Run.withInput("a".repeat(900), "split", "--threads", 2, "--rules",
                file(srx(rule("yes", "(.*a){25}(?=b)", "")))), "line 2", "rule 1 of 'Main'", "runs away");
    }

    @Test
    void okapisExtensionsAreHonouredOrNamed() throws IOException {
        String okapi = " xmlns:o='http://okapi.sf.net/srx-extensions'";
        Run run = split("--rules", file(srx(TITLE.replace("<rule", "<rule" + okapi + " o:active='no'"),
                rule("no", "[[:digit:]]#", ""), rule("yes", "\\U0000002E\\Y?[noauto]", "\\s"))
                        .replace("cascade=\"no\"/>",
                "cascade=\"no\"" + okapi + "><o:options useIcu4JBreakRules='yes' trimLeadingWhitespaces='yes'/>"
                        + "<o:rangeRule>x</o:rangeRule></header>")));
        assertThat(run.lines()).isEqualTo(CUT);
        assertThat(run.err()).contains("useIcu4JBreakRules", "rangeRule", "[:digit:]").doesNotContain("trimLeading");
    }

    @Test
    void lineBreaksAreLeftToTheFileUnlessAskedFor() throws IOException {
        Path rules = file(srx(STOP));
        assertThat(Run.withInput("A\n\nB\nC", "split", "--rules", rules).lines()).hasSize(1);
        assertThat(Run.withInput("A\n\nB\nC", "split", "--rules", rules, "--line-breaks", "blank").lines()).hasSize(2);
        assertThat(Run.withInput("A\n\nB\nC", "split", "--rules", rules, "--line-breaks", "every").lines()).hasSize(3);
    }

    @Test
    void aLaterFileOverridesOnEitherSideOfTheSpace() throws IOException {
        Path afterSpace = file(srx(rule("yes", "\\.\\s", "")));
        Path insert = file("mark,action,when\nperiod,insert,word=Brgm\n");
        Path remove = file("mark,action,when\nperiod,remove,word=Brgm\n");
        assertThat(split("--rules", afterSpace, "--rules", file(srx(TITLE))).lines()).isEqualTo(KEPT);
        assertThat(split("--rules", file(srx(TITLE)), "--rules", afterSpace).lines()).isEqualTo(CUT);
        assertThat(split("--rules", afterSpace, "--rules", remove).lines()).isEqualTo(KEPT);
        assertThat(split("--rules", remove, "--rules", afterSpace).lines()).isEqualTo(CUT);
        assertThat(split("--rules", insert, "--rules", file(srx(TITLE))).lines()).isEqualTo(KEPT);
        assertThat(split("--rules", file(srx(TITLE, STOP)), "--rules", insert).lines()).isEqualTo(CUT);
        assertThat(split("--rules", afterSpace, "--abbreviations", file("Brgm.")).lines()).isEqualTo(KEPT);
        assertThat(split("--rules", file(srx(TITLE, STOP)), "--abbreviations", file("Other")).lines()).isEqualTo(KEPT);
        assertThat(Run.withInput("Ask Brgm.\n\nVale", "split", "--rules", afterSpace, "--rules", remove).lines())
                .containsExactly("Ask Brgm.", "Vale");
    }

    @Test
    void anExportIsReadBackWithoutALanguage() throws IOException {
        Path exported = folder.resolve("en.srx");
        Run run = Run.teleia("export", "--lang", "en", "--abbreviations", file("Brgm"), "-o", exported);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("leaves out", " for line,");
        assertThat(exported).content().contains("Left out: line,remove,break=line");
        assertThat(split("--rules", exported)).isEqualTo(new Run(0, String.join("\n", KEPT) + "\n", ""));
        assertThat(Segmenter.load(exported).split(TEXT).stream().map(Sentence::text)).isEqualTo(KEPT);
        assertThat(Run.teleia("check", exported).out()).contains("no problems");
        assertRefused(split("--rules", exported, "--lang", "de"), "[Ee][Nn]");
        assertThat(Run.teleia("export", "--rules", exported, "-o", exported).status()).isEqualTo(2);
    }

    @Test
    void anExportOfLayersWithSrxSaysWhatItCannotExpress() throws IOException {
        Run run = Run.teleia("export", "--rules", file(srx(STOP)), "--abbreviations", file("Brgm"), "-o", "-");
        assertThat(run.err()).contains("rules0 cannot be expressed in full");
        assertThat(split("--rules", file(run.out())).lines()).isEqualTo(KEPT);
    }

    @Test
    void explainNamesTheRulesAndItsRemedyWorks() throws IOException {
        Path rules = file(srx(TITLE, STOP, rule("yes", "Ask ", "")));
        String out = Run.withInput(TEXT, "explain", "--rules", rules).out();
        assertThat(out).containsSubsequence("1:3: boundary", rules + ":4  break", "1:9: no boundary",
                rules + ":3  break  \\. ‖ \\s", rules + ":2  no break  Brgm\\. ‖ \\s  (rule 1 of 'Main')",
                        "1:15: boundary");
        String remedy = out.lines().filter(line -> line.contains("to reverse")).findFirst().orElseThrow()
                .split(": ")[1];
        assertThat(split("--rules", rules, "--rules", file("mark,action,when\n" + remedy)).lines()).contains("Brgm.");
    }

    @Test
    void checkReportsEveryFaultOfAnSrxFile() throws IOException {
        Run run = Run.teleia("check", file(srx(rule("no", "(", "["), STOP, rule("no", "\\.", "\\s"))));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsSubsequence("line 2", "beforebreak", "line 2", "afterbreak", "line 4",
                "can never fire", "line 3", "3 rules, 3 problems");
        assertThat(Run.teleia("check", twoSets("no", ".*", "en")).out()).contains("'en' is never reached");
        assertThat(Run.teleia("check", "--lang", "xx", twoSets("no", "de", "en")).out()).contains("no rules for");
    }

    @Test
    void evaluateScoresAnSrxFile() throws IOException {
        Path corpus = file(String.join("\n", KEPT).concat("\n").repeat(20));
        assertThat(Run.teleia("evaluate", "--rules", file(srx(TITLE, STOP)), corpus).out()).contains("100.00");
    }
}
