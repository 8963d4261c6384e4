package org.teleia.srx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.teleia.Effort;
import org.teleia.SharedData;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.QuotationsTest;
import org.teleia.rules.RuleSource;
import org.teleia.rules.RuleSource.Kind;
import org.teleia.rules.Shipped;
import org.teleia.split.Splitter;
import org.teleia.text.Text;
import org.xml.sax.SAXException;

class SrxExportTest {
    private static final String MARKS = ". ? ! … ; 。 ． ।";
    /** Shows every value of every feature, and every kind of mark. */
    private static final String TEXT = """
            Start. Dr. Lée can't. He's here, e.g. at 3.14. See example.com. The U.S.A. and Ph.D. or G.m.b.H. are \
            XIV. NASA. iPod. B2B. x. A. 12. 1999. "Quoted." (Aside.) [7] Noted.[2, 5] Starred.* So.² Glad. :) \
            Fun! 😀 What?! Well... then… no . . . Yes ? « Oui. » ¿Qué? — Dash. • Dot. .NET is.Tight. “Said”. \
            (brackets). (!) 5 %. $5 is it. , comma. of sunlight.12 Museums: one. two, three. - four. well-known. \
            a/b. (in. "in. # Head. 50 % off. Why? Word. nth. Пётр. гг. Then: yes. Then) no. Then's it. Then% it. \
            Then! Τι; Ναι; ; ok. 你好。世界。“好。”再见．यू.एस. है। नया। ‘Single.’ „Tief. “ Said "so. " and \
            "好。"好。 U.S. ok. 3.5 ok. iPod ok. B2B ok. XIV ok. NASA ok. x ok. A ok. 12 ok. है ok. ok. \
            Donaudampfschifffahrtsgesellschaftskapitän. Fine. _Under_. Next. Sign". Two"). Three%"). \
            Four-%"). Five,-%"). Six(,-%"). A(. B-. C,. D.". E?). F!%. G%?". "(Go). -"(Go. %-"(Go. ,%-"(Go. (,%-"(Go. \
            Go.  ?Go. Go.) ,Go. Go.) .Go. Go.% Go.- Go.( Go. )Go. Go.) !Go. है. 4th. \
            B-52. etc.; ok?; ok. a-है. Go. है। Go.

            Բարի. Go. טוב. Go. نعم. Go. ሰላም. Go. ไทย. Go. Ἑλλάς. Go. 1234567890 1234567890. Go.

            FAR off. so on. FAR off.

            chat starts. in lower case. why? Like this. ok. So. it goes.[^1] On.【2:1†source】 Use. :func: it.

            Paragraph. Items:
            1. One.
            2. Two
            3. Three
            - Four.
            b) Five. A wrapped line that ends on page
            12. Then\r\n\r\nLast. End.""".replace("FAR", "far ".repeat(55).strip());

    static List<Feature> features() {
        return Feature.ALL.stream().filter(ExportableRules::hasPattern).toList();
    }

    static List<String> languages() {
        return Effort.choose(List.of("el", "zh"), Shipped.languages());
    }

    @ParameterizedTest
    @MethodSource("features")
    @Tag(Effort.SLOW)
    void everyValueOfEveryFeatureIsMirrored(Feature feature) throws IOException {
        List<String> values = !feature.isWord() ? feature.choices() : List.of("dr|Lée|can't|e.g|3.14|com|好|है|ok|Then",
                "ted|sum|999|ead|Пётр|Donaudampfschifffahrtsgesellschaftskapitän|U.S|s|A");
        for (String value : values) {
            assertReadBack(csv("any,remove," + feature + "=" + value), TEXT);
        }
        String some = values.get(0) + "|" + values.get(values.size() / 2);
        assertMirrored(csv("any,remove," + feature + "!=" + some), TEXT);
        assertReadBack(csv("any,remove,always\nany,insert," + feature + "=" + some), TEXT);
    }

    @Test
    void theTextShowsEveryValue() {
        List<Environment> places = new ArrayList<>();
        new InitialAnnotator(MarkSet.of(MARKS)).forEach(Text.of(TEXT), candidate ->
                places.add(Environment.of(candidate)));
        for (Feature feature : features()) {
            List<String> possible = new ArrayList<>(feature.choices());
            possible.removeAll(feature == Feature.NEXT_SHAPE ? List.of("dotted", "decimal") : List.of());
            assertThat(places.stream().map(place -> place.value(feature))).as(feature.toString())
                    .containsAll(possible.isEmpty() ? List.of("") : possible);
        }
    }

    @Test
    void whatNeedsTheLayoutIsLeftOutByName() throws IOException {
        List<String> warnings = new ArrayList<>();
        String srx = csv("period,remove,word=Dr & break=none or word=It & break=line\nline,remove,always")
                .export(warnings::add);
        assertThat(warnings).singleElement().asString().contains("2 rules", "1 for line", "1 for punctuation");
        assertThat(srx).contains("Left out: line,remove,always", "Left out: period,remove,word=Dr & break=none or");
        assertThat(Samples.splitter(srx, "xx").boundaries("Dr. It. Go")).containsExactly(7, 10);
    }

    @Test
    void everyKindOfMarkIsMirrored() throws IOException {
        for (Mark kind : MarkSet.of(MARKS).kinds()) {
            assertMirrored(csv(kind + ",remove,always"), TEXT);
            assertMirrored(csv(kind + ",remove,word.shape=capitalized & close=none|quote"), TEXT);
        }
    }

    @Test
    void theSecondWordAndBareFootnotesAreMirrored() throws IOException {
        assertMirrored(csv("any,remove,next2=said\nperiod,remove,space=no & close=none"),
                "\"Go!\" Tom said. \"No!\" Ann left. It is strong.12,13 Later work differs.3-5 Nobody, said he.");
    }

    @Test
    void theSidesOfQuotesAreMirrored() throws IOException {
        for (String text : QuotationsTest.texts()) {
            assertReadBack(csv("any,insert,always"), text.replace("|", ""));
        }
    }

    @Test
    void wordsMatchInEitherNormalForm() throws IOException {
        Stack stack = csv("period,remove,word=lée|Пётр or next=qué");
        assertMirrored(stack, Normalizer.normalize(TEXT, Normalizer.Form.NFD));
    }

    @Test
    void wordsAndMarksStayTextInPatternsAndXml() throws IOException, SAXException {
        Stack stack = new Stack(List.of(new RuleSource(Kind.CSV, "odd.csv",
                "mark,action,when\n,marks,. + <\n,source,a -- b --> <c> & \u0001 -\n"),
                new RuleSource(Kind.WORDS, "words", "R&D\nc++x\na--b\n(x)y\n<b>z\nq\\E\n$1\nl'é")), "xx");
        assertValid(stack.export(warning -> { }));
        assertMirrored(stack,
                "Our R&D. Team a+b a<b. In c++x. It. a--b. It. (x)y. It. q\\E. It. $1. It. l’é. It. Done");
    }

    @ParameterizedTest
    @MethodSource("languages")
    @Tag(Effort.SAMPLED)
    void otherEnginesAgreeWithEveryShippedLanguage(String language) throws IOException, SAXException {
        Stack stack = Samples.shipped(language);
        List<String> warnings = new ArrayList<>();
        String srx = stack.export(warnings::add);
        assertThat(warnings).singleElement().asString().startsWith("note: the export leaves out");
        assertValid(srx);
        assertThat(SrxReader.read("x.srx", srx, warnings::add).sets().get("Teleia " + language))
                .allSatisfy(rule -> assertThat(rule.before()).doesNotContain("*", "+"));
        String text = Files.readString(Path.of("corpora", language.equals("el") ? "el" : "en", "sample.txt"))
                .substring(0, 1500);
        Segment segment = Segment.of(srx, language);
        assertThat(segment.boundaries(text)).hasSizeGreaterThan(8).isEqualTo(boundaries(stack, text));
        Okapi okapi = Okapi.of(srx, language);
        assertThat(okapi.boundaries(text)).isEqualTo(boundaries(stack, text));
        if (Files.isDirectory(Path.of("..", "shared"))) {
            String corpus = Samples.corpus(SharedData.path("corpora"), language,
                    Samples.WHOLE ? Integer.MAX_VALUE : language.equals(Shipped.ANY_LANGUAGE) ? 300 : 2000);
            String real = Samples.onOneLine(corpus) + "\n\n" + Samples.inParagraphs(corpus);
            for (int[] theirs : List.of(segment.boundaries(real), okapi.boundaries(real))) {
                Agreement agreement = Agreement.of(real, boundaries(stack, real), theirs);
                assertThat(agreement.percent()).as(agreement.toString()).isGreaterThanOrEqualTo(Agreement.TARGET);
            }
        }
    }

    @Test
    void theCodeIsMappedInAnyCaseAndWithAnyRegion() throws IOException {
        Segment segment = Segment.of(Samples.shipped("pt-BR").export(warning -> { }), "pt");
        assertThat(Stream.of("pt", "PT", "pt-BR", "PT_pt", "pt_two", "ptx", "en")
                .map(code -> segment.document().getLanguageRuleList(code).size())).containsExactly(1, 1, 1, 1, 1, 0, 0);
    }

    private static Stack csv(String rows) {
        return new Stack(List.of(new RuleSource(Kind.CSV, "test.csv",
                "mark,action,when\n,marks," + MARKS + "\n" + rows + "\n")), "xx");
    }

    /** Of the rules that the export does not say it left out. */
    private static int[] boundaries(Stack stack, String text) throws IOException {
        return Splitter.of(ExportableRules.part(RuleSource.parseAll(stack.sources()), new ArrayList<>()))
                .boundaries(text);
    }

    private static void assertMirrored(Stack stack, String text) throws IOException {
        String srx = stack.export(warning -> { });
        int[] expected = boundaries(stack, text);
        assertThat(Agreement.of(text, expected, Segment.of(srx, "xx").boundaries(text)).differences())
                .as(stack.sources().get(0).text()).isEmpty();
    }

    private static void assertReadBack(Stack stack, String text) throws IOException {
        int[] read = Samples.splitter(stack.export(warning -> { }), "xx").boundaries(text);
        assertThat(Agreement.of(text, boundaries(stack, text), read).differences()).as(stack.sources().get(0).text())
                .isEmpty();
    }

    private static void assertValid(String srx) throws IOException, SAXException {
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .newSchema(SrxExportTest.class.getResource("/net/loomchild/segment/res/xml/srx20.xsd")).newValidator()
                .validate(new StreamSource(new StringReader(srx)));
    }
}
