package org.teleia.tokens;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule that is compiled. It matches its items in their order, and goes back where a variable has another value. */
final class ReadyRule {
    /** Variables and readings can be paired in more ways than anyone could wait for. */
    private static final int MOST_TRIES = 100_000;
    private static final @Nullable String[] NO_VARIABLES = new String[0];

    final TokenRule rule;
    /** Its layer's place among the layers of all files. */
    final int layer;
    /** For each item, each alternative's brackets. */
    private final Probe[][][] items;
    private final Consequent consequent;

    ReadyRule(TokenRule rule, int layer, Facts facts) {
        this.rule = rule;
        this.layer = layer;
        this.items = rule.items().stream().map(item -> item.alternatives().stream().map(brackets -> brackets.stream()
                .map(bracket -> new Probe(bracket, facts)).toArray(Probe[]::new)).toArray(Probe[][]::new))
                .toArray(Probe[][][]::new);
        this.consequent = new Consequent(rule, facts);
    }

    /** The token at the position; an edge just outside the sentence, and nothing beyond that. */
    static @Nullable Slot at(List<Slot> sentence, int position) {
        return (position >= 0 && position < sentence.size()) ? sentence.get(position) : position == -1 ? Slot.START
                : position == sentence.size() ? Slot.END : null;
    }

    /** The variables' values if the rule matches at the position and would change something; else null. */
    @Nullable String @Nullable [] match(List<Slot> sentence, int position) {
        if (position + rule.width() > sentence.size()) {
            return null;
        }
        if (rule.variables() > 0) {
            return new Attempt(sentence, position).item(0, new String[rule.variables()]);
        }
        for (int i = 0; i < items.length; i++) {
            Slot slot = at(sentence, position + i - rule.left());
            if (slot == null || !holdsAny(items[i], slot)) {
                return null;
            }
        }
        return changes(sentence, position) ? NO_VARIABLES : null;
    }

    /** For a rule without variables that is known to match. */
    boolean changes(List<Slot> sentence, int position) {
        return consequent.changes(sentence, position, NO_VARIABLES);
    }

    /** What would take the antecedent's place at the position; null if there is no {@link #match}. */
    @Nullable List<Slot> replacement(List<Slot> sentence, int position) {
        @Nullable String[] bound = match(sentence, position);
        return bound == null ? null : consequent.apply(sentence.subList(position, position + rule.width()), bound);
    }

    private final class Attempt {
        private final List<Slot> sentence;
        private final int position;
        private int tries;

        Attempt(List<Slot> sentence, int position) {
            this.sentence = sentence;
            this.position = position;
        }

        @Nullable String @Nullable [] item(int index, @Nullable String[] bound) {
            if (index == items.length) {
                return consequent.changes(sentence, position, bound) ? bound : null;
            }
            Slot slot = at(sentence, position + index - rule.left());
            for (int i = 0; slot != null && i < items[index].length; i++) {
                @Nullable String[] result = brackets(index, items[index][i], 0, slot, bound);
                if (result != null) {
                    return result;
                }
            }
            return null;
        }

        private @Nullable String @Nullable [] brackets(int index, Probe[] probes, int next, Slot slot,
                @Nullable String[] bound) {
            if (++tries > MOST_TRIES) {
                throw new Runaway(List.of(rule), "its variables can be matched in too many ways",
                        "Use fewer variables and alternatives, or test more of each reading");
            }
            if (next == probes.length) {
                return item(index + 1, bound);
            }
            Probe probe = probes[next];
            if (!probe.hasVariables || probe.bracket.negated()) {
                return holds(probe, slot, bound) ? brackets(index, probes, next + 1, slot, bound) : null;
            }
            for (int way = 0; way < probe.ways(slot); way++) {
                @Nullable String[] more = bound.clone();
                @Nullable String[] result = probe.test(slot, way, more) ? brackets(index, probes, next + 1, slot, more)
                        : null;
                if (result != null) {
                    return result;
                }
            }
            return null;
        }
    }

    private static boolean holdsAny(Probe[][] alternatives, Slot slot) {
        for (Probe[] probes : alternatives) {
            if (holdAll(probes, slot)) {
                return true;
            }
        }
        return false;
    }

    private static boolean holdAll(Probe[] probes, Slot slot) {
        for (Probe probe : probes) {
            if (!holds(probe, slot, NO_VARIABLES)) {
                return false;
            }
        }
        return true;
    }

    private static boolean holds(Probe probe, Slot slot, @Nullable String[] bound) {
        for (int way = 0; way < probe.ways(slot); way++) {
            if (probe.test(slot, way, probe.hasVariables ? bound.clone() : bound)) {
                return !probe.bracket.negated();
            }
        }
        return probe.bracket.negated();
    }
}
