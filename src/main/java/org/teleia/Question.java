package org.teleia;

import org.teleia.corpus.Answer;
import org.teleia.teach.RawFile;
import org.teleia.text.Excerpt;

/** A place in the raw text of a {@link Lesson}, and the question whether a sentence ends there. Immutable. */
public final class Question {
    private final RawFile raw;
    private final int fileIndex;
    private final int position;

    Question(RawFile raw, int fileIndex, int position) {
        this.raw = raw;
        this.fileIndex = fileIndex;
        this.position = position;
    }

    /** Returns the name of the file, as it was given. */
    public String file() {
        return raw.name();
    }

    /** Returns the index of that name in {@link Lesson#files}. */
    public int fileIndex() {
        return fileIndex;
    }

    /** Returns the UTF-16 offset at which the sentence would end. */
    public int position() {
        return position;
    }

    /** Returns the same offset in code points. */
    public long offset() {
        return raw.text().codePointCount(0, position);
    }

    /** Returns a few hundred characters up to the place. */
    public String before() {
        return context().before();
    }

    /** Returns a few hundred characters from the place on. */
    public String after() {
        return context().after();
    }

    @Override
    public String toString() {
        return Excerpt.at(raw.text(), position).toString();
    }

    Answer answered(Answer.Verdict verdict) {
        return Answer.at(raw.text(), position, verdict, file(), offset());
    }

    private Answer context() {
        return Answer.at(raw.text(), position, Answer.Verdict.SKIP, file(), 0);
    }
}
