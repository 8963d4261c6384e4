package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.tokens.TokenRule.Operation;
import org.teleia.tokens.TokenRule.OutputItem;

/** Makes the tokens that take the place of a rule's antecedent. */
final class Consequent {
    private final List<OutputItem> outputs;
    private final int width;
    /** For each product, the tests by which it picks readings. */
    private final CompiledBracket[][] pickers;
    /** For each product, its readings if they are always the same. Sharing them shares their bits. */
    private final List<@Nullable List<Reading>> fixed = new ArrayList<>();
    private final List<@Nullable Value> surfaces = new ArrayList<>();
    /** Whether the antecedent opens with a text that matches in any case, which new surfaces then take on. */
    private final boolean carriesCase;
    /** Whether the apostrophes of new surfaces become curly if the text's are. Not if the rule writes a curly one. */
    private final boolean carriesApostrophe;

    Consequent(TokenRule rule, AttributeBits attributeBits) {
        outputs = rule.consequent();
        width = rule.width();
        pickers = outputs.stream().map(output -> output.brackets().stream()
                .filter(bracket -> !output.operation().makesToken())
                .map(bracket -> new CompiledBracket(bracket, attributeBits))
                .toArray(CompiledBracket[]::new)).toArray(CompiledBracket[][]::new);
        for (OutputItem output : outputs) {
            boolean same = output.operation().makesToken() && output.brackets().stream().allMatch(bracket ->
                    bracket.pair(Reading.LEMMA) != null && bracket.pairs().stream().allMatch(Bracket.Pair::isLiteral));
            surfaces.add(output.surface());
            fixed.add(same ? readings(output, "", new String[0]) : null);
        }
        carriesCase = rule.items().get(rule.left()).alternatives().stream().flatMap(List::stream)
                .map(bracket -> bracket.pair(Bracket.SURFACE)).filter(pair -> pair != null && !pair.negated())
                .flatMap(pair -> pair.values().stream()).flatMap(value -> value.parts().stream())
                .anyMatch(Value.Part::anyCase);
        carriesApostrophe = surfaces.stream().anyMatch(Objects::nonNull) && Stream.concat(
                rule.items().stream().flatMap(item -> item.alternatives().stream()).flatMap(List::stream),
                outputs.stream().flatMap(output -> output.brackets().stream()))
                .flatMap(bracket -> bracket.pairs().stream()).flatMap(pair -> pair.values().stream())
                .flatMap(value -> value.parts().stream()).noneMatch(part -> Spelling.hasCurlyApostrophe(part.text()));
    }

    /** Whether they would differ from the antecedent at the position. The commonest rules can tell without them. */
    boolean changes(List<RewriteToken> sentence, int position, @Nullable String[] bound) {
        boolean changed = outputs.size() != width;
        for (int i = 0; i < width && !changed; i++) {
            RewriteToken old = sentence.get(position + i);
            Operation operation = outputs.get(i).operation();
            if (operation == Operation.SELECT || operation == Operation.DISCARD) {
                int picked = 0;
                for (int way = 0; way < old.readings.size(); way++) {
                    picked += picks(i, old, way, bound) ? 1 : 0;
                }
                changed = picked > 0 && picked < old.readings.size();
            } else if (operation == Operation.MAKE && old.readings.isEmpty() && fixed.get(i) != null) {
                changed = true;
            } else {
                changed = !output(i, sentence.subList(position, position + width), bound).saysTheSameAs(old);
            }
        }
        return changed;
    }

    List<RewriteToken> apply(List<RewriteToken> antecedent, @Nullable String[] bound) {
        List<RewriteToken> result = new ArrayList<>(outputs.size());
        for (int i = 0; i < outputs.size(); i++) {
            result.add(output(i, antecedent, bound));
        }
        List<RewriteToken> cut = outputs.get(0).operation() == Operation.CUT ? cut(antecedent.get(0), result) : null;
        return cut != null ? cut : placed(result, antecedent);
    }

    /** The parts, each with its own text of the token; null if they do not spell that, and so are a contraction. */
    private static @Nullable List<RewriteToken> cut(RewriteToken whole, List<RewriteToken> parts) {
        List<RewriteToken> cut = new ArrayList<>(parts.size());
        int start = 0;
        for (RewriteToken part : parts) {
            int end = Spelling.endOf(part.composed, whole.surface, start);
            if (end < 0) {
                return null;
            }
            cut.add(new RewriteToken(whole.surface.substring(start, end), part.readings, whole, whole,
                    end == whole.surface.length() && whole.spaceAfter,
                    whole.span.exact() ? new Span(start, end, true).shifted(whole.span.start()) : whole.span));
            start = end;
        }
        return start == whole.surface.length() ? cut : null;
    }

    private RewriteToken output(int index, List<RewriteToken> antecedent, @Nullable String[] bound) {
        OutputItem output = outputs.get(index);
        return switch (output.operation()) {
            case MAKE, CUT -> make(index, antecedent, bound);
            case KEEP -> antecedent.get(output.source());
            default -> choose(index, antecedent.get(output.source()), bound);
        };
    }

    private boolean picks(int index, RewriteToken token, int way, @Nullable String[] bound) {
        for (CompiledBracket test : pickers[index]) {
            if (test.test(token, way, bound)) {
                return true;
            }
        }
        return false;
    }

    /** Gives each new token the input that lies between its neighbours', so that the input stays in order. */
    private List<RewriteToken> placed(List<RewriteToken> result, List<RewriteToken> antecedent) {
        int before = -1;
        boolean inOrder = true;
        for (OutputItem output : outputs) {
            inOrder &= output.source() < 0 || output.source() > before;
            before = Math.max(before, output.source());
        }
        before = -1;
        for (int i = 0; i < result.size(); i++) {
            if (inOrder && outputs.get(i).source() >= 0) {
                before = outputs.get(i).source();
                continue;
            }
            int next = i + 1;
            while (next < result.size() && (!inOrder || outputs.get(next).source() < 0)) {
                next++;
            }
            int to = (next == result.size() ? antecedent.size() : outputs.get(next).source()) - 1;
            // A token that is merely inserted goes with the one before it, or else with the first.
            RewriteToken last = antecedent.get(Math.max(0, to));
            RewriteToken first = antecedent.get(Math.max(0, Math.min(before + 1, to)));
            result.set(i, new RewriteToken(result.get(i).surface, result.get(i).readings, first, last,
                    last.spaceAfter || next > i + 1, first.span.through(last.span)));
            if (to > before + 1 && next == i + 1 && (i == 0 || (inOrder && outputs.get(i - 1).source() >= 0))) {
                result.get(i).parts = List.copyOf(antecedent.subList(before + 1, to + 1));
            }
        }
        return result;
    }

    private RewriteToken make(int index, List<RewriteToken> antecedent, @Nullable String[] bound) {
        OutputItem output = outputs.get(index);
        RewriteToken old = antecedent.get(Math.max(0, output.source()));
        Value named = surfaces.get(index);
        String surface = named == null ? output.source() >= 0 ? old.surface : RewriteToken.joined(antecedent)
                : inCaseOf(antecedent, index == 0, named, named.spell(bound, carriesApostrophe && isCurly(antecedent)));
        List<Reading> readings = fixed.get(index);
        readings = readings != null ? readings : readings(output, surface, bound);
        boolean same = surface.equals(old.composed) || surface.equals(old.surface);
        RewriteToken made = new RewriteToken(same ? old.surface : surface,
                readings.isEmpty() && output.source() >= 0 ? old.readings : readings, old, old, old.spaceAfter,
                same ? old.span : old.span.through(old.span));
        made.parts = old.parts;
        made.surfaceKeys = same ? old.surfaceKeys : null;
        return made;
    }

    private static boolean isCurly(List<RewriteToken> antecedent) {
        return antecedent.stream().anyMatch(token -> Spelling.hasCurlyApostrophe(token.surface));
    }

    private static List<Reading> readings(OutputItem output, String surface, @Nullable String[] bound) {
        return output.brackets().stream().filter(Bracket::describesReading)
                .map(bracket -> bracket.reading(surface, bound)).toList();
    }

    private String inCaseOf(List<RewriteToken> antecedent, boolean opens, Value named, String surface) {
        if (!carriesCase || named.literal() == null || !named.parts().get(0).anyCase()) {
            return surface;
        }
        String shape = antecedent.get(0).shape();
        return antecedent.stream().allMatch(token -> token.shape().equals("upper")) ? surface.toUpperCase(Locale.ROOT)
                : opens && (shape.equals("capitalized") || shape.equals("upper")) ? Spelling.capitalized(surface)
                : surface;
    }

    private RewriteToken choose(int index, RewriteToken token, @Nullable String[] bound) {
        List<Reading> picked = new ArrayList<>(token.readings.size() + 1);
        List<Reading> others = new ArrayList<>(token.readings.size());
        for (int way = 0; way < token.readings.size(); way++) {
            (picks(index, token, way, bound) ? picked : others).add(token.readings.get(way));
        }
        OutputItem output = outputs.get(index);
        if (output.operation() == Operation.PROMOTE) {
            Bracket wanted = output.brackets().get(0);
            if (picked.isEmpty() && wanted.describesReading()
                    && wanted.pairs().stream().allMatch(pair -> pair.isDefinite() && !pair.isOfToken())) {
                picked.add(wanted.reading(Objects.requireNonNullElse(token.leading(Reading.LEMMA), token.surface),
                        bound));
            }
            picked.addAll(others);
        }
        List<Reading> kept = output.operation() == Operation.DISCARD ? others : picked;
        // A token never loses its last reading.
        return kept.isEmpty() || kept.equals(token.readings) ? token : token.with(kept);
    }
}
