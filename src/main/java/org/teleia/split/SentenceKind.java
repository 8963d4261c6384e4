package org.teleia.split;

import java.util.Locale;

/** What kind of block a sentence stands in. The public {@code Sentence.Kind} says what each is. */
public enum SentenceKind {
    PROSE, HEADING, LIST_ITEM, QUOTATION, TABLE_ROW, CODE, FORMULA, MARKUP;

    /** As the output names it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
