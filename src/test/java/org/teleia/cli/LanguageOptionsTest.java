package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teleia.AutoLanguageTest.ENGLISH;
import static org.teleia.AutoLanguageTest.GERMAN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageOptionsTest {
    private static final String SHORT = "Ab 3. Mai frei. Gut.";

    @TempDir
    Path folder;

    @Test
    void aCodeWithoutRulesFallsBackWithOneNote() {
        Run run = Run.withInput(SHORT, "split", "--lang", "gsw");
        assertThat(run.lines()).containsExactly("Ab 3. Mai frei.", "Gut.");
        assertThat(run.err().lines())
                .containsExactly("teleia: no rules are shipped for 'gsw', so those for German (de) are used.");
        assertThat(Run.withInput(SHORT, "split", "--lang", "tlh").err()).contains("any language (und)");
        assertThat(Run.withInput(SHORT, "split", "--lang", "German").err()).contains("Use de for German");
    }

    @Test
    void aPatchLiesOverTheFallbackAndLearnedRulesStandAlone() throws IOException {
        Path patch = Files.writeString(folder.resolve("patch.csv"),
                "mark,action,when\nperiod,remove,word=frei & next!=@titles\n");
        assertThat(Run.withInput(SHORT, "split", "--lang", "gsw", "--rules", patch).lines()).containsExactly(SHORT);
        Path whole = Files.writeString(folder.resolve("whole.csv"), "mark,action,when\nperiod,remove,space=no\n");
        Run run = Run.withInput(SHORT, "split", "--lang", "gsw", "--rules", whole);
        assertThat(run.lines()).hasSize(3);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void autoNamesTheLanguageOfEachFile() throws IOException {
        Files.writeString(folder.resolve("a.txt"), (GERMAN + "\n").repeat(3000));
        Files.writeString(folder.resolve("b.md"), "# Moving\n\n" + ENGLISH);
        Files.writeString(folder.resolve("c.txt"), "Go.");
        List<String> lines = Run.teleia("split", "--lang", "auto", "--format", "jsonl", folder).lines();
        assertThat(lines.subList(0, 6000)).allMatch(line -> line.endsWith(",\"language\":\"de\"}"));
        assertThat(lines.subList(6000, lines.size())).map(line -> line.replaceFirst(".*\"language\":", ""))
                .map(rest -> rest.split("\"")[1]).containsExactly("en", "en", "en", "und");
        assertThat(Run.teleia("split", "--lang", "auto", "--format", "jsonl", "--threads", 3, folder).lines())
                .isEqualTo(lines);
        assertThat(Run.teleia("split", "--lang", "auto", "--format", "csv", "--chunk", 500, folder.resolve("b.md"))
                .out()).startsWith("text,start,end,file,paragraph,headings,language\n").endsWith(",1,Moving,en\n");
        assertThat(Run.withInput(GERMAN, "split", "--lang", "de", "--format", "jsonl").out()).doesNotContain("lang");
    }

    @Test
    void explainSaysWhyItChoseTheLanguage() {
        assertThat(Run.withInput(GERMAN, "explain", "--lang", "auto").lines().get(0))
                .startsWith("standard input: language de (German): the first ").contains("The next is ");
        assertThat(Run.withInput("Go. Now.", "explain", "--lang", "auto").lines().get(0))
                .contains("language und", "too few to tell");
    }

    @Test
    void aFieldGivesEachRecordItsLanguageAndANoteCountsTheOthers() {
        String records = Stream.of("\"deu_Latn\"", "\"__label__de\"", "\"German\"", "null", "\"Elvish\"", "[7]")
                .map(label -> "{\"text\":\"" + SHORT + "\",\"meta\":{\"lang\":" + label + "}}\n")
                .collect(Collectors.joining()) + "{\"text\":\"" + GERMAN + "\"}\n";
        Run run = Run.withInput(records, "split", "--field", "text", "--lang-field", "meta.lang", "--lang", "auto");
        assertThat(run.lines()).map(line -> line.replaceFirst(".*\"sentence_language\":\"(\\w+).*", "$1"))
                .isEqualTo(List.of(("de ".repeat(6) + "und ".repeat(9) + "de de").split(" ")));
        assertThat(run.err().lines()).containsExactly("teleia: 4 of 7 records fell back on auto: 'meta.lang' is missing"
                + " in 2, and names no known language in 2 ('Elvish', '[7]').");
    }

    @Test
    void aColumnDoesTheSameAndADomainHoldsWhereThereIsOne() {
        String table = "Lang,text\nde," + SHORT + "\nfi,Sataa. Jäämme.\n,Go. Now.\n";
        for (String column : List.of("lang", "1")) {
            Run run = Run.withInput(table, "split", "--column", "text", "--lang-field", column, "--domain", "legal");
            assertThat(run.lines()).hasSize(7).startsWith("Lang,text,sentence_number,sentence_start,sentence_end",
                    "de,Ab 3. Mai frei.,1,0,15");
            assertThat(run.err()).contains("1 of 3 records fell back on und");
        }
    }

    @Test
    void mistakesAreExplained() {
        assertThat(Run.withInput("id,text\n1,Go.\n", "split", "--column", "text", "--lang-field", "lang").err())
                .contains("line 1", "no column is named 'lang'", "id");
        assertThat(Run.withInput("Go.", "split", "--lang-field", "lang").err()).contains("--field or --column");
        for (String command : List.of("export", "learn")) {
            assertThat(Run.withInput("Go.\n", command, "--lang", "auto", "-o", folder.resolve("out")).err())
                    .contains("in place of auto");
        }
    }

    @Test
    void theListSaysWhichLanguagesRestOnNews() {
        List<String> lines = Run.teleia("languages").lines();
        assertThat(lines).filteredOn(line -> line.startsWith("sw ")).singleElement().asString().endsWith("news");
        assertThat(lines).filteredOn(line -> line.startsWith("de ")).singleElement().asString().doesNotContain("news");
        assertThat(lines).hasSize(122).allMatch(line -> line.length() <= 110);
    }
}
