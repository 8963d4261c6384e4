package org.teleia.srx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teleia.srx.Samples.rule;
import static org.teleia.srx.Samples.srx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Effort;
import org.teleia.SharedData;
import org.teleia.rules.RuleSource;
import org.teleia.rules.RuleSource.Kind;

/** CharClasses are Unicode's, as in Okapi, except in LanguageTool's file. */
class SrxUnicodeTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', value = {
        "\\w\\. я. true", "\\W\\. я. false", "[^\\w]\\. я. false", "\\d\\. ٣. true", "\\D\\. ٣. false",
        "\\s\\. a\u00A0. true", "\\S\\. a\u2003. false", "\\bг\\. a-г. true", "\\bг\\. a\u203Fг. false",
        "\\p{Alpha}\\. λ. true", "\\p{Upper}\\. É. true", "\\p{Lower}\\. é. true", "\\p{Punct}\\. ». true",
        "\\p{Punct}\\. $. false", "(?i)ул\\. УЛ. true", "(?i)straße\\. STRAẞE. true", "(?-U)\\w\\. я. false"})
    void aClassIsUnicodesInEveryPlace(String pattern, String word, boolean matches) throws IOException {
        String text = word + " Z";
        assertBreaks(srx(rule("yes", pattern, " ")), text, matches);
        assertBreaks(srx(rule("no", pattern, " "), rule("yes", "\\.", " ")), text, !matches);
        assertBreaks(srx(rule("yes", "#", ".*" + pattern)), "#" + word, matches);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "el"})
    void agreesWithOkapiOnTheSamples(String language) throws IOException {
        String srx = srx(rule("no", "\\b\\w\\.", "\\s"), rule("no", "(?i)\\b(ΑΡ|dr)\\.", "\\s"),
                rule("yes", "\\w[.;?!]\\p{Punct}*", "\\s+[\\p{Upper}\\d]"));
        String text = Samples.inParagraphs(Files.readString(Path.of("corpora", language, "sample.txt")));
        assertThat(Samples.splitter(srx, language).boundaries(text)).hasSizeGreaterThan(100)
                .isEqualTo(Okapi.of(srx, language).boundaries(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"okapi-default.srx", "okapi-alternate.srx"})
    @Tag(Effort.SLOW)
    void agreesWithOkapiOnItsOwnFiles(String file) throws IOException {
        String srx = Files.readString(SharedData.path("srx/" + file));
        assertThat(Samples.splitter(srx, "ru").boundaries("Это дом. Это кот.")).containsExactly(8, 17);
        for (String language : List.of("en", "nl", "pl", "ro", "ru", "el", "ar", "hi", "zh")) {
            String text = Samples.inParagraphs(Samples.corpus(SharedData.path("corpora"), language,
                    Samples.WHOLE ? Integer.MAX_VALUE : 25_000));
            Agreement agreement = Agreement.of(text, Samples.splitter(srx, language).boundaries(text),
                    Okapi.of(srx, language).boundaries(text));
            assertThat(agreement.boundaries()).as(language).isPositive();
            assertThat(agreement.percent()).as(language + agreement)
                    .isGreaterThanOrEqualTo(file.contains("default") ? 100 : Agreement.TARGET);
        }
    }

    @Test
    void languageToolsFileKeepsItsAsciiClassesEvenWhenExported() throws IOException {
        // To LanguageTool, a line that holds a no-break space is not blank.
        String text = "One\n\u00A0\ntwo\n \nthree";
        String file = Samples.languageTool();
        assertThat(Samples.splitter(file, "en_two").boundaries(text)).containsExactly(9, text.length())
                .isEqualTo(Segment.of(file, "en_two").boundaries(text));
        String exported = new Stack(List.of(new RuleSource(Kind.SRX, "segment.srx", file)), "en_two")
                .export(warning -> { });
        assertThat(Samples.splitter(exported, "en").boundaries(text)).containsExactly(9, text.length());
        assertThat(Okapi.of(exported, "en").boundaries(text)).containsExactly(9, text.length());
        assertThat(Segment.of(exported, "en").boundaries(text)).containsExactly(9, text.length());
    }

    @Test
    void aFileIsLanguageToolsOnlyIfItsSuffixesLeadSomewhere() throws IOException {
        String file = srx(rule("yes", "\\w\\.", "\\s")).replace("</maprules>",
                "<languagemap languagepattern='[a-z]{2}_two' languagerulename='Main'/></maprules>");
        assertThat(Samples.splitter(file, "ru").boundaries("дом. Кот")).containsExactly(4, 8);
        assertThat(Samples.splitter(file.replace("cascade=\"no\"", "cascade=\"yes\""), "ru").boundaries("дом. Кот"))
                .containsExactly(8);
    }

    private static void assertBreaks(String srx, String text, boolean breaks) throws IOException {
        assertThat(Samples.splitter(srx, "ru").boundaries(text)).as(srx).hasSize(breaks ? 2 : 1)
                .isEqualTo(Okapi.of(srx, "ru").boundaries(text));
    }
}
