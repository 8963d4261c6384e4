package org.teleia;

import org.teleia.corpus.Answer;
import org.teleia.teach.Location;
import org.teleia.teach.RawFile;
import org.teleia.text.Excerpt;

/** A place in the raw text of a {@link Lesson}, and the question whether a sentence ends there. Immutable. */
public final class Question {
    private final RawFile raw;
    private final Location place;

    Question(RawFile raw, Location place) {
        this.raw = raw;
        this.place = place;
    }

    /** Returns the name of the file, as it was given. */
    public String file() {
        return raw.name();
    }

    /** Returns the index of that name in {@link Lesson#files}. */
    public int fileIndex() {
        return place.file();
    }

    /** Returns the UTF-16 offset in {@link Lesson#text} at which the sentence would end. */
    public int position() {
        return place.inSource();
    }

    /** Returns the same offset in code points. */
    public long offset() {
        return raw.text().codePointCount(0, position());
    }

    /** Returns the UTF-16 offset of the place in {@link Lesson#prose}. */
    public int positionInProse() {
        return place.inProse();
    }

    /** Returns a few hundred characters of the prose up to the place. */
    public String before() {
        return shown().before();
    }

    /** Returns a few hundred characters of the prose from the place on. */
    public String after() {
        return shown().after();
    }

    @Override
    public String toString() {
        return Excerpt.at(raw.prose(), positionInProse()).toString();
    }

    Answer answered(Answer.Verdict verdict) {
        return Answer.at(place.passage().seen(), place.position(), verdict, file(), offset());
    }

    /** The text around the place as the rules see it. */
    Answer seen() {
        return Answer.at(place.passage().seen(), place.position(), Answer.Verdict.SKIP, file(), 0);
    }

    private Answer shown() {
        return Answer.at(raw.prose(), positionInProse(), Answer.Verdict.SKIP, file(), 0);
    }
}
