package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teleia.tokens.TokenRule.Operation;
import org.teleia.tokens.TokenRule.Product;

/** Makes the tokens that take the place of a rule's antecedent. */
final class Consequent {
    private final List<Product> products;
    private final int width;
    /** For each product, the tests by which it picks readings. */
    private final Probe[][] pickers;
    /** For each product, its readings if they are always the same. Sharing them shares their bits. */
    private final List<@Nullable List<Reading>> fixed = new ArrayList<>();
    private final List<@Nullable Value> surfaces = new ArrayList<>();
    /** Whether the antecedent opens with a text that matches in any case, which new surfaces then take on. */
    private final boolean carriesCase;

    Consequent(TokenRule rule, Facts facts) {
        products = rule.consequent();
        width = rule.width();
        pickers = products.stream().map(product -> product.brackets().stream()
                .filter(bracket -> product.operation() != Operation.MAKE).map(bracket -> new Probe(bracket, facts))
                .toArray(Probe[]::new)).toArray(Probe[][]::new);
        for (Product product : products) {
            boolean same = product.operation() == Operation.MAKE && product.brackets().stream().allMatch(bracket ->
                    bracket.pair(Reading.LEMMA) != null && bracket.pairs().stream().allMatch(Bracket.Pair::isLiteral));
            surfaces.add(product.surface());
            fixed.add(same ? readings(product, "", new String[0]) : null);
        }
        carriesCase = rule.items().get(rule.left()).alternatives().stream().flatMap(List::stream)
                .map(bracket -> bracket.pair(Bracket.SURFACE)).filter(pair -> pair != null && !pair.negated())
                .flatMap(pair -> pair.values().stream()).flatMap(value -> value.parts().stream())
                .anyMatch(Value.Part::anyCase);
    }

    /** Whether they would differ from the antecedent at the position. The commonest rules can tell without them. */
    boolean changes(List<Slot> sentence, int position, @Nullable String[] bound) {
        boolean changed = products.size() != width;
        for (int i = 0; i < width && !changed; i++) {
            Slot old = sentence.get(position + i);
            Operation operation = products.get(i).operation();
            if (operation == Operation.SELECT || operation == Operation.DISCARD) {
                int picked = 0;
                for (int way = 0; way < old.readings.size(); way++) {
                    picked += picks(i, old, way, bound) ? 1 : 0;
                }
                changed = picked > 0 && picked < old.readings.size();
            } else if (operation == Operation.MAKE && old.readings.isEmpty() && fixed.get(i) != null) {
                changed = true;
            } else {
                changed = !product(i, sentence.subList(position, position + width), bound).saysTheSameAs(old);
            }
        }
        return changed;
    }

    List<Slot> apply(List<Slot> antecedent, @Nullable String[] bound) {
        List<Slot> result = new ArrayList<>(products.size());
        for (int i = 0; i < products.size(); i++) {
            result.add(product(i, antecedent, bound));
        }
        return placed(result, antecedent);
    }

    private Slot product(int index, List<Slot> antecedent, @Nullable String[] bound) {
        Product product = products.get(index);
        return switch (product.operation()) {
            case MAKE -> make(index, antecedent, bound);
            case KEEP -> antecedent.get(product.source());
            default -> choose(index, antecedent.get(product.source()), bound);
        };
    }

    private boolean picks(int index, Slot slot, int way, @Nullable String[] bound) {
        for (Probe probe : pickers[index]) {
            if (probe.test(slot, way, bound)) {
                return true;
            }
        }
        return false;
    }

    /** Gives each new token the input that lies between its neighbours', so that the input stays in order. */
    private List<Slot> placed(List<Slot> result, List<Slot> antecedent) {
        int before = -1;
        boolean inOrder = true;
        for (Product product : products) {
            inOrder &= product.source() < 0 || product.source() > before;
            before = Math.max(before, product.source());
        }
        before = -1;
        for (int i = 0; i < result.size(); i++) {
            if (inOrder && products.get(i).source() >= 0) {
                before = products.get(i).source();
                continue;
            }
            int next = i + 1;
            while (next < result.size() && (!inOrder || products.get(next).source() < 0)) {
                next++;
            }
            int to = (next == result.size() ? antecedent.size() : products.get(next).source()) - 1;
            // A token that is merely inserted goes with the one before it, or else with the first.
            Slot last = antecedent.get(Math.max(0, to));
            Slot first = antecedent.get(Math.max(0, Math.min(before + 1, to)));
            result.set(i, new Slot(result.get(i).surface, result.get(i).readings, first.first, last.last,
                    last.spaceAfter || next > i + 1));
            if (to > before + 1 && next == i + 1 && (i == 0 || (inOrder && products.get(i - 1).source() >= 0))) {
                result.get(i).parts = List.copyOf(antecedent.subList(before + 1, to + 1));
            }
        }
        return result;
    }

    private Slot make(int index, List<Slot> antecedent, @Nullable String[] bound) {
        Product product = products.get(index);
        Slot old = antecedent.get(Math.max(0, product.source()));
        Value named = surfaces.get(index);
        String surface = named == null ? product.source() >= 0 ? old.surface : Slot.joined(antecedent)
                : inCaseOf(antecedent, index == 0, named, named.spell(bound));
        List<Reading> readings = fixed.get(index);
        readings = readings != null ? readings : readings(product, surface, bound);
        Slot made = new Slot(surface.equals(old.composed) ? old.surface : surface,
                readings.isEmpty() && product.source() >= 0 ? old.readings : readings, old.first, old.last,
                old.spaceAfter);
        made.parts = old.parts;
        return made;
    }

    private static List<Reading> readings(Product product, String surface, @Nullable String[] bound) {
        return product.brackets().stream().filter(Bracket::describesReading)
                .map(bracket -> bracket.reading(surface, bound)).toList();
    }

    private String inCaseOf(List<Slot> antecedent, boolean opens, Value named, String surface) {
        if (!carriesCase || named.literal() == null || !named.parts().get(0).anyCase()) {
            return surface;
        }
        String shape = antecedent.get(0).shape();
        return antecedent.stream().allMatch(slot -> slot.shape().equals("upper")) ? surface.toUpperCase(Locale.ROOT)
                : opens && (shape.equals("capitalized") || shape.equals("upper")) ? Spelling.capitalized(surface)
                : surface;
    }

    private Slot choose(int index, Slot slot, @Nullable String[] bound) {
        List<Reading> picked = new ArrayList<>(slot.readings.size() + 1);
        List<Reading> others = new ArrayList<>(slot.readings.size());
        for (int way = 0; way < slot.readings.size(); way++) {
            (picks(index, slot, way, bound) ? picked : others).add(slot.readings.get(way));
        }
        Product product = products.get(index);
        if (product.operation() == Operation.PROMOTE) {
            Bracket wanted = product.brackets().get(0);
            if (picked.isEmpty() && wanted.describesReading()
                    && wanted.pairs().stream().allMatch(pair -> pair.isDefinite() && !pair.isOfToken())) {
                picked.add(wanted.reading(Objects.requireNonNullElse(slot.leading(Reading.LEMMA), slot.surface),
                        bound));
            }
            picked.addAll(others);
        }
        List<Reading> kept = product.operation() == Operation.DISCARD ? others : picked;
        // A token never loses its last reading.
        return kept.isEmpty() || kept.equals(slot.readings) ? slot : slot.with(kept);
    }
}
