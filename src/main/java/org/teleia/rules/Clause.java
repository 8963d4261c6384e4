package org.teleia.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;

/** Conditions that must all hold. With none, it matches every candidate. */
public record Clause(List<Condition> conditions) {
    public static final Clause ALWAYS = new Clause(List.of());

    public static Clause of(Condition... conditions) {
        return new Clause(List.of(conditions));
    }

    /** Reads conditions that are joined by {@code &}, and name no list. */
    public static Clause parse(String text) {
        return new WhenParser(Map.of()).parse(text).get(0);
    }

    public Clause and(Clause other) {
        List<Condition> both = new ArrayList<>(conditions);
        both.addAll(other.conditions);
        return new Clause(both);
    }

    public boolean matches(Environment environment) {
        for (Condition condition : conditions) {
            if (!condition.matches(environment)) {
                return false;
            }
        }
        return true;
    }

    /** All that the clause asks of one feature, as a single condition; null if it asks nothing. */
    public @Nullable Condition on(Feature feature) {
        Condition merged = null;
        for (Condition condition : conditions) {
            if (condition.feature() == feature) {
                merged = merged == null ? condition : both(merged, condition);
            }
        }
        return merged;
    }

    /** The same, with one test for each feature that has fixed choices, which names as few values as it can. */
    public Clause shortened() {
        return new Clause(conditions.stream().map(condition -> {
            Feature feature = condition.feature();
            if (feature.isWord()) {
                return condition;
            }
            Map<Boolean, List<String>> byOutcome = feature.choices().stream()
                    .collect(Collectors.partitioningBy(Objects.requireNonNull(on(feature))::accepts));
            List<String> accepted = byOutcome.getOrDefault(true, List.of());
            List<String> rejected = byOutcome.getOrDefault(false, List.of());
            boolean negated = !rejected.isEmpty() && rejected.size() < accepted.size();
            return new Condition(feature, negated, negated ? rejected : accepted,
                    Set.copyOf(negated ? rejected : accepted));
        }).distinct().toList());
    }

    private static Condition both(Condition a, Condition b) {
        if (a.negated() && !b.negated()) {
            return both(b, a);
        }
        Set<String> keys = new HashSet<>(a.keys());
        if (a.negated()) {
            keys.addAll(b.keys());
        } else if (b.negated()) {
            keys.removeAll(b.keys());
        } else {
            keys.retainAll(b.keys());
        }
        return new Condition(a.feature(), a.negated(), a.values(), keys);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" & ").setEmptyValue("always");
        for (Condition condition : conditions) {
            text.add(condition.toString());
        }
        return text.toString();
    }
}
