package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

public class AutoLanguageTest {
    /** Only the German rules keep "3. Stock" together. */
    public static final String GERMAN = "Wir wohnen seit dem Sommer im 3. Stock eines alten Hauses. Die Nachbarn sind"
            + " freundlich und helfen uns gern.";
    public static final String ENGLISH = "They moved into the flat on floor 3. Stock prices had fallen all through"
            + " the summer, and nobody wanted to buy.";
    private static final Segmenter AUTO = Segmenter.forLanguage("auto");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '#', value = {"de # " + GERMAN, "en # " + ENGLISH,
        "sw # Watoto walikwenda shuleni asubuhi na mapema, lakini mwalimu wao hakuwa amefika kwa sababu ya mvua kubwa.",
        "sr # Деца су ујутру отишла у школу, али њихов учитељ још није био стигао због јаке кише која је падала.",
        "bn # বাচ্চারা সকালে স্কুলে গিয়েছিল, কিন্তু ভারী বৃষ্টির কারণে তাদের শিক্ষক তখনও এসে পৌঁছাননি।",
        "ja # 子供たちは朝早く学校に行きましたが、大雨のために先生はまだ来ていませんでした。",
        "th # เด็ก ๆ ไปโรงเรียนตั้งแต่เช้า แต่ครูยังมาไม่ถึงเพราะว่าฝนตกหนักมากในวันนั้น",
        "und # Ja. Gut.", "und # 12.5 + 7.25 = 19.75", "und # ᐅᓪᓗᒥ ᓯᓚ ᓂᓪᓚᓱᒃᑐᖅ ᐊᒻᒪ ᖃᓐᓂᖅᑐᖅ ᐅᓐᓄᒃ ᐊᖏᕐᕋᕐᓂᐊᖅᑐᒍᑦ",
        "und # xq7 zzkw qpfj vvxz kkqj wxzq jjqx pqzv xkcd qwfp zxcv bnmq hjkl"})
    void aTextIsSplitByTheRulesOfItsLanguage(String language, String text) {
        assertThat(AUTO.languageOf(text)).as(AUTO.explainLanguage(text)).isEqualTo(language);
        assertThat(AUTO.split(text)).isEqualTo(Segmenter.forLanguage(language).split(text));
    }

    @Test
    void theTwoTextsNeedDifferentRules() {
        assertThat(AUTO.split(GERMAN)).hasSize(2).isNotEqualTo(Segmenter.forLanguage("und").split(GERMAN));
        assertThat(AUTO.split(ENGLISH)).hasSize(2);
        assertThat(AUTO.explain(GERMAN).get(0).rules()).last().asString().contains("de.csv");
    }

    @Test
    void codeAndTagsAreNoPartOfTheProse() {
        String code = "for each of the things that are in the list: print them with their names\n".repeat(20);
        assertThat(AUTO.languageOf(code + GERMAN)).isEqualTo("en");
        assertThat(AUTO.withMarkup(Markup.MARKDOWN).languageOf("```\n" + code + "```\n\n" + GERMAN)).isEqualTo("de");
        assertThat(AUTO.withMarkup(Markup.HTML).split("<script>" + code + "</script><p>" + GERMAN))
                .map(Sentence::prose).contains(GERMAN.substring(0, GERMAN.indexOf(" Die")));
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "MARKDOWN", "HTML"})
    void aFeedGivesTheSameSentencesAndWaitsOnlyForTheLanguage(Markup markup) {
        Segmenter segmenter = AUTO.withMarkup(markup);
        String text = (GERMAN + "\n\n").repeat(4) + (ENGLISH + "\n\n").repeat(12);
        SentenceFeed feed = segmenter.feed();
        List<Sentence> sentences = new ArrayList<>();
        text.chars().forEach(c -> sentences.addAll(feed.accept(Character.toString(c))));
        assertThat(sentences.size()).isGreaterThanOrEqualTo(12);
        sentences.addAll(feed.finish());
        assertThat(sentences).isEqualTo(segmenter.split(text)).isEqualTo(segmenter.split(new StringReader(text))
                .toList()).isEqualTo(Segmenter.forLanguage("de").withMarkup(markup).split(text));
    }

    @Test
    void afterAFlushAFeedTellsTheLanguageAgain() {
        SentenceFeed feed = AUTO.feed();
        for (String text : List.of(ENGLISH, GERMAN, ENGLISH)) {
            assertThat(feed.accept(text)).isEmpty();
            assertThat(feed.flush()).map(Sentence::text)
                    .isEqualTo(AUTO.split(text).stream().map(Sentence::text).toList());
        }
    }

    @Test
    void filesAndOptionsHoldInEveryLanguage() throws IOException {
        Path patch = Files.writeString(folder.resolve("patch.csv"), "mark,action,when\nperiod,remove,word=Hauses\n");
        Segmenter own = AUTO.withRules(patch).withMaxSentenceLength(90);
        assertThat(own.split(GERMAN)).isEqualTo(own.withLanguage("German").split(GERMAN))
                .isEqualTo(Segmenter.forLanguage("de").withRules(patch).withMaxSentenceLength(90).split(GERMAN))
                .isNotEqualTo(AUTO.split(GERMAN));
        Segmenter legal = AUTO.withDomain("legal").withUnmarked(false);
        assertThat(legal.withLanguage("de").toCsv()).isEqualTo(Segmenter.forLanguage("de").withDomain("legal").toCsv());
        assertThat(legal.withLanguage("fi").toCsv()).isEqualTo(Segmenter.forLanguage("fi").toCsv());
        assertThat(legal.withLanguage("th").toCsv()).isEqualTo(Segmenter.forLanguage("th").withUnmarked(false).toCsv());
        assertThat(legal.withLanguage("Klingon")).isSameAs(legal.withLanguage(null)).isSameAs(legal);
    }

    @Test
    void aStoredSegmenterKeepsItsWayOfChoosing() throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(
                Files.newInputStream(Path.of("src/test/resources/formats/segmenter-3.ser")))) {
            Segmenter stored = (Segmenter) in.readObject();
            Segmenter german = Segmenter.forLanguage("de").withDomain("legal").withUnmarked(true)
                    .withAbbreviations(List.of("Hauses"));
            assertThat(stored.withLanguage("de").toCsv()).isEqualTo(german.toCsv());
            assertThat(stored.split(GERMAN)).isEqualTo(german.split(GERMAN)).hasSize(1);
        }
    }

    @Test
    void thereIsNoOneRuleFile() {
        assertThatThrownBy(AUTO::toCsv).hasMessageContaining("one language");
        assertThatThrownBy(() -> AUTO.toSrx(note -> { })).hasMessageContaining("one language");
    }
}
