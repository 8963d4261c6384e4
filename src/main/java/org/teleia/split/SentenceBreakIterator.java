package org.teleia.split;

import java.text.BreakIterator;
import java.text.CharacterIterator;
import java.text.StringCharacterIterator;
import java.util.Arrays;
import org.teleia.text.IntList;

/** As with the JDK's own, both ends of the text are boundaries, and whitespace goes with the sentence before it. */
public final class SentenceBreakIterator extends BreakIterator {
    private final Splitter splitter;
    private CharacterIterator text = new StringCharacterIterator("");
    /** Never changed once made, so clones share it. */
    private int[] boundaries = {0};
    private int index;

    public SentenceBreakIterator(Splitter splitter) {
        this.splitter = splitter;
    }

    @Override
    public void setText(CharacterIterator newText) {
        int begin = newText.getBeginIndex();
        // By index, since U+FFFF in the text would pass for DONE.
        char[] chars = new char[newText.getEndIndex() - begin];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = i == 0 ? newText.first() : newText.next();
        }
        IntList spans = splitter.spans(new String(chars));
        IntList found = new IntList();
        found.add(begin);
        for (int i = 2; i < spans.size(); i += 2) {
            found.add(begin + spans.get(i));
        }
        if (chars.length > 0) {
            found.add(begin + chars.length);
        }
        text = newText;
        boundaries = found.toArray();
        first();
    }

    @Override
    public CharacterIterator getText() {
        return text;
    }

    @Override
    public int current() {
        return boundaries[index];
    }

    @Override
    public int first() {
        return moveTo(0);
    }

    @Override
    public int last() {
        return moveTo(boundaries.length - 1);
    }

    @Override
    public int next() {
        return next(1);
    }

    @Override
    public int next(int n) {
        return moveTo((long) index + n);
    }

    @Override
    public int previous() {
        return next(-1);
    }

    @Override
    public int following(int offset) {
        int found = search(offset);
        return moveTo(found >= 0 ? found + 1 : -found - 1);
    }

    @Override
    public int preceding(int offset) {
        int found = search(offset);
        return moveTo(found >= 0 ? found - 1 : -found - 2);
    }

    @Override
    public boolean isBoundary(int offset) {
        int found = search(offset);
        // The JDK's iterator moves as for following(offset - 1), and so not at all at the start of the text.
        if (found != 0) {
            moveTo(found > 0 ? found : -found - 1);
        }
        return found >= 0;
    }

    @Override
    public Object clone() {
        SentenceBreakIterator copy = (SentenceBreakIterator) super.clone();
        copy.text = (CharacterIterator) text.clone();
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SentenceBreakIterator that && splitter.equals(that.splitter) && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return splitter.hashCode();
    }

    private int search(int offset) {
        if (offset < boundaries[0] || offset > boundaries[boundaries.length - 1]) {
            throw new IllegalArgumentException("The offset " + offset + " is outside the text, which runs from "
                    + boundaries[0] + " to " + boundaries[boundaries.length - 1]);
        }
        return Arrays.binarySearch(boundaries, offset);
    }

    /** Beyond either end, stops at that end and returns DONE. */
    private int moveTo(long wanted) {
        index = (int) Math.max(0, Math.min(boundaries.length - 1, wanted));
        text.setIndex(boundaries[index]);
        return index == wanted ? boundaries[index] : DONE;
    }
}
