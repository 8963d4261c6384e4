package org.teleia.annotate;

import org.teleia.text.Newlines;
import org.teleia.text.Window;

/** Which line breaks end a sentence. */
public enum LinePolicy {
    /** The rules say, if the line break is among their marks; if not, as {@link #BLANK}. */
    RULES,
    /** A blank line does, and so does a line that starts a list item; hard-wrapped lines join. */
    BLANK,
    EVERY,
    NONE;

    /** Whether rules with these marks decide at line breaks. */
    public boolean leavesToRules(MarkSet marks) {
        return this == RULES && marks.has(Mark.LINE);
    }

    /** Whether it ends a sentence at the whitespace that starts at the position, which holds a line break. */
    public boolean endsSentence(Window window, int position) {
        if (this == EVERY || this == NONE) {
            return this == EVERY;
        }
        return Newlines.blankLineAt(window, position) || Lists.startsItem(window, window.skipSpace(position));
    }
}
