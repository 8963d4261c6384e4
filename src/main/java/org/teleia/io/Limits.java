package org.teleia.io;

/** Bounds on input, far above real use, so that a wrong file is refused quickly. The manual lists them. */
public final class Limits {
    /** Characters in a rule file, an SRX file or a word list. */
    public static final int RULE_FILE = 8_000_000;
    /** Characters in a file of token rules, which holds a lexicon. */
    public static final int TOKEN_RULES = 100_000_000;
    /** Rules in one file, counting each side of an {@code or}. */
    public static final int RULES = 50_000;
    /** Words that the rules of one file name, counting a list each time that it is used. */
    public static final int RULE_WORDS = 2_000_000;
    /** Characters in a line of a corpus or a row of a rule file. */
    public static final int LINE = 1_000_000;
    /** Characters in a JSON Lines or CSV record that is being split. */
    public static final int RECORD = 16_000_000;

    /** Characters of raw text that a lesson holds. */
    public static final int LESSON = 20_000_000;
    /** Bytes in its file of answers. */
    public static final int ANSWERS = 100_000_000;

    /** Characters in a text that is read as Markdown or HTML, and so held whole. */
    public static final int MARKUP = 5_000_000;
    /** Elements of Markdown or HTML inside one another. */
    public static final int NESTING = 500;
    /** Cells in one Markdown table. */
    public static final int CELLS = 1_000_000;

    private Limits() {}
}
