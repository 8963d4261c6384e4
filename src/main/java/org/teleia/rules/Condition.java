package org.teleia.rules;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teleia.text.Environment;
import org.teleia.text.Feature;
import org.teleia.text.WordKeys;

/**
 * A test of one feature, such as {@code word=Mr|Mrs} or {@code next!=@starters}.
 *
 * @param values the alternatives as written, where {@code @name} stands for a list
 * @param keys every value that they match; a lower-case word also matches its capitalised form
 */
public record Condition(Feature feature, boolean negated, List<String> values, Set<String> keys) {
    public static Condition of(Feature feature, String... values) {
        return of(feature, false, List.of(values), Map.of());
    }

    /** Each {@code @name} among the values must be one of the lists. */
    public static Condition of(Feature feature, boolean negated, List<String> values, Map<String, List<String>> lists) {
        Set<String> keys = new HashSet<>();
        for (String value : values) {
            if (!feature.isWord()) {
                keys.add(value);
            } else if (value.startsWith("@")) {
                addKeys(lists.getOrDefault(value.substring(1), List.of()), keys);
            } else {
                addKeys(List.of(value), keys);
            }
        }
        return new Condition(feature, negated, List.copyOf(values), keys);
    }

    private static void addKeys(Collection<String> words, Set<String> keys) {
        for (String word : words) {
            String key = WordKeys.of(word);
            keys.add(key);
            keys.add(WordKeys.capitalized(key));
        }
    }

    public boolean accepts(String value) {
        return keys.contains(value) != negated;
    }

    public boolean matches(Environment environment) {
        return accepts(environment.value(feature));
    }

    @Override
    public String toString() {
        return feature + (negated ? "!=" : "=") + String.join("|", values);
    }
}
