package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.cli.Run;

/** Answers at places that were not asked about: how far they reach, and whether they hold. */
class LessonCorrectionTest {
    @TempDir
    Path folder;
    private Path raw;

    private Learner learner() {
        return Learner.forLanguage("en").base(Segmenter.forLanguage("en")).raw(raw);
    }

    private Lesson open(String name, String text) throws IOException {
        raw = Files.writeString(folder.resolve(name), text);
        return learner().teach(folder.resolve("answers.jsonl"));
    }

    private static Question after(String words, Lesson lesson) {
        int end = lesson.prose(0).indexOf(words) + words.length();
        return lesson.placesInProse(0, end - 1, end, true).get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"by the", "Part 7", "cost 7 pounds.", "on", "Dr.", "so;", "went"})
    void oneAnswerChangesOnlyPlacesBesideItsWords(String words) throws IOException {
        String text = "It was opened by the\n\nMayor, and went on\nMonday to Dr. Lee or so; then not.\n\n"
                + IntStream.range(0, 100).mapToObj(i -> "Part " + i + "\n\nNew roads\n\nWe asked Mr. Li; he knew. It"
                + " cost " + i + " pounds. So\nThey say.\n\n").collect(Collectors.joining());
        try (Lesson lesson = open("raw.txt", text)) {
            Segmenter before = lesson.segmenter();
            Question place = after(words, lesson);
            boolean ended = lesson.endsSentence(place);
            lesson.answer(place, !ended);
            assertThat(lesson.endsSentence(place)).isNotEqualTo(ended);
            assertThat(lesson.decidingRule(place).orElseThrow()).contains("(answers)");
            assertThat(lesson.differences(before)).map(Question::position).containsExactly(place.position());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"a.html|<p>Ask Brgm. <b>Vale</b> about it.</p>",
            "a.html|<p>Ask <i>Brgm.</i>&nbsp;Vale about it.</p>", "a.html|<p>Ask Brgm&#46; <!-- x --> Vale about it.",
            "a.md|Ask *Brgm.* [Vale](http://example.org/a.B) about it.", "a.md|> Ask Brgm. **Vale** about it."})
    void aCorrectionInMarkupHoldsWhenTheFileIsSplit(String name, String text) throws IOException {
        Path rules = folder.resolve("rules.csv");
        try (Lesson lesson = open(name, text)) {
            assertThat(lesson.text(0)).isEqualTo(text);
            assertThat(lesson.prose(0)).matches("Ask Brgm\\.[ \u00a0]+Vale about it\\.");
            Question place = after("Brgm.", lesson);
            assertThat(text.substring(0, place.position())).contains("Brgm").doesNotContain("Vale");
            for (boolean ends : List.of(true, false)) {
                lesson.answer(place, ends);
                lesson.segmenter().save(rules);
                assertThat(Run.teleia("split", "--rules", rules, raw).lines()).hasSize(ends ? 2 : 1);
            }
            assertThat(lesson.answerCount()).isOne();
            assertThat(lesson.lastAnswer().orElseThrow()).startsWith("no at Ask Brgm.‖");
        }
        assertThat(learner().learn(folder.resolve("answers.jsonl")).toCsv()).isEqualTo(Files.readString(rules));
    }

    @Test
    void codeIsNeitherShownNorAskedAbout() throws IOException {
        try (Lesson lesson = open("a.md", "# Use\n\n```\nx. Y = 1\n```\n\nAsk Brgm. Vale.\n")) {
            assertThat(lesson.prose(0)).isEqualTo("Use\n\nAsk Brgm. Vale.");
            assertThat(lesson.question().orElseThrow().before()).isEqualTo("Use\n\nAsk Brgm.");
        }
    }

    @Test
    void aSkippedKindComesBackOnlyAfterAnotherAnswer() throws IOException {
        try (Lesson lesson = open("a.txt", "See Brgm. Vale now. See Trkm. Vale now. See Drgm. Vale now.")) {
            Question skipped = lesson.question().orElseThrow();
            lesson.skip(skipped);
            assertThat(lesson.question().map(Question::before).orElse("")).doesNotEndWith("m.");
            lesson.answer(after("now.", lesson), true);
            assertThat(lesson.question().orElseThrow().before()).endsWith("m.").isNotEqualTo(skipped.before());
        }
    }
}
