package org.teleia.annotate;

/** The values of the features that have a fixed set of them. A rule file spells each in lower case. */
public final class Traits {
    private Traits() {}

    public enum Answer { NO, YES }

    /** The first character after the mark, its closers, the space and any openers. */
    public enum First { NONE, LOWER, UPPER, CASELESS, DIGIT, PUNCTUATION, SYMBOL }

    /** The first closer after the mark. */
    public enum Close { NONE, QUOTE, BRACKET, NOTE, EMOJI }

    /** The first opener before the next word. */
    public enum Open { NONE, QUOTE, BRACKET, DASH, INVERTED, OTHER }

    /** What stands between the mark and the text before it, when that is not a word. */
    public enum Inner { NONE, SPACE, QUOTE, BRACKET, OPENER, OTHER }

    /** What comes before the word that carries the mark. */
    public enum Before { SPACE, START, PERIOD, MARK, COLON, COMMA, BRACKET, QUOTE, DASH, HYPHEN, JOINED, OTHER }

    /** What follows the next word. */
    public enum After { SPACE, PERIOD, MARK, COMMA, COLON, BRACKET, JOINER, OTHER }

    /** The type of a word's first or last character, for the paper's measures. */
    public enum Letter { NONE, LOWER, UPPER, CASELESS, DIGIT }

    /** The same for a sequence of punctuation marks. */
    public enum Punctuation { NONE, PERIOD, MARK, COMMA, QUOTE, OPEN, CLOSE, DASH, OTHER }
}
