package org.teleia;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.Answer;
import org.teleia.io.IoSupplier;
import org.teleia.teach.ActiveLearner;
import org.teleia.teach.AnswerFile;
import org.teleia.teach.RawFile;

/**
 * Learns rules from raw text by asking where its sentences end. Each answer is on the disk before its call returns, and
 * a lesson that is opened on the same file carries on. Thread-safe.
 *
 * <pre>{@code
 * try (Lesson lesson = Learner.forLanguage("sq").raw(Path.of("news.txt")).teach(Path.of("sq.answers.jsonl"))) {
 *     Question question = lesson.question().orElseThrow();
 *     lesson.answer(question, person.saysThatASentenceEnds(question.before(), question.after()));
 *     lesson.segmenter().save(Path.of("sq.csv"));
 * }
 * }</pre>
 */
public final class Lesson implements Closeable {
    private final ActiveLearner learner;
    private final List<RawFile> raw;
    private final AnswerFile answers;
    private final String language;
    /** Null until it is asked for after an answer. */
    private @Nullable Segmenter taught;

    Lesson(ActiveLearner learner, List<RawFile> raw, AnswerFile answers, String language) {
        this.learner = learner;
        this.raw = raw;
        this.answers = answers;
        this.language = language;
        learner.hear(answers.answers());
    }

    /** Returns the place whose answer should settle the most others, unless all are settled. */
    public synchronized Optional<Question> question() {
        return learner.question().map(place -> new Question(raw.get(place.file()), place.file(), place.position()));
    }

    /** Says whether a sentence ends at a place. It replaces an earlier answer there. */
    public synchronized void answer(Question question, boolean endsSentence) throws IOException {
        add(question.answered(endsSentence ? Answer.Verdict.YES : Answer.Verdict.NO));
    }

    /** Leaves a place unanswered. No question about the same word follows. */
    public synchronized void skip(Question question) throws IOException {
        add(question.answered(Answer.Verdict.SKIP));
    }

    /** Takes back the last answer or skip, even that of an earlier lesson. Returns false if there is none. */
    public synchronized boolean undo() throws IOException {
        List<Answer> standing = answers.answers();
        if (!standing.isEmpty()) {
            add(standing.get(standing.size() - 1).with(Answer.Verdict.UNDO));
        }
        return !standing.isEmpty();
    }

    /** Returns how many answers stand, without skips. */
    public synchronized int answerCount() {
        return (int) answers.answers().stream().filter(answer -> answer.verdict() != Answer.Verdict.SKIP).count();
    }

    /** Returns at how many places of the raw text the rules are still in doubt. An answer may raise new doubts. */
    public synchronized long doubtfulPlaces() {
        return learner.doubtfulPlaces();
    }

    /** Returns the rules so far, which agree with every answer unless two contradict each other. */
    public synchronized Segmenter segmenter() {
        if (taught == null) {
            taught = IoSupplier.unchecked(() -> Learner.segmenterOf(learner.rules(), language));
        }
        return taught;
    }

    /** Returns the names of the raw files. */
    public List<String> files() {
        return raw.stream().map(RawFile::name).toList();
    }

    /** Returns the text of one of the {@link #files}. */
    public String text(int fileIndex) {
        return raw.get(fileIndex).text();
    }

    /**
     * Returns all places in a part of a file that can be answered, for correcting what was not asked about.
     *
     * @param from a UTF-16 offset; the places lie after it
     * @param to the offset of the last place that is wanted
     */
    public synchronized List<Question> places(int fileIndex, int from, int to) {
        Objects.checkFromToIndex(from, to, text(fileIndex).length());
        return Arrays.stream(learner.places(text(fileIndex), from, to))
                .mapToObj(position -> new Question(raw.get(fileIndex), fileIndex, position)).toList();
    }

    /** Lets go of the file of answers. */
    @Override
    public synchronized void close() throws IOException {
        answers.close();
    }

    private void add(Answer answer) throws IOException {
        answers.add(answer);
        learner.hear(answers.answers());
        taught = null;
    }
}
