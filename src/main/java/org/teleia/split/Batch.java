package org.teleia.split;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.identify.Identification;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/**
 * Some whole sentences of a text, in a buffer. The batches of a text cover it, whitespace included. One object is
 * filled again and again, so that a long text makes no garbage.
 */
public final class Batch {
    final Text text = new Text(Text.EMPTY.chars, 0, false);
    /** The start and the end of each sentence, in turn. */
    IntList spans = new IntList();
    long offset;
    int from;
    int to;
    /** If not null, the text before {@link #deferredTo} is not split yet; {@link #finish} does that with this. */
    @Nullable PlainTextFinder deferred;
    int deferredTo;
    boolean moreIsReady;
    @Nullable Identification language;
    private @Nullable List<MarkedUpSentence> markedUp;

    void clear(long bufferOffset, int start) {
        spans.clear();
        offset = bufferOffset;
        from = start;
        to = start;
        deferred = null;
        markedUp = null;
    }

    /** Finds any sentences whose search was deferred. */
    public void finish() {
        if (deferred != null) {
            IntList later = spans;
            spans = new IntList();
            deferred.findUpTo(this, deferredTo);
            spans.addAll(later, 0, 1, 0);
            deferred = null;
        }
    }

    /** Takes the sentences of a text with markup, which cover it up to a position. */
    public void setMarkedUp(List<MarkedUpSentence> sentences, int end) {
        markedUp = sentences;
        to = end;
        for (MarkedUpSentence sentence : sentences) {
            spans.add(sentence.start());
            spans.add(sentence.end());
        }
    }

    /** Null in plain text. */
    public @Nullable List<MarkedUpSentence> markedUp() {
        return markedUp;
    }

    /** The code of the language that was identified; null if the rules were given. */
    public @Nullable String language() {
        return language == null ? null : language.language();
    }

    /** Whether more of the text can be read at once, so that nobody is waiting for these sentences yet. */
    public boolean moreIsReady() {
        return moreIsReady;
    }

    /** The buffer that all positions refer to. */
    public Text text() {
        return text;
    }

    /** Where the buffer starts in the whole text, in UTF-16 units. */
    public long offset() {
        return offset;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    public int sentenceCount() {
        return spans.size() / 2;
    }

    public int start(int sentence) {
        return spans.get(2 * sentence);
    }

    public int end(int sentence) {
        return spans.get(2 * sentence + 1);
    }

    public String sentence(int sentence) {
        return text.slice(start(sentence), end(sentence));
    }
}
