package org.teleia.rules;

import java.util.List;
import java.util.Map;

/**
 * A named group of rules. Layers run once each, in order, so a later one overrides and none can loop.
 *
 * @param file the name of the file that it was read from; empty if it was made in memory
 * @param lists the word lists that it defines, which later layers may use too
 */
public record Layer(String name, String file, Map<String, List<String>> lists, List<Rule> rules) {
    public static Layer of(String name, List<Rule> rules) {
        return new Layer(name, "", Map.of(), List.copyOf(rules));
    }

    public boolean isEmpty() {
        return rules.isEmpty() && lists.isEmpty();
    }

    public Layer with(List<Rule> otherRules) {
        return new Layer(name, file, lists, List.copyOf(otherRules));
    }
}
