package org.teleia.rules;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.text.WordKeys;

/**
 * A test of one feature, such as {@code word=Mr|Mrs} or {@code next!=@starters}.
 *
 * @param values the alternatives as written, where {@code @name} stands for a list
 * @param keys every value that they match; a lower-case word also matches its capitalised form
 */
public record Condition(Feature feature, boolean negated, List<String> values, Set<String> keys) {
    public static Condition of(Feature feature, String... values) {
        List<String> listed = List.of(values);
        return new Condition(feature, false, listed, feature.isWord() ? keysOf(listed) : Set.copyOf(listed));
    }

    /** All that a rule which names these words matches. */
    public static Set<String> keysOf(Collection<String> words) {
        Set<String> keys = new HashSet<>(words.size() * 3);
        for (String word : words) {
            String key = WordKeys.of(word);
            keys.add(key);
            keys.add(WordKeys.capitalized(key));
        }
        return keys;
    }

    public boolean accepts(String value) {
        return keys.contains(value) != negated;
    }

    public boolean matches(Environment environment) {
        return accepts(environment.value(feature));
    }

    @Override
    public String toString() {
        return feature + (negated ? "!=" : "=") + written(values);
    }

    /** Alternatives as a file holds them. Reading takes one final period away. */
    static String written(List<String> values) {
        StringJoiner text = new StringJoiner("|");
        for (String value : values) {
            text.add(value.length() > 1 && value.endsWith(".") ? value + "." : value);
        }
        return text.toString();
    }
}
