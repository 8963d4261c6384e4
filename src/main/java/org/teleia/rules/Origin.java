package org.teleia.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.rules.WordList.Section;

/**
 * Where a rule came from. Code asks for the kind and the section; the text is for people.
 *
 * @param section the part of a word list that the rule was made for, if there is just one
 * @param text the rule's {@code source} in a file
 */
public record Origin(Kind kind, @Nullable Section section, String text) {

    /** The last is for all others, such as a rule that a user wrote. */
    public enum Kind { BUILT_IN, WORD_LIST, RAW_TEXT, CORPUS, ANSWERS, OTHER }

    public static final Origin NONE = new Origin(Kind.OTHER, null, "");
    public static final Origin CORPUS = new Origin(Kind.CORPUS, null, "corpus");
    public static final Origin DOCUMENTS = new Origin(Kind.CORPUS, null, "documents and wrapped prose");
    public static final Origin LANGUAGES = new Origin(Kind.CORPUS, null, "learned from all languages");
    public static final Origin ANSWERS = new Origin(Kind.ANSWERS, null, "answers");
    /** Of the rule that removes every boundary at a further mark, before any is learned for it. */
    public static final Origin FURTHER_MARK = new Origin(Kind.BUILT_IN, null, "few of these end a sentence");
    public static final Origin MARK_IN_RAW_TEXT =
            new Origin(Kind.RAW_TEXT, null, "found in raw text: it stands where sentences end");

    private static final List<Origin> FIXED =
            List.of(CORPUS, DOCUMENTS, LANGUAGES, ANSWERS, FURTHER_MARK, MARK_IN_RAW_TEXT);
    /** What follows a word list's name where no section does. */
    private static final List<String> OTHER_WORD_RULES = List.of("inner periods", "the number after one is no item");
    private static final String BUILT_IN = "built in";
    private static final String NET_GAIN = "corpus, net gain ";
    private static final String OVERRULES = "; overrules ";
    private static final String AFTER_LIST = ": ";

    public static Origin ofNetGain(long gain) {
        return new Origin(Kind.CORPUS, null, NET_GAIN + gain);
    }

    /** Takes the name of the list, and that of a section or of another rule in {@code word-rules.csv}. */
    static Origin ofWordList(String list, String rule) {
        return new Origin(Kind.WORD_LIST, Section.named(rule), list + AFTER_LIST + rule);
    }

    /** Reads the {@code source} cell of a rule file, which may hold any text. */
    static Origin parse(String text) {
        int note = text.indexOf(OVERRULES);
        String own = note < 0 ? text : text.substring(0, note);
        for (Origin fixed : FIXED) {
            if (fixed.text.equals(own)) {
                return new Origin(fixed.kind, null, text);
            }
        }
        if (own.startsWith(BUILT_IN) || own.startsWith(NET_GAIN)) {
            return new Origin(own.startsWith(BUILT_IN) ? Kind.BUILT_IN : Kind.CORPUS, null, text);
        }
        int colon = own.lastIndexOf(AFTER_LIST);
        String rule = colon < 0 ? "" : own.substring(colon + AFTER_LIST.length());
        Section section = Section.named(rule);
        return new Origin(section != null || OTHER_WORD_RULES.contains(rule) ? Kind.WORD_LIST : Kind.OTHER, section,
                text);
    }

    /** The same origin, with a note that the rule reverses this prior. */
    public Origin overruling(String prior) {
        return new Origin(kind, section, text + OVERRULES + prior);
    }
}
