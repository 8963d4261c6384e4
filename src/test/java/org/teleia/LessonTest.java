package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LessonTest {
    private static final MadeUpText TEXT = MadeUpText.of(400);

    @TempDir
    Path folder;
    private Path raw;
    private Path answers;

    @BeforeEach
    void writeTheText() throws IOException {
        raw = Files.writeString(folder.resolve("raw.txt"), TEXT.text());
        answers = folder.resolve("answers.jsonl");
    }

    private Lesson open() throws IOException {
        return Learner.forLanguage("xx").raw(raw).teach(answers);
    }

    private static List<Question> answer(Lesson lesson, int most, int wrong) throws IOException {
        List<Question> asked = new ArrayList<>();
        while (asked.size() < most && lesson.question().isPresent()) {
            Question question = lesson.question().get();
            lesson.answer(question, TEXT.ends().contains(question.position()) != (asked.size() == wrong));
            asked.add(question);
        }
        return asked;
    }

    @Test
    void aFewAnswersSettleTheTextAndNothingSettledIsAsked() throws IOException {
        try (Lesson lesson = open()) {
            assertThat(TEXT.endsBy(lesson.segmenter())).isNotEqualTo(TEXT.ends());
            assertThat(lesson.doubtfulPlaces()).as("a frequent word, though each place of it looks safe").isPositive();
            List<Question> asked = answer(lesson, 100, -1);
            assertThat(asked).hasSizeLessThan(15).map(Question::position).doesNotHaveDuplicates();
            assertThat(TEXT.endsBy(lesson.segmenter())).isEqualTo(TEXT.ends());
            assertThat(lesson.doubtfulPlaces()).isZero();
            assertThat(lesson.segmenter().split(MadeUpText.SAMPLE)).hasSize(2);
            assertThat(lesson.segmenter().toCsv()).containsPattern("period,remove,.*,[1-9],0,answers");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aWrongAnswerSpoilsLittle(int wrong) throws IOException {
        try (Lesson lesson = open()) {
            assertThat(answer(lesson, 100, wrong)).hasSizeGreaterThan(wrong);
            Set<Integer> found = TEXT.endsBy(lesson.segmenter());
            assertThat(found.stream().filter(end -> !TEXT.ends().contains(end)).count()
                    + TEXT.ends().stream().filter(end -> !found.contains(end)).count()).isLessThan(10);
        }
    }

    @Test
    void aLessonCarriesOnWhereItStoppedAndUndoesAcrossThat() throws IOException {
        int first;
        int second;
        try (Lesson lesson = open()) {
            first = answer(lesson, 1, -1).get(0).position();
            second = lesson.question().orElseThrow().position();
            assertThat(Files.readAllLines(answers)).hasSize(2);
        }
        try (Lesson lesson = open()) {
            assertThat(lesson.question().orElseThrow().position()).isEqualTo(second).isNotEqualTo(first);
            assertThat(lesson.undo()).isTrue();
            assertThat(lesson.undo()).isFalse();
        }
        try (Lesson lesson = open()) {
            assertThat(lesson.answerCount()).isZero();
            assertThat(lesson.question().orElseThrow().position()).isEqualTo(first);
        }
    }

    @Test
    void answersOutliveTheirTextAndAreACorpus() throws IOException {
        String taught;
        try (Lesson lesson = open()) {
            answer(lesson, 100, -1);
            taught = lesson.segmenter().toCsv();
        }
        assertThat(Learner.forLanguage("xx").raw(raw).learn(answers).toCsv()).isEqualTo(taught);
        assertThat(Learner.forLanguage("xx").learn(answers).split(MadeUpText.SAMPLE)).hasSize(2);
        assertThat(Learner.forLanguage("xx").learn(Path.of("corpora/en/sample.txt"), answers).split(MadeUpText.SAMPLE))
                .hasSize(2);
        Files.writeString(raw, "Kelb zel numba. " + TEXT.text().substring(TEXT.text().length() / 2).replace("𐌰𐌹", "ai")
                .replaceFirst("^\\S*", ""));
        try (Lesson lesson = open()) {
            assertThat(lesson.segmenter().split(MadeUpText.SAMPLE)).hasSize(2);
        }
        assertThatThrownBy(() -> Segmenter.forLanguage("en").evaluate(answers)).hasMessageContaining("single places");
    }

    @Test
    void aLineThatACrashCutOffIsLeftOutAndAFaultyOneNamed() throws IOException {
        try (Lesson lesson = open()) {
            answer(lesson, 2, -1);
        }
        String whole = Files.readString(answers);
        Files.writeString(answers, whole + "{\"answer\":\"ye");
        try (Lesson lesson = open()) {
            assertThat(lesson.answerCount()).isEqualTo(2);
        }
        assertThat(answers).usingCharset(StandardCharsets.UTF_8).hasContent(whole);
        Files.writeString(answers, whole + "{\"answer\":\"perhaps\"}\n");
        assertThatThrownBy(this::open).hasMessageContainingAll("answers.jsonl", "4", "perhaps", "Mend");
        Files.writeString(answers, whole.replace("\"version\":1", "\"version\":2"));
        assertThatThrownBy(this::open).hasMessageContaining("newer Teleia");
        Files.writeString(answers, "My diary");
        assertThatThrownBy(this::open).hasMessageContaining("no answers file");
        assertThat(answers).hasContent("My diary");
    }

    @Test
    void twoLessonsCannotShareAFile() throws IOException {
        try (Lesson lesson = open()) {
            assertThatThrownBy(this::open).hasMessageContaining("another lesson");
            assertThat(answer(lesson, 1, -1)).hasSize(1);
        }
    }

    @Test
    void anyPlaceCanBeCorrectedAndCorrectedBack() throws IOException {
        Files.writeString(raw, "It rains. We stay in; they go out. Ask Dr. Lee.\n\nA heading\n\nThe end is here.");
        try (Lesson lesson = Learner.forLanguage("en").base(Segmenter.forLanguage("en")).raw(raw).teach(answers)) {
            List<Question> places = lesson.places(0, 0, lesson.text(0).length());
            assertThat(places).map(Question::position).containsExactly(9, 21, 34, 42, 47, 58);
            for (Question place : places) {
                for (boolean ends : new boolean[] {true, false, true}) {
                    lesson.answer(place, ends);
                    assertThat(Arrays.binarySearch(lesson.segmenter().boundaries(lesson.text(0)),
                            place.position()) >= 0)
                            .as("%s", place).isEqualTo(ends);
                }
            }
        }
    }

    @Test
    void theRawTextShowsAMarkThatNoRuleKnows() throws IOException {
        Files.writeString(raw, TEXT.text().replace("lurem. ", "lurem; ").replace("Bregom.", "Bregom"));
        try (Lesson lesson = open()) {
            assertThat(lesson.segmenter().split("Mora vel lurem; Kesh sona lurem;")).hasSize(2);
        }
    }

    @Test
    void answersOfFormat1AreRead() throws IOException {
        Path stored = Path.of("src/test/resources/formats/answers-1.jsonl");
        assertThat(Learner.forLanguage("en").base(Segmenter.forLanguage("en")).learn(stored)
                .split("Ask Brgm. Vale. She knows. See Dr. Lee.")).map(Sentence::text)
                .containsExactly("Ask Brgm. Vale.", "She knows.", "See Dr. Lee.");
        Files.copy(stored, answers);
        try (Lesson lesson = open()) {
            assertThat(lesson.answerCount()).isEqualTo(2);
        }
    }
}
