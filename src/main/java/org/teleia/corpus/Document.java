package org.teleia.corpus;

import java.util.Arrays;

/** A text with its real whitespace, and its sentences. What lies outside all of them is unlabelled. Immutable. */
public final class Document {
    private final String text;
    /** The start and the end of each sentence in turn, without whitespace; none is empty. */
    private final int[] spans;
    private final String file;
    private final long line;

    Document(String text, int[] spans, String file, long line) {
        this.text = text;
        this.spans = spans;
        this.file = file;
        this.line = line;
    }

    public String text() {
        return text;
    }

    public String file() {
        return file;
    }

    /** The line of its file on which it stands. */
    public long line() {
        return line;
    }

    public int size() {
        return spans.length / 2;
    }

    public int start(int sentence) {
        return spans[2 * sentence];
    }

    public int end(int sentence) {
        return spans[2 * sentence + 1];
    }

    public String sentence(int index) {
        return text.substring(start(index), end(index));
    }

    /** The sentence that holds the character before the position; or -1 if that is unlabelled. */
    public int sentenceBefore(int position) {
        int index = Arrays.binarySearch(spans, position);
        int next = index >= 0 ? index : -index - 1;
        // Where one sentence ends just as the next starts, the search may find either.
        next -= next > 0 && spans[next - 1] == position ? 1 : 0;
        return next % 2 == 1 ? next / 2 : -1;
    }

    /** The stretch that holds the sentences in {@code [from, to)}. */
    Document part(int from, int to) {
        if (from == 0 && to == size()) {
            return this;
        }
        int offset = from == 0 ? 0 : start(from);
        return new Document(text.substring(offset, to == size() ? text.length() : end(to - 1)),
                Arrays.stream(spans, 2 * from, 2 * to).map(position -> position - offset).toArray(), file, line);
    }

    /** The same sentences in a text of the same length. */
    Document withText(String other) {
        return new Document(other, spans, file, line);
    }
}
