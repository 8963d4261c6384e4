package org.teleia.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One measure of a candidate's environment. The applier tests them in this order, the cheapest first. */
public enum Feature {
    SPACE("space", names(Traits.Answer.values())),
    NEXT_FIRST("next.first", names(Traits.First.values())),
    CLOSE("close", names(Traits.Close.values())),
    OPEN("open", names(Traits.Open.values())),
    WORD_SHAPE("word.shape", names(Traits.Shape.values())),
    WORD("word", List.of()),
    WORD_LENGTH("word.length", lengths()),
    WORD_VOWEL("word.vowel", names(Traits.Answer.values())),
    WORD_ENDING("word.ending", List.of()),
    INNER("inner", names(Traits.Inner.values())),
    WORD_BEFORE("word.before", names(Traits.Before.values())),
    NEXT_SHAPE("next.shape", names(Traits.Shape.values())),
    NEXT_LENGTH("next.length", lengths()),
    NEXT("next", List.of()),
    NEXT_AFTER("next.after", names(Traits.After.values())),
    PREV_SHAPE("prev.shape", names(Traits.Shape.values())),
    PREV_LENGTH("prev.length", lengths()),
    PREV("prev", List.of());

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
