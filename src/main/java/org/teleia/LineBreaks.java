package org.teleia;

/** Which line breaks end a sentence, in place of what the rules say of them. */
public enum LineBreaks {
    /** A blank line does, and so does a line that starts a list item. Hard-wrapped lines join. */
    BLANK,
    /** Every line break does. */
    EVERY,
    /** None does; a line break is just a space. */
    NONE
}
