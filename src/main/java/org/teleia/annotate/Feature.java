package org.teleia.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.teleia.text.Shape;

/** One measure of a candidate's environment. The applier tests them in this order, the cheapest first. */
public enum Feature {
    SPACE("space", names(Traits.Answer.values())),
    NEXT_FIRST("next.first", names(Traits.First.values())),
    CLOSE("close", names(Traits.Close.values())),
    OPEN("open", names(Traits.Open.values())),
    WORD_SHAPE("word.shape", names(Shape.values())),
    WORD("word", List.of()),
    WORD_LENGTH("word.length", lengths()),
    WORD_VOWEL("word.vowel", names(Traits.Answer.values())),
    WORD_ENDING("word.ending", List.of()),
    INNER("inner", names(Traits.Inner.values())),
    WORD_BEFORE("word.before", names(Traits.Before.values())),
    NEXT_SHAPE("next.shape", names(Shape.values())),
    NEXT_LENGTH("next.length", lengths()),
    NEXT("next", List.of()),
    NEXT_AFTER("next.after", names(Traits.After.values())),
    PREV_SHAPE("prev.shape", names(Shape.values())),
    PREV_LENGTH("prev.length", lengths()),
    PREV("prev", List.of()),
    NEXT2("next2", List.of()),

    // The paper's measures, in the order that Tokens relies on.
    INSIDE("inside", names(Traits.Answer.values())),
    LEFT_WORD_LENGTH("left-word.length", lengths()),
    LEFT_WORD_FIRST("left-word.first", names(Traits.Letter.values())),
    LEFT_WORD_LAST("left-word.last", names(Traits.Letter.values())),
    LEFT_SIGNS_LENGTH("left-signs.length", lengths()),
    LEFT_SIGNS_FIRST("left-signs.first", names(Traits.Punctuation.values())),
    LEFT_SIGNS_LAST("left-signs.last", names(Traits.Punctuation.values())),
    RIGHT_SIGNS_LENGTH("right-signs.length", lengths()),
    RIGHT_SIGNS_FIRST("right-signs.first", names(Traits.Punctuation.values())),
    RIGHT_SIGNS_LAST("right-signs.last", names(Traits.Punctuation.values())),
    RIGHT_WORD_LENGTH("right-word.length", lengths()),
    RIGHT_WORD_FIRST("right-word.first", names(Traits.Letter.values())),
    RIGHT_WORD_LAST("right-word.last", names(Traits.Letter.values()));

    public static final List<Feature> ALL = List.of(values());

    private final String label;
    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
    private final List<String> choices;

    Feature(String label, List<String> choices) {
        this.label = label;
        this.choices = List.copyOf(choices);
    }

    public static Optional<Feature> named(String label) {
        for (Feature feature : ALL) {
            if (feature.label.equalsIgnoreCase(label)) {
                return Optional.of(feature);
            }
        }
        return Optional.empty();
    }

    /** Whether its values are words from the text, not a fixed set. */
    public boolean isWord() {
        return choices.isEmpty();
    }

    /** Whether it is one of the paper's measures, which read {@link Tokens}. */
    public boolean isOfTokens() {
        return ordinal() >= INSIDE.ordinal();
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

    private static List<String> names(Enum<?>[] constants) {
        List<String> names = new ArrayList<>();
        for (Enum<?> constant : constants) {
            names.add(constant.name().toLowerCase(Locale.ROOT));
        }
        return names;
    }
}
