package org.teleia.teach;

/** A place in the raw text: the index of its file, and its UTF-16 position in a passage of that. */
public record Location(int file, Passage passage, int position) {
    public int inProse() {
        return passage.inProse().applyAsInt(position);
    }

    public int inSource() {
        return passage.inSource().applyAsInt(position);
    }
}
