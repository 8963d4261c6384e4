package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeedTest {
    private static final Segmenter ENGLISH = Segmenter.forLanguage("en");
    private static final Segmenter MARKDOWN = ENGLISH.withMarkup(Markup.MARKDOWN);
    private static final int TRIES = Integer.getInteger("tries", Effort.choose(400, 2000));
    private static final List<String> PROSE = List.of("It rains.", "We stay in", "Dr. Lee", "and so on", "Why?",
            "The end.",
            "Go", "it is so.", " ", " ", " ", " ", " ", ". ", "\n", "\n", "\n\n", "\n\n", "\r\n", "\"", "(", ")", "🙂",
            "𐌰", "好。", "3", "1. ", "2) ", "U.S.");
    private static final List<String> SIGNS = List.of("*", "**", "_", "~~", "`", "```", "\n```\n", "$", "$$", "$5",
            "\\(", "\\)",
            "\\", "[", "]", "](", "](a. B)", "[1]", "[a]", "[^1]", "\n[a]: x\n", "\n[^1]: Note", "]: ", "!", "<", ">",
            "<b>", "</b>",
            "<code>", "</code>", "<br>", "\n<div>", "</div>", "<!--", "-->", "&", "amp;", "|", " | ", "\n-|-\n",
            "\n---\n", "\n=", "\n# ", "#",
            "<p>", "</p>", "<li>", "<td>", "<table>", "</table>", "<sup>", "</sup>", "<pre>", "</pre>", "<svg>",
            "</svg>",
            "<script>", "</script>", "<![CDATA[", "]]>", "<h1>", "[12]", "\n[12]: y\n",
            "\n- ", "\n1. ", "\n> ", "\n    ", "  \n", "\n  - ", "---\na: b\n", "\t");

    private static List<Sentence> fed(Segmenter segmenter, String text, Random random) {
        SentenceFeed feed = segmenter.feed();
        List<Sentence> all = new ArrayList<>();
        int longest = random.nextBoolean() ? 1 : 12;
        for (int i = 0; i < text.length(); ) {
            int end = Math.min(text.length(), i + 1 + random.nextInt(longest));
            all.addAll(feed.accept(text.substring(i, end)));
            i = end;
        }
        all.addAll(feed.finish());
        return all;
    }

    /** For each sentence, how many characters past its end had been fed, one by one, when it came. */
    private static List<Integer> waits(Segmenter segmenter, String text) {
        SentenceFeed feed = segmenter.feed();
        List<Integer> waits = new ArrayList<>();
        for (int i = 1; i <= text.length(); i++) {
            for (Sentence sentence : feed.accept(text.substring(i - 1, i))) {
                waits.add(i - sentence.end());
            }
        }
        return waits;
    }

    private static Segmenter withSomeOptions(Segmenter segmenter, Random random) {
        return switch (random.nextInt(12)) {
            case 0 -> segmenter.withQuotesKept(true);
            case 1 -> segmenter.withMinSentenceLength(12);
            case 2 -> segmenter.withLineBreaks(LineBreaks.EVERY);
            case 3 -> segmenter.withMaxSentenceLength(25);
            default -> segmenter;
        };
    }

    @ParameterizedTest
    @EnumSource(Markup.class)
    @Tag(Effort.SAMPLED)
    void howeverATextIsCutItsSentencesAreThoseOfSplit(Markup markup) {
        Random random = new Random(1);
        List<Segmenter> rules = Stream.of(ENGLISH, ENGLISH, ENGLISH.withDomain("legal"), ENGLISH.withUnmarked(true))
                .map(each -> each.withMarkup(markup)).toList();
        List<String> faults = new ArrayList<>();
        Logger.getLogger("org.teleia").setFilter(record -> !record.getMessage().contains("was cut"));
        for (int i = 0; i < TRIES; i++) {
            int signs = random.nextInt(50);
            String text = random.ints(random.nextInt(i % 10 == 0 ? 150 : 30), 0, 100).mapToObj(lot -> lot < signs
                    ? SIGNS : PROSE)
                    .map(parts -> parts.get(random.nextInt(parts.size()))).collect(Collectors.joining());
            Segmenter segmenter = withSomeOptions(rules.get(random.nextInt(rules.size())), random);
            List<Sentence> fed = fed(segmenter, text, random);
            List<Sentence> whole = segmenter.split(text);
            // Only a later definition may change what a reader sees.
            if (!fed.equals(whole) || (!text.contains("]:") && !fed.stream().map(Sentence::prose).toList()
                    .equals(whole.stream().map(Sentence::prose).toList()))) {
                faults.add((text + " gave " + fed + " for " + whole).replace("\n", "⏎").replace("\r", "␍"));
            }
        }
        faults.sort(Comparator.comparingInt(String::length));
        assertThat(faults.size()).as(() -> String.join("\n", faults.subList(0, Math.min(12, faults.size())))).isZero();
    }

    @Test
    void aStrayTagAtTheStartStaysWithItsSentence() {
        String text = "</div>\n\nSee [1] now. It rains. We stay.";
        assertThat(fed(MARKDOWN, text, new Random(1))).isEqualTo(MARKDOWN.split(text));
    }

    @Test
    void theManualComesOutTheSameAndAlongTheWay() throws IOException {
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
                String text = Files.readString(page);
                assertThat(fed(MARKDOWN, text, new Random(4096))).as("%s", page).isEqualTo(MARKDOWN.split(text));
                assertThat(MARKDOWN.feed().accept(text).size()).as("%s", page).isGreaterThan(MARKDOWN.split(text)
                        .size() / 2);
            }
        }
    }

    @Test
    void aSentenceComesWithinAWordOfItsEnd() {
        String answer = "# Tea\n\nIt costs $5 a day. That is **very** cheap [1]. Try `brew` now. Then wait.\n\n- Boil"
                + " it. Pour it.\n- Drink it. Done";
        assertThat(waits(MARKDOWN, answer)).hasSize(8).allMatch(wait -> wait <= 12);
        assertThat(waits(ENGLISH, "Dr. Lee is in. Knock first. Then wait for him")).hasSize(2)
                .allMatch(wait -> wait <= 7);
    }

    @Test
    void inTheAnswersOfChatModelsNearlyEverySentenceComesWithinTwelveCharacters() throws IOException {
        List<String> answers = Stream.of(Files.readString(Path.of("src/test/resources/cases/chat-answers.md"))
                .split("====\n")).skip(1).toList();
        List<String> late = new ArrayList<>();
        int count = 0;
        for (String answer : answers) {
            List<Sentence> whole = MARKDOWN.split(answer);
            assertThat(fed(MARKDOWN, answer, new Random(4096))).isEqualTo(whole);
            List<Integer> waits = waits(MARKDOWN, answer);
            // The last sentence can only come at the end.
            for (int i = 0; i < whole.size() - 1; i++) {
                Sentence sentence = whole.get(i);
                int wait = i < waits.size() ? waits.get(i) : answer.length() - sentence.end();
                if (sentence.kind() != Sentence.Kind.CODE && sentence.kind() != Sentence.Kind.TABLE_ROW) {
                    count++;
                    late.addAll(wait > 12 ? List.of(wait + " after " + sentence) : List.of());
                }
            }
        }
        System.out.println("Of " + count + " sentences of chat answers, these come late: " + late);
        assertThat(answers).hasSize(20);
        assertThat(late).hasSizeLessThanOrEqualTo(count / 20);
    }

    @Test
    void aNoteMarkIsANoteWhetherOrNotItIsDefined() {
        for (String end : List.of("", "\n\n[^1]: a\n\n[100]: b\n")) {
            assertThat(MARKDOWN.split("It rains today.[^1] We stay.[100] They go." + end).subList(0, 3))
                    .map(Sentence::prose).containsExactly("It rains today.", "We stay.[100]", "They go.");
        }
    }

    @Test
    void aTablesHeadNeedsABarBeforeItsFirstSentenceEnds() {
        assertThat(MARKDOWN.split("No. | Name\n-|-\n1 | Ann")).map(Sentence::kind)
                .containsOnly(Sentence.Kind.TABLE_ROW);
        assertThat(MARKDOWN.split("It rains. We | stay\n-|-\n1 | Ann")).map(Sentence::prose)
                .containsExactly("It rains.", "We | stay", "", "1 | Ann");
    }

    @Test
    void anHtmlFeedGivesSentencesAlongTheWay() {
        SentenceFeed feed = ENGLISH.withMarkup(Markup.HTML).feed();
        assertThat(feed.accept("<speak><p>It rains. We stay.</p>")).map(Sentence::text)
                .containsExactly("<speak><p>It rains.");
        assertThat(feed.accept("<ul><li>Go <code>a. B")).isEmpty();
        assertThat(feed.accept("</code> now.<li>S")).map(Sentence::prose).containsExactly("We stay.", "Go a. B now.");
        assertThat(feed.accept("top.</ul></speak>")).isEmpty();
        assertThat(feed.finish()).singleElement().returns("<li>Stop.</ul></speak>", Sentence::text)
                .returns(Sentence.Kind.LIST_ITEM, Sentence::kind);
    }

    /** It would reach the limit for markup if it kept what it has given out. */
    @ParameterizedTest
    @ValueSource(strings = {"<s>It rains.</s>", "It rains. ", "<p>It rains."})
    void anHtmlFeedForgetsWhatItHasFlushed(String turn) {
        SentenceFeed feed = ENGLISH.withMarkup(Markup.HTML).feed();
        feed.accept("<speak>");
        for (int i = 0; i < 600; i++) {
            feed.accept(turn + " ".repeat(10_000));
            assertThat(feed.flush()).map(Sentence::prose).containsExactly("It rains.");
        }
    }

    @Test
    void onNewsTheMedianWaitIsShort() throws IOException {
        Path news = Path.of("../shared/corpora/en/news.txt");
        assumeTrue(Files.exists(news));
        String text = Files.readString(news).replaceAll("\\s+", " ");
        List<Integer> waits = waits(ENGLISH, text).stream().sorted().toList();
        System.out.println("Characters waited on news: median " + waits.get(waits.size() / 2) + ", 95 in 100 within "
                + waits.get(waits.size() * 95 / 100));
        assertThat(waits.get(waits.size() / 2)).isLessThanOrEqualTo(12);
    }

    @Test
    void aFlushGivesWhatWaitsAndTheFeedGoesOn() {
        SentenceFeed feed = ENGLISH.feed();
        assertThat(feed.accept("Hello there. \ud83d")).isEmpty();
        assertThat(feed.flush()).containsExactly(new Sentence("Hello there.", 0));
        assertThat(feed.flush()).isEmpty();
        assertThat(feed.accept("\ude42 Bye")).isEmpty();
        assertThat(feed.finish()).containsExactly(new Sentence("🙂 Bye", 13));
        assertThatThrownBy(() -> feed.accept("More")).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aFlushInsideCodeLeavesItCode() {
        SentenceFeed feed = MARKDOWN.feed();
        feed.accept("```\nOne. Two.\n");
        assertThat(feed.flush()).map(Sentence::prose).containsExactly("One. Two.");
        assertThat(Stream.concat(feed.accept("Three. Four.\n```\nIt rains. We").stream(), feed.finish().stream()))
                .map(Sentence::prose).containsExactly("Three. Four.\n```", "It rains.", "We");
    }

    @Test
    @Tag(Effort.SAMPLED)
    void withFlushesNoTextIsLostOrRepeated() {
        Random random = new Random(2);
        for (int i = 0; i < TRIES; i++) {
            SentenceFeed feed = ENGLISH.withMarkup(Markup.values()[i % 3]).feed();
            StringBuilder text = new StringBuilder();
            List<Sentence> all = new ArrayList<>();
            for (int count = 0; count < 25; count++) {
                List<String> parts = random.nextInt(4) == 0 ? SIGNS : PROSE;
                String piece = parts.get(random.nextInt(parts.size()));
                text.append(piece);
                all.addAll(feed.accept(piece));
                all.addAll(random.nextInt(6) == 0 ? feed.flush() : List.of());
            }
            all.addAll(feed.finish());
            assertThat(all).allMatch(each -> !each.text().isEmpty() && text.substring(each.start(), each.end())
                    .equals(each.text()));
            assertThat(all.stream().map(Sentence::text).collect(Collectors.joining()).replaceAll("\\s", ""))
                    .isEqualTo(text.toString().replaceAll("\\s", ""));
        }
    }
}
