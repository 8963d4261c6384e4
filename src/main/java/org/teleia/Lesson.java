package org.teleia;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Mark;
import org.teleia.corpus.Answer;
import org.teleia.io.IoSupplier;
import org.teleia.teach.ActiveLearner;
import org.teleia.teach.AnswerFile;
import org.teleia.teach.Location;
import org.teleia.teach.Passage;
import org.teleia.teach.Places;
import org.teleia.teach.RawFile;
import org.teleia.text.Excerpt;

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

    /** Returns the place whose answer should settle the most others, unless all are settled or put off. */
    public synchronized Optional<Question> question() {
        return learner.question().map(this::questionAt);
    }

    /** Says whether a sentence ends at a place. It replaces an earlier answer there. */
    public synchronized void answer(Question question, boolean endsSentence) throws IOException {
        add(question.answered(endsSentence ? Answer.Verdict.YES : Answer.Verdict.NO));
    }

    /** Leaves a place unanswered. No question about the same word follows, and places of its kind are put off. */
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

    /** Returns what {@link #undo} would take back, for a reader, as in {@code no at Ask Dr.‖ Lee}. */
    public synchronized Optional<String> lastAnswer() {
        return answers.answers().stream().reduce((earlier, later) -> later)
                .map(last -> last.verdict().name().toLowerCase(Locale.ROOT) + " at "
                        + Excerpt.at(last.context(), last.before().length()).toString().strip());
    }

    /** Returns how many places have an answer, without skips. */
    public synchronized int answerCount() {
        return (int) answers.answers().stream().filter(answer -> answer.verdict() != Answer.Verdict.SKIP)
                .map(answer -> List.of(answer.before(), answer.after())).distinct().count();
    }

    /**
     * Returns at how many places of the raw text the rules are still in doubt. An answer may raise new doubts. At 0 it
     * is time to stop, though {@link #question} may have more.
     */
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

    /** Returns whether the rules so far end a sentence at a place. */
    public boolean endsSentence(Question place) {
        return ActiveLearner.endsSentence(segmenter().splitter().forProse(), place.seen());
    }

    /** Returns the last of the rules so far that fires at a place, with its line in their file. */
    public Optional<String> decidingRule(Question place) {
        Answer seen = place.seen();
        return segmenter().explain(seen.context()).stream().filter(each -> each.position() == seen.before().length())
                .flatMap(each -> each.rules().stream()).reduce((earlier, later) -> later);
    }

    /** Returns the places that the rules so far decide otherwise than others do, such as those before an answer. */
    public List<Question> differences(Segmenter other) {
        return questionsAt(Places.differences(raw, segmenter().splitter().forProse(), other.splitter().forProse()));
    }

    /** Returns the names of the raw files. */
    public List<String> files() {
        return raw.stream().map(RawFile::name).toList();
    }

    /** Returns the text of one of the {@link #files}. */
    public String text(int fileIndex) {
        return raw.get(fileIndex).text();
    }

    /** Returns what a reader sees of a file whose name shows {@link Markup}, without its code blocks; else its text. */
    public String prose(int fileIndex) {
        return raw.get(fileIndex).prose();
    }

    /**
     * Returns all places in a part of a file's {@link #text} that can be answered, for correcting what was not asked
     * about.
     *
     * @param from a UTF-16 offset; the places lie after it
     * @param to the offset of the last place that is wanted
     */
    public synchronized List<Question> places(int fileIndex, int from, int to) {
        Objects.checkFromToIndex(from, to, text(fileIndex).length());
        return questionsAt(Places.between(raw, fileIndex, from, to, Passage::inSource, learner.marks()));
    }

    /**
     * Returns the {@link #places} in a part of a file's {@link #prose}.
     *
     * @param withSpaces whether to add each space between words, at which a sentence without a mark may end
     */
    public List<Question> placesInProse(int fileIndex, int from, int to, boolean withSpaces) {
        Objects.checkFromToIndex(from, to, prose(fileIndex).length());
        return questionsAt(Places.between(raw, fileIndex, from, to, Passage::inProse,
                withSpaces ? learner.marks().with(Mark.SPACE, true) : learner.marks()));
    }

    /** Lets go of the file of answers. */
    @Override
    public synchronized void close() throws IOException {
        answers.close();
    }

    private Question questionAt(Location place) {
        return new Question(raw.get(place.file()), place);
    }

    private List<Question> questionsAt(List<Location> places) {
        return places.stream().map(this::questionAt).toList();
    }

    private void add(Answer answer) throws IOException {
        answers.add(answer);
        learner.hear(answers.answers());
        taught = null;
    }
}
