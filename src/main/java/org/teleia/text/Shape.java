package org.teleia.text;

/** How a {@link Word} is written. A rule file spells each in lower case. */
public enum Shape {
    NONE, LOWER, CAPITALIZED, UPPER, INITIAL, LETTER, DOTTED, ROMAN, NUMBER, DECIMAL, CASELESS, CAMEL, MIXED
}
