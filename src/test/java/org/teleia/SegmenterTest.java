package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SegmenterTest {
    private static final Segmenter ENGLISH = Segmenter.forLanguage("en");

    @TempDir
    Path folder;

    private static String split(Segmenter segmenter, String text) {
        return String.join("‖", segmenter.split(text).stream().map(Sentence::text).toList());
    }

    @Test
    void offsetsAreUtf16UnitsOfTheUntouchedInput() {
        String text = "  Hi 🐕.\r\n Dr. Lee is in. ";
        assertThat(ENGLISH.split(text)).map(s -> s.start() + "-" + s.end() + " " + s.text())
                .containsExactly("2-8 Hi 🐕.", "11-25 Dr. Lee is in.");
        assertThat(ENGLISH.boundaries(text)).containsExactly(8, 25);
        assertThat(ENGLISH.split(new StringReader(text))).isEqualTo(ENGLISH.split(text));
        assertThat(ENGLISH.split(" \n")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"pt-BR, pt", "EN, en", "en_US.UTF-8, en", "deu, de", "zh-Hant-TW, zh"})
    void languageTagsResolve(String tag, String code) {
        assertThat(Segmenter.forLanguage(tag).splitter()).isSameAs(Segmenter.forLanguage(code).splitter());
    }

    @Test
    void anUnknownLanguageSaysWhereToFindTheKnownOnes() {
        assertThatIllegalArgumentException().isThrownBy(() -> Segmenter.forLanguage("xx"))
                .withMessageContaining("teleia languages");
        assertThat(Segmenter.languages()).hasSize(121).contains("iu", "und");
    }

    @Test
    void aTurkishLocaleChangesNothing() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            Path rules = Files.writeString(folder.resolve("r.csv"), "MARK,ACTION,WHEN\nPERIOD,REMOVE,WORD=ing\n"
                    + "PERIOD,INSERT,NEXT.FIRST=DIGIT\n");
            assertThat(split(Segmenter.forLanguage("IT").withRules(rules), "Ing. Ivo. Ing. 3"))
                    .isEqualTo("Ing. Ivo.‖Ing.‖3");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {
        "BLANK # Title‖One/two.‖Buy:‖- eggs‖- milk‖1. Mix‖2. Bake on shelf/number two.",
        "EVERY # Title‖One‖two.‖Buy:‖- eggs‖- milk‖1. Mix‖2. Bake on shelf‖number two."})
    void lineBreaks(LineBreaks mode, String expected) {
        String text = "Title\n\nOne\ntwo. Buy:\n- eggs\n- milk\n1. Mix\n2. Bake on shelf\nnumber two.";
        assertThat(split(ENGLISH.withLineBreaks(mode), text).replace('\n', '/')).isEqualTo(expected);
    }

    @Test
    void withNoLineBreaksEvenABlankLineIsASpace() {
        assertThat(split(ENGLISH.withLineBreaks(LineBreaks.NONE), "One\n\ntwo. Three")).isEqualTo("One\n\ntwo.‖Three");
    }

    @Test
    void aWrappedLineMayStartWithASentencesLastNumber() {
        assertThat(split(ENGLISH, "It is on page\n12. Then read on.")).isEqualTo("It is on page\n12.‖Then read on.");
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "He said \"Stop. Sit down.\"‖She sat.",
        "It is late (very late. Too late).‖Go (now (at once. Run) or never. Please).‖Good.",
        "‘It’s mine. Don’t touch it.’‖He left.",
        "« Viens. Vite ! »‖Il part.",
        "他说：“走吧。快点。”‖我们走了。",
        "He said \"stop.‖She sat.‖They left.",
        "He said \"stop.‖She said \"no. Never.\"‖They left.",
        "We waited 'til dusk.‖It rained.‖We kept walkin' home.",
        "The boys' bikes fell.‖The girls' did not.‖It is 6\" wide.‖That is 8\" less.",
        "An aside (never closed.‖More.‖Even more."})
    void quotesAreKeptOnlyWhenTheyClose(String expected) {
        Segmenter keeping = Segmenter.forLanguage("und").withQuotesKept(true);
        assertThat(split(keeping, expected.replace("‖", " "))).isEqualTo(expected);
    }

    @Test
    void aQuoteDoesNotReachIntoTheNextParagraph() {
        assertThat(split(ENGLISH.withQuotesKept(true), "\"One. Two.\n\nThree.\" Four."))
                .isEqualTo("\"One.‖Two.‖Three.\"‖Four.");
    }

    @Test
    void chineseSplitsWithOrWithoutSpaces() {
        assertThat(split(Segmenter.forLanguage("zh"), "好。 走吗？\n走。")).isEqualTo("好。‖走吗？‖走。");
    }

    @Test
    void abbreviationsAndRulesLieOverShippedRulesAndAreSavedWithThem() throws IOException {
        Path rules = Files.writeString(folder.resolve("r.csv"),
                "mark,action,when\nperiod,insert,word=Dr & next=@starters");
        Segmenter mine = ENGLISH.withAbbreviations(List.of("Brgm.", "qq. z.")).withRules(rules);
        String text = "Ask Brgm. Vale qq. z. Lee or the Dr. He knows.";
        assertThat(split(mine, text)).isEqualTo("Ask Brgm. Vale qq. z. Lee or the Dr.‖He knows.");
        mine.save(folder.resolve("all.csv"));
        assertThat(Segmenter.load(folder.resolve("all.csv")).split(text)).isEqualTo(mine.split(text));
    }

    @Test
    void aLongSentenceIsCutAtWhitespaceOrElseBetweenGraphemes() {
        assertThat(split(ENGLISH.withMaxSentenceLength(7), "one two three abcdefe\u0301xyz"))
                .isEqualTo("one two‖three‖abcdef‖e\u0301xyz");
    }

    @Test
    void survivesSerializationWithItsOptions() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(ENGLISH.withAbbreviations(List.of("Brgm")).withLineBreaks(LineBreaks.EVERY));
        }
        Segmenter copy = (Segmenter) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(split(copy, "Ask Brgm. Vale\nnow. Go.")).isEqualTo("Ask Brgm. Vale‖now.‖Go.");
    }

    @Test
    void threadsShareOneSegmenterFromItsFirstUse() throws IOException {
        String text = Files.readString(Path.of("corpora/en/sample.txt"));
        Segmenter fresh = Segmenter.load(Path.of("learned-rules/en.csv"));
        assertThat(IntStream.range(0, 64).parallel().mapToObj(i -> fresh.split(text)).distinct())
                .containsExactly(ENGLISH.split(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"It rains. We stay ", "It rains.\n\n", "It rains.\r\n\r\n"})
    void aStreamGivesASentenceWithoutReadingFurther(String arrived) {
        Reader stalled = new StringReader(arrived) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                assertThat(count).as("a read that would block").isPositive();
                return count;
            }
        };
        assertThat(ENGLISH.split(stalled).findFirst().orElseThrow().text()).isEqualTo("It rains.");
    }

    @Test
    void chunksPackWholeSentencesAndOverlap() {
        String text = "One two.  Three four. Five. A very long sentence that fits nowhere. End.";
        assertThat(ENGLISH.chunks(text, 22, 11)).map(Chunk::text).containsExactly("One two.  Three four.",
                "Three four. Five.", "A very long sentence that fits nowhere.", "End.");
        List<String> byWords = new ArrayList<>();
        ENGLISH.chunks(text, 5, 0, chunk -> chunk.split(" +").length)
                .forEach(chunk -> byWords.add(chunk.sentences().size() + ":" + chunk.start() + "-" + chunk.end()));
        assertThat(byWords).containsExactly("3:0-27", "1:28-67", "1:68-72");
        assertThatIllegalArgumentException().isThrownBy(() -> ENGLISH.chunks(text, 5, 5));
    }
}
