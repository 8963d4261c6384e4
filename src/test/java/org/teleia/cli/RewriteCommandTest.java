package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Effort;
import org.teleia.SharedData;

class RewriteCommandTest {
    private static final String SPLIT = "[surface='do'] --> [surface='de', UPOS='ADP'], [surface='o', UPOS='DET'].";
    private static final String SENTENCE = rows("# text = Gosto do mar.",
            "1 Gosto gostar VERB v Z=1|A=2 0 root 0:root _",
            "2 do _ _ _ _ 3 case 3:case Note=x", "2.1 e _ _ _ _ _ _ 3:conj _",
            "3 mar mar NOUN _ _ 1 obl 1:obl|2.1:obj SpaceAfter=No", "4 . . PUNCT _ _ 1 punct 1:punct _", "");
    private static final String XML = """
            <?xml version='1.0'?>
            <!DOCTYPE text [ <!-- a > b --> <!ELEMENT text ANY> ]>
            <text lang = 'pt'><![CDATA[ <word> ]]>
              <sentence id="1">
                <word name="o" n='1'><class root="o"><id atrib="CAT" value="det"/></class></word>
                <!-- note -->
                <word name="canto &amp; 𝒳" n='2'>
                  <class root='canto' p=">"><id atrib="CAT" value="nou" /></class>
                  <class root="cantar"><id atrib="CAT" value="ver"/></class>
                  <extra/>
                </word>
                <word name="do" n='3'/>
              </sentence>
              <sentence/>
            </text>
            """;

    @TempDir
    Path folder;

    private static String rows(String... lines) {
        return Stream.of(lines).map(line -> (line.startsWith("#") ? line : line.replace(' ', '\t').replace('~', ' '))
                + "\n").collect(Collectors.joining());
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Run rewrite(String rules, String input) throws IOException {
        return Run.withInput(input, "rewrite", "--rules", file("r.rules", rules));
    }

    @Test
    void aSpaceThatTheTreebankCallsWrongIsStillASpace() throws IOException {
        assertThat(rewrite("[surface='some'], [surface='one'] --> [UPOS='PRON'].", rows(
                "1 some _ _ _ _ _ _ _ CorrectSpaceAfter=No", "2 one _ _ _ _ _ _ _ _", "")).out())
                .contains("1\tsome one\t");
    }

    @Test
    void whatNoRuleTouchesComesOutAsItWentIn() throws IOException {
        for (String input : List.of(XML, XML.replace("\n", "\r\n"), SENTENCE.replace("\n", "\r\n") + "\n# end", "",
                "1\tso\n2\tfew")) {
            assertThat(rewrite("[surface='none'] --> [CAT='x'].", input).out()).isEqualTo(input);
        }
    }

    @Test
    void publishedTreebanksComeOutAsTheyWentIn() throws IOException {
        for (String name : List.of("el_gdt-ud-dev.conllu", "en_ewt-ud-dev.conllu")) {
            String input = Files.readString(SharedData.path("formats/" + name));
            assertThat(rewrite("1> [surface=S, UPOS='NOUN'] --> [UPOS='X']^. 2> [UPOS='X'][UPOS='NOUN'] -->"
                    + " [UPOS='X']-.",
                    input).out()).isEqualTo(input);
        }
    }

    @Test
    void aSplitGetsARangeAndKeepsTheTree() throws IOException {
        assertThat(rewrite(SPLIT, SENTENCE).out()).isEqualTo(rows("# text = Gosto do mar.",
                "1 Gosto gostar VERB v Z=1|A=2 0 root 0:root _", "2-3 do _ _ _ _ _ _ _ _",
                "2 de de ADP _ _ 4 case 4:case Note=x", "3 o o DET _ _ 2 dep 2:dep _", "3.1 e _ _ _ _ _ _ 4:conj _",
                "4 mar mar NOUN _ _ 1 obl 1:obl|3.1:obj SpaceAfter=No", "5 . . PUNCT _ _ 1 punct 1:punct _", ""));
    }

    @Test
    void aJoinedWordHangsWhereItsHighestPartDid() throws IOException {
        assertThat(rewrite("[surface='do'], [surface='mar'] --> [UPOS='ADV'].", SENTENCE).out()).endsWith(rows(
                "2 do~mar do~mar ADV _ _ 1 obl 1:obl|2.1:obj Note=x|SpaceAfter=No", "2.1 e _ _ _ _ _ _ 2:conj _",
                "3 . . PUNCT _ _ 1 punct 1:punct _", ""));
    }

    @Test
    void aJoinedContractionIsWrittenAsInTheText() throws IOException {
        String join = "1> [surface='Vila'], [], [], [] --> [UPOS='PROPN'].";
        String joined = rows("1 Vila~do~Conde Vila~do~Conde PROPN _ _ _ _ _ _", "");
        assertThat(rewrite(SPLIT + join, "Vila do Conde").out()).contains(joined.substring(0, joined.indexOf('_')));
        assertThat(rewrite(join, rows("1 Vila _", "2-3 do _", "2 de _", "3 o _", "4 Conde _")).out()).isEqualTo(joined);
    }

    @Test
    void aJoinThatTakesHalfARangeEndsItIfTheWordsSpellTheText() throws IOException {
        assertThat(rewrite("[surface='New'], [] --> [UPOS='PROPN'].", rows("1 New _ _ _ _ 2 compound",
                "2-3 York's _ _ _ _ _ _ _ SpaceAfter=No", "2 York _ _ _ _ 0 root", "3 's _ _ _ _ 2 case")).out())
                .isEqualTo(rows("1 New~York New~York PROPN _ _ 0 root _ SpaceAfter=No",
                        "2 's _ _ _ _ 1 case _ SpaceAfter=No", ""));
    }

    @Test
    void aJoinThatTakesHalfAContractionIsOnlyNoted() throws IOException {
        assertThat(rewrite(SPLIT + "1> [surface='perto'], [surface='de'] --> [UPOS='ADP'].", "Perto do.").out())
                .contains(rows("1 Perto _ _ _ _ _ _ _ MWE=Perto_de|MWEPOS=ADP", "2-3 do _ _ _ _ _ _ _ SpaceAfter=No",
                        "2 de de ADP _ _ _ _ _ _"));
    }

    @Test
    @Tag(Effort.SLOW)
    void learnedJoinsLeaveATreebankValid() throws IOException {
        Path treebank = SharedData.path("tokens/pt_bosque.conllu");
        Path rules = folder.resolve("pt.rules");
        Run.teleia("learn", "--tokens", "--join", treebank, "-o", rules).lines();
        String text = Files.readAllLines(treebank).stream().filter(line -> line.startsWith("# text = "))
                .map(line -> line.substring("# text = ".length())).collect(Collectors.joining("\n\n"));
        for (Path input : List.of(treebank, file("pt.txt", text))) {
            String output = Run.teleia("rewrite", "--rules", rules, input).out();
            assertThat(output).contains("MWE=").containsPattern("\n\\d+\t\\p{L}+ \\p{L}+\t");
            Stream.of(output.split("\n\n")).forEach(RewriteCommandTest::assertSpellsItsText);
        }
    }

    private static void assertSpellsItsText(String sentence) {
        StringBuilder text = new StringBuilder("# text = ");
        int covered = 0;
        for (String line : sentence.lines().filter(row -> !row.startsWith("#")).toList()) {
            String[] cells = line.split("\t");
            String[] ids = cells[0].split("-");
            assertThat(ids.length > 1 && cells[1].contains(" ")).as(line).isFalse();
            if (Integer.parseInt(ids[0]) > covered) {
                text.append(cells[1]).append(cells[9].contains("SpaceAfter=No") ? "" : " ");
                covered = Integer.parseInt(ids[ids.length - 1]);
            }
        }
        assertThat(sentence.lines()).contains(text.toString().strip());
    }

    @Test
    void xmlIsReadFromAFileAPipeAndGzip() throws IOException {
        String xml = "<doc><sentence><word name=\"no\"/></sentence></doc>";
        Path rules = file("r.rules", SPLIT);
        Path packed = folder.resolve("a.xml.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(xml.getBytes(StandardCharsets.UTF_8));
        }
        for (Path input : List.of(file("a.xml", xml), packed)) {
            assertThat(Run.teleia("rewrite", "--rules", rules, input).lines()).containsExactly(xml);
            assertThat(Run.teleia("explain", "--rules", rules, input).lines()).contains("    no rule fired");
        }
        assertThat(rewrite(SPLIT, xml).lines()).containsExactly(xml);
    }

    @Test
    void xmlKeepsAllThatTheRulesDoNotConcern() throws IOException {
        assertThat(rewrite("|[CAT='det']| [] --> [CAT='nou']+. [surface='do'] --> [surface='d<\"', CAT='pre'],"
                + " [surface='o'].",
                XML).out()).isEqualTo(XML.replaceFirst(" *<class root=\"cantar.*\n", "")
                .replace("<word name=\"do\" n='3'/>", """
                        <word name="d&lt;&quot;" n='3'>
                              <class root="d&lt;&quot;">
                                <id atrib="CAT" value="pre"/>
                              </class>
                            </word>
                            <word name="o"/>"""));
    }

    @Test
    void xmlIsReadInItsDeclaredEncodingAndSaysThatItIsNowUtf8() throws IOException {
        String xml = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><sentence><word name=\"é\"/></sentence>";
        assertThat(Run.withInput(xml.getBytes(StandardCharsets.ISO_8859_1), "rewrite", "--rules", file("r", SPLIT))
                .out())
                .isEqualTo(xml.replace("ISO-8859-1", "UTF-8"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<!DOCTYPE s [<!ENTITY e SYSTEM 'FILE'>]><sentence>&e;</sentence>",
        "<!DOCTYPE s [<!ENTITY e 'SECRET'>]><sentence><word name='&e;'/></sentence>",
        "<!DOCTYPE s SYSTEM 'FILE'><sentence><word name='a&e;'/></sentence>"})
    void noEntityIsExpanded(String xml) throws IOException {
        Run run = rewrite(SPLIT, xml.replace("FILE", file("own.dtd", "<!ENTITY e 'SECRET'>").toUri().toString()));
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("line 1", "entit");
        assertThat(run.out()).doesNotContain("SECRET");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', value = {
        "<sentence>⏎<word/></sentence> § line 2: <word> has no name",
        "<sentence>⏎<word name='a'></sentence> § line 2: the XML is faulty",
        "# text = a⏎1 a _ § line 2: '1 a _' is no CoNLL-U token",
        "# global.columns = FORM ID⏎a→1 § line 1: the columns are not CoNLL-U's",
        "1→a⏎2→→_ § line 2: '2  _' is no CoNLL-U token",
        "1→a⏎3→b § line 2: the ID 3 is out of order",
        "1-3→ab⏎1→a⏎2→b § line 1: the range goes past",
        "1→a→_→_→_→_→7→x→_→_ § line 1: the head '7'"})
    void badInputNamesItsLine(String input, String message) throws IOException {
        Run run = rewrite(SPLIT, input.replace('⏎', '\n').replace('→', '\t'));
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("standard input, " + message);
    }

    @Test
    void plainTextKeepsEveryCharacterButWhitespace() throws IOException {
        String text = "O dr. Lima pagou R$ 3,50 (77%)... «Vê-se» 👩‍👩‍👧 e\u0301 # a\tb.\n\nFim -- 東京。";
        List<String> forms = rewrite("", text).lines().stream().filter(line -> line.matches("\\d+\t.*"))
                .map(line -> line.split("\t")[1]).toList();
        assertThat(String.join("", forms)).isEqualTo(text.replaceAll("\\s", ""));
        assertThat(forms).contains("dr.", "R$", "3,50", "77", "%", "...", "Vê-se", "👩‍👩‍👧", "e\u0301", "--");
    }

    @Test
    void theListOfRuleFilesEndsAtTheFirstInput() throws IOException {
        Path second = file("b.txt", "# more\n|[UPOS='ADP']| [surface='o'] --> [surface='os'].");
        Path open = file("in.conllu", "1\tso");
        assertThat(Run.teleia("rewrite", "--rules", file("a", SPLIT), second, open, file("t", "[Nota] do")).out())
                .startsWith("1\tso\n\n# newdoc id = " + folder.resolve("t") + "\n# newpar\n# sent_id = 1\n")
                .contains("5\tos\t");
    }

    @Test
    void aLoopNamesTheRulesAndTheSentenceAndLeavesNoFile() throws IOException {
        Path rules = file("loop", SPLIT + "\n[surface='de'], [surface='o'] --> [surface='do'].");
        Run run = Run.teleia("rewrite", "--rules", rules, "-o", folder.resolve("out"),
                file("in", "1\ta\n\n" + SENTENCE));
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains(rules + ", line 1 and line 2", "in, line 3", "different layers");
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(Run.teleia("check", rules).status()).isOne();
    }

    @Test
    void explainShowsEachRuleThatFired() throws IOException {
        Path rules = file("r", "\n2> " + SPLIT + " # N1=0 N2=9");
        assertThat(Run.withInput("Vem do mar. Sim.", "explain", "--rules", rules).out())
                .contains(rules + ":2  layer 2, token 2  (N1=0 N2=9)", "result: Vem | de | o | mar | .",
                "no rule fired");
    }

    @Test
    void rulesOfTheWrongKindAreNamedAsSuch() throws IOException {
        assertThat(Run.withInput("a", "rewrite", "--rules", "learned-rules/pt.csv").err())
                .contains("rules for sentences");
        assertThat(Run.withInput("a", "split", "--rules", file("r", SPLIT)).err()).contains("teleia rewrite");
    }
}
