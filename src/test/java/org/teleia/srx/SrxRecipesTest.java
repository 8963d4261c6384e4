package org.teleia.srx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teleia.srx.Samples.rule;
import static org.teleia.srx.Samples.srx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Effort;
import org.teleia.annotate.LinePolicy;
import org.teleia.rules.RuleSource;
import org.teleia.rules.RuleSource.Kind;
import org.teleia.split.Options;
import org.teleia.split.Splitter;

/** The export in each tool, put where the manual says. */
class SrxRecipesTest {
    /** Stands for a tool's own rules: breaks on both sides of a space, after a line break and after a tag. */
    private static final String OWN_RULES = srx(rule("yes", "[.?!]", "\\s"), rule("yes", "\\d[.)] ", "\\p{Lu}"),
            rule("yes", "\\n", " "), rule("yes", "<br>", ""));
    private static final String TRAPS = "Wait . . . what? He said \"Go. \" Then a line\n  goes on<br>and on.\n\n"
            + "1) First of all. It ends (really! ) Here.";

    private static String export;
    private static Splitter teleia;
    private static Map<String, Function<String, int[]>> engines;

    @BeforeAll
    static void exportEnglish() throws IOException {
        export = Samples.shipped("en").export(warning -> { });
        // The export leaves out the rules for lines, and says so.
        teleia = Samples.shipped("en").finder(warning -> { }).with(Options.DEFAULT.withLines(LinePolicy.BLANK));
        engines = Map.of("Segment", Segment.of(export, "en")::boundaries, "Okapi", Okapi.of(export, "en")::boundaries,
                "OmegaT", OmegaT.of("EN-US", export, OWN_RULES)::boundaries,
                "Teleia", Samples.splitter(export, "en")::boundaries);
    }

    @Test
    void omegaTsOwnRulesAddNothing() throws IOException {
        assertThat(OmegaT.of("en", OWN_RULES).boundaries("Wait . . . what?")).hasSize(4);
        assertThat(OmegaT.of("en", export, OWN_RULES).boundaries("Wait . . . what?")).hasSize(1);
        assertAllAgree(TRAPS);
        assertAllAgree(Samples.inParagraphs(Files.readString(Path.of("corpora", "en", "sample.txt"))));
    }

    @Test
    void languageToolsLaterRulesAddNothing() throws IOException {
        String file = Samples.languageTool();
        String start = "<languagerule languagerulename=\"English\">";
        int from = file.indexOf(start) + start.length();
        String replaced = file.substring(0, from) + export.substring(export.indexOf("<rule "),
                export.indexOf("</languagerule>")) + file.substring(file.indexOf("</languagerule>", from));
        assertThat(Segment.of(replaced, "en_two").boundaries(TRAPS)).isEqualTo(teleia.boundaries(TRAPS));
    }

    @Test
    void exceptionsAloneLeaveTheRestToTheTool() throws IOException {
        String exceptions = new Stack(List.of(new RuleSource(Kind.SRX, "titles.srx", srx(rule("no", "Dr\\.", "")))),
                "en").export(warning -> { });
        assertThat(OmegaT.of("en", exceptions, OWN_RULES).boundaries("Dr. Lee. Go.")).containsExactly(8, 12);
    }

    /** A family, a kiss with skin tones, flags of countries and of Scotland, selectors, and a long row. */
    @ParameterizedTest
    @ValueSource(strings = {"👨\u200D👩\u200D👧\u200D👦", "👩🏽\u200D❤\uFE0F\u200D💋\u200D👨🏿", "😀🇬🇷🇫🇷🇩🇪",
        "🏴\uDB40\uDC67\uDB40\uDC62\uDB40\uDC73\uDB40\uDC63\uDB40\uDC74\uDB40\uDC7F", "😀❤\uFE0F❤\uFE0F❤\uFE0F",
        "👍👍🏽👍🏽👍🏽", "🏳\uFE0F\u200D🌈", "😂😂😂😂😂😂😂😂😂"})
    @Tag(Effort.SLOW)
    void aSentenceEndsAfterItsWholeEmoji(String emoji) {
        for (String start : List.of("We came! ", "We came.", "(\"We came!\") ", "\"We came. \" ")) {
            String text = start + emoji + " Then we left.";
            assertThat(teleia.boundaries(text)).containsExactly(start.length() + emoji.length(), text.length());
            assertAllAgree(text);
            assertAllAgree(start + emoji + " and left. " + start + emoji + " " + emoji + " Done." + emoji);
        }
    }

    @Test
    @Tag(Effort.SLOW)
    void noEmojiIsCutWhereTheClosersRunOut() {
        String flags = "😀" + "🇬🇷".repeat(100);
        String family = "👨\u200D👩\u200D👧\u200D👦";
        for (String emoji : List.of("🐈\u200D⬛", "🙂\u200D↔\uFE0F", family, flags)) {
            for (int brackets = 0; brackets < 8; brackets++) {
                String start = "We came!" + ")".repeat(brackets);
                engines.forEach((name, engine) -> assertThat(engine.apply(start + emoji + " Then we left."))
                        .as(name + ": " + start + emoji).isNotEmpty().satisfies(ends -> assertThat(IntStream.of(ends))
                                .noneMatch(end -> end > start.length() && end < start.length() + emoji.length())));
            }
        }
    }

    private static void assertAllAgree(String text) {
        engines.forEach((name, engine) -> assertThat(
                Agreement.of(text, teleia.boundaries(text), engine.apply(text)).differences()).as(name).isEmpty());
    }
}
