package org.teleia.annotate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.teleia.text.Shape;
import org.teleia.text.WordKeys;

/** One measure of a candidate's environment. The applier tests them in this order, the cheapest first. */
public enum Feature {
    BREAK("break", Group.LAYOUT, names(Traits.Break.values())),
    LAST("last", Group.LAYOUT, names(Traits.Last.values())),
    SPACE("space", names(Traits.Answer.values())),
    NEXT_FIRST("next.first", names(Traits.First.values())),
    CLOSE("close", names(Traits.Close.values())),
    OPEN("open", names(Traits.Open.values())),
    SCRIPT("script", names(Traits.Script.values())),
    NEXT_LABEL("next.label", Group.LAYOUT, names(Traits.Label.values())),
    NEXT_LINE_COLUMNS("next-line.columns", Group.LAYOUT, names(Traits.Answer.values())),
    LINE_FILL("line.fill", Group.LAYOUT, names(Traits.Fill.values())),
    LINE_LENGTH("line.length", Group.LAYOUT, lineLengths()),
    LINE_COLUMNS("line.columns", Group.LAYOUT, names(Traits.Answer.values())),
    WORD_SHAPE("word.shape", names(Shape.values())),
    WORD("word", List.of()),
    WORD_LENGTH("word.length", lengths()),
    WORD_VOWEL("word.vowel", names(Traits.Answer.values())),
    WORD_ENDING("word.ending", List.of()),
    WORD_LAST1("word.last1", List.of()),
    WORD_LAST2("word.last2", List.of()),
    INNER("inner", names(Traits.Inner.values())),
    WORD_BEFORE("word.before", names(Traits.Before.values())),
    NEXT_SHAPE("next.shape", names(Shape.values())),
    NEXT_LENGTH("next.length", lengths()),
    NEXT("next", List.of()),
    NEXT_FIRST2("next.first2", List.of()),
    NEXT_FIRST3("next.first3", List.of()),
    NEXT_AFTER("next.after", names(Traits.After.values())),
    PREV_SHAPE("prev.shape", names(Shape.values())),
    PREV_LENGTH("prev.length", lengths()),
    PREV("prev", List.of()),
    NEXT2("next2", List.of()),
    GAP("gap", Group.LAYOUT, names(Traits.Spacing.values())),
    LABEL("label", Group.LAYOUT, names(Traits.Label.values())),
    LABEL_SITE("label.site", Group.LAYOUT, names(Traits.Site.values())),
    ITEM_FIRST("item.first", Group.LAYOUT, names(Traits.First.values())),
    ITEM_LISTED("item.listed", Group.LAYOUT, names(Traits.Listed.values())),
    ASIDE("aside", Group.LAYOUT, names(Traits.Aside.values())),
    LINE_FIRST("line.first", Group.LAYOUT, names(Traits.First.values())),
    LINE_LABEL("line.label", Group.LAYOUT, names(Traits.Label.values())),
    LINE_BEFORE("line.before", Group.LAYOUT, names(Traits.Last.values())),
    LINE_LOOK("line.look", Group.LAYOUT, names(Traits.Look.values())),
    ENCLOSED("enclosed", Group.LAYOUT, names(Traits.Enclosure.values())),
    NEXT_LINE_LENGTH("next-line.length", Group.LAYOUT, lineLengths()),
    NEXT_LINE_LAST("next-line.last", Group.LAYOUT, names(Traits.Last.values())),
    NEXT_LINE_LOOK("next-line.look", Group.LAYOUT, names(Traits.Look.values())),

    // The paper's measures, in the order that PaperMeasures relies on.
    INSIDE("inside", Group.TOKENS, names(Traits.Answer.values())),
    LEFT_WORD_LENGTH("left-word.length", Group.TOKENS, lengths()),
    LEFT_WORD_FIRST("left-word.first", Group.TOKENS, names(Traits.Letter.values())),
    LEFT_WORD_LAST("left-word.last", Group.TOKENS, names(Traits.Letter.values())),
    LEFT_SIGNS_LENGTH("left-signs.length", Group.TOKENS, lengths()),
    LEFT_SIGNS_FIRST("left-signs.first", Group.TOKENS, names(Traits.Punctuation.values())),
    LEFT_SIGNS_LAST("left-signs.last", Group.TOKENS, names(Traits.Punctuation.values())),
    RIGHT_SIGNS_LENGTH("right-signs.length", Group.TOKENS, lengths()),
    RIGHT_SIGNS_FIRST("right-signs.first", Group.TOKENS, names(Traits.Punctuation.values())),
    RIGHT_SIGNS_LAST("right-signs.last", Group.TOKENS, names(Traits.Punctuation.values())),
    RIGHT_WORD_LENGTH("right-word.length", Group.TOKENS, lengths()),
    RIGHT_WORD_FIRST("right-word.first", Group.TOKENS, names(Traits.Letter.values())),
    RIGHT_WORD_LAST("right-word.last", Group.TOKENS, names(Traits.Letter.values()));

    public static final List<Feature> ALL = List.of(values());
    private static final Map<String, Feature> BY_LABEL = new HashMap<>();

    static {
        for (Feature feature : ALL) {
            BY_LABEL.put(feature.label, feature);
        }
    }

    /** The features of a group are measured together, and their values packed into one number. */
    public enum Group { WORDS, TOKENS, LAYOUT }

    private final String label;
    private final Group group;
    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
    private final List<String> choices;

    Feature(String label, List<String> choices) {
        this(label, Group.WORDS, choices);
    }

    Feature(String label, Group group, List<String> choices) {
        this.label = label;
        this.group = group;
        this.choices = List.copyOf(choices);
    }

    public static Optional<Feature> named(String label) {
        return Optional.ofNullable(BY_LABEL.get(label.toLowerCase(Locale.ROOT)));
    }

    /** Whether its values are words from the text, not a fixed set. */
    public boolean isWord() {
        return choices.isEmpty();
    }

    /** Whether it is one of the paper's measures, which read {@link PaperMeasures}. */
    public boolean isOfTokens() {
        return group == Group.TOKENS;
    }

    public Group group() {
        return group;
    }

    /** Whether it came with format 2 of the rule file. */
    public boolean isOfFormat2() {
        return group == Group.LAYOUT || this == SCRIPT || (whole() != this && this != WORD_ENDING);
    }

    /** The feature whose word this one takes some letters of; or else itself. */
    public Feature whole() {
        return switch (this) {
            case WORD_ENDING, WORD_LAST1, WORD_LAST2 -> WORD;
            case NEXT_FIRST2, NEXT_FIRST3 -> NEXT;
            default -> this;
        };
    }

    /** How many letters it takes of that word, at most. */
    int letters() {
        return this == WORD_LAST1 ? 1 : this == WORD_LAST2 || this == NEXT_FIRST2 ? 2 : 3;
    }

    /** Its value, where the {@link #whole} word has this key. */
    public String partOf(String key) {
        return switch (this) {
            case WORD_ENDING -> WordKeys.ending(key);
            case WORD_LAST1, WORD_LAST2 -> WordKeys.lastLetters(key, letters());
            case NEXT_FIRST2, NEXT_FIRST3 -> WordKeys.firstLetters(key, letters());
            default -> key;
        };
    }

    /** The fixed set of values, by index; empty for a word. */
    public List<String> choices() {
        return choices;
    }

    @Override
    public String toString() {
        return label;
    }

    private static List<String> lengths() {
        return List.of("0", "1", "2", "3", "4", "5", "long");
    }

    private static List<String> lineLengths() {
        List<String> names = new ArrayList<>(List.of("none"));
        for (int limit : Lines.LENGTHS) {
            names.add(Integer.toString(limit));
        }
        names.add("long");
        return names;
    }

    private static List<String> names(Enum<?>[] constants) {
        List<String> names = new ArrayList<>();
        for (Enum<?> constant : constants) {
            names.add(constant.name().toLowerCase(Locale.ROOT));
        }
        return names;
    }
}
