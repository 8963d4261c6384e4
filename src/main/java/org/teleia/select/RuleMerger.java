package org.teleia.select;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.teleia.annotate.Feature;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Rule;

/** Shortens a set of rules for its readers. Within one set order has no effect, so neither has this. */
public final class RuleMerger {
    private static final int MOST_ALTERNATIVES = 25;

    private RuleMerger() {}

    /** Merges rules that differ in one value into one with alternatives, and sorts them by mark. */
    public static List<Rule> group(List<Rule> set) {
        List<Rule> rules = set;
        for (boolean words : new boolean[] {true, false}) {
            for (Feature feature : Feature.ALL) {
                rules = feature.isWord() == words ? mergeOn(feature, rules) : rules;
            }
        }
        return rules.stream().sorted(Comparator.comparing(rule -> rule.marks().get(0))).toList();
    }

    private static List<Rule> mergeOn(Feature feature, List<Rule> rules) {
        Map<String, List<Rule>> alike = new LinkedHashMap<>();
        for (Rule rule : rules) {
            StringBuilder rest = new StringBuilder(rule.markNames());
            for (Condition condition : rule.clauses().get(0).conditions()) {
                rest.append('&').append(varies(condition, feature) ? feature : condition);
            }
            alike.computeIfAbsent(rest.toString(), key -> new ArrayList<>()).add(rule);
        }
        List<Rule> merged = new ArrayList<>();
        for (List<Rule> group : alike.values()) {
            for (int i = 0; i < group.size(); i += MOST_ALTERNATIVES) {
                merged.add(merge(feature, group.subList(i, Math.min(group.size(), i + MOST_ALTERNATIVES))));
            }
        }
        return merged;
    }

    private static boolean varies(Condition condition, Feature feature) {
        return condition.feature() == feature && !condition.values().get(0).startsWith("@");
    }

    private static Rule merge(Feature feature, List<Rule> group) {
        Rule first = group.get(0);
        if (group.size() == 1) {
            return first;
        }
        TreeSet<String> values = new TreeSet<>();
        for (Rule rule : group) {
            for (Condition condition : rule.clauses().get(0).conditions()) {
                values.addAll(varies(condition, feature) ? condition.values() : List.of());
            }
        }
        Condition any = Condition.of(feature, values.toArray(new String[0]));
        return first.with(first.marks(), List.of(new Clause(first.clauses().get(0).conditions().stream()
                .map(condition -> varies(condition, feature) ? any : condition).toList())));
    }
}
