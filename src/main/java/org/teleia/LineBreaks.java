package org.teleia;

import org.teleia.annotate.LinePolicy;

/** Which line breaks end a sentence, in place of what the rules say of them. */
public enum LineBreaks {
    /** A blank line does, and so does a line that starts a list item. Hard-wrapped lines join. */
    BLANK(LinePolicy.BLANK),
    /** Every line break does. */
    EVERY(LinePolicy.EVERY),
    /** None does; a line break is just a space. */
    NONE(LinePolicy.NONE);

    final LinePolicy policy;

    LineBreaks(LinePolicy policy) {
        this.policy = policy;
    }
}
