package org.teleia.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The values of the features that have a fixed set of them. A rule file spells each in lower case. */
public final class FeatureValues {
    private FeatureValues() {}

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

    /** How the sentences before a candidate start, as far as that is sure. */
    public enum Starts { NONE, LOWER, UPPER, MIXED }

    /** The type of a word's first or last character, for the paper's measures. */
    public enum Letter { NONE, LOWER, UPPER, CASELESS, DIGIT }

    /** The same for a sequence of punctuation marks. */
    public enum Punctuation { NONE, PERIOD, MARK, COMMA, QUOTE, OPEN, CLOSE, DASH, OTHER }

    /** The line breaks in the whitespace after a candidate: one, or a blank line. */
    public enum Break { NONE, LINE, BLANK }

    /** What else that whitespace holds. Of several, the last of these counts. */
    public enum Spacing { PLAIN, WIDE, TAB, TRAILING, INDENT, PAGE }

    /** What stands just before some whitespace. A mark counts with its closers. */
    public enum Last { NONE, MARK, WORD, COMMA, SEMICOLON, COLON, HYPHEN, DASH, QUOTE, BRACKET, EMOJI, OTHER, FAR }

    /** The style of a list label; {@code PART} for a candidate inside one. */
    public enum Label {
        NONE, BULLET, DASH, NUMBER, LETTER, INITIAL, ROMAN, BRACKETED, OUTLINE, BARE, SECTION, NOTE, PART
    }

    /** Where a label stands. */
    public enum Site { NONE, LINE, WRAPPED, CITED, LIST, MARK }

    /** Whether a label has a neighbour in a list, or else could start one. */
    public enum Listed { NO, FIRST, YES }

    /** What a bracket after a mark holds. */
    public enum Aside { NONE, CITATION, NOTE, SENTENCE, OPEN }

    /** What has been opened before a candidate, and not closed. */
    public enum Enclosure { NONE, BRACKET, QUOTE }

    /** How near a line, with the next word added, comes to the longest of the lines around it. */
    public enum Fill { NONE, SHORT, LOOSE, RAGGED, FULL, OVER }

    /** How a line is written. */
    public enum Look { NONE, TEXT, TITLE, UPPER, LABEL, SIGNS, QUOTED }

    /** The script of the last letter before a mark. */
    public enum Script { NONE, LATIN, GREEK, CYRILLIC, ARMENIAN, HEBREW, ARABIC, INDIC, ETHIOPIC, HAN, OTHER }

    static List<String> lengths() {
        return List.of("0", "1", "2", "3", "4", "5", "long");
    }

    static List<String> limits(int[] limits) {
        List<String> names = new ArrayList<>(List.of("none"));
        for (int limit : limits) {
            names.add(Integer.toString(limit));
        }
        names.add("long");
        return names;
    }

    static List<String> names(Enum<?>[] constants) {
        List<String> names = new ArrayList<>();
        for (Enum<?> constant : constants) {
            names.add(constant.name().toLowerCase(Locale.ROOT));
        }
        return names;
    }
}
