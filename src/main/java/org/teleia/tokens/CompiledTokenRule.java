package org.teleia.tokens;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule that is compiled. It matches its items in their order, and goes back where a variable has another value. */
final class CompiledTokenRule {
    /** Variables and readings can be paired in more ways than anyone could wait for. */
    private static final int MOST_TRIES = 100_000;
    private static final @Nullable String[] NO_VARIABLES = new String[0];

    final TokenRule rule;
    /** Its layer's place among the layers of all files. */
    final int layer;
    /** For each item, each alternative's brackets. */
    private final CompiledBracket[][][] items;
    private final Consequent consequent;

    CompiledTokenRule(TokenRule rule, int layer, AttributeBits attributeBits) {
        this.rule = rule;
        this.layer = layer;
        this.items = rule.items().stream().map(item -> item.alternatives().stream().map(brackets -> brackets.stream()
                .map(bracket -> new CompiledBracket(bracket, attributeBits)).toArray(CompiledBracket[]::new))
                .toArray(CompiledBracket[][]::new)).toArray(CompiledBracket[][][]::new);
        this.consequent = new Consequent(rule, attributeBits);
    }

    /** The token at the position; an edge just outside the sentence, and nothing beyond that. */
    static @Nullable RewriteToken at(List<RewriteToken> sentence, int position) {
        return (position >= 0 && position < sentence.size()) ? sentence.get(position)
                : position == -1 ? RewriteToken.START : position == sentence.size() ? RewriteToken.END : null;
    }

    /** The variables' values if the rule matches at the position and would change something; else null. */
    @Nullable String @Nullable [] match(List<RewriteToken> sentence, int position) {
        if (position + rule.width() > sentence.size()) {
            return null;
        }
        if (rule.variables() > 0) {
            return new Attempt(sentence, position).item(0, new String[rule.variables()]);
        }
        for (int i = 0; i < items.length; i++) {
            RewriteToken token = at(sentence, position + i - rule.left());
            if (token == null || !holdsAny(items[i], token)) {
                return null;
            }
        }
        return changes(sentence, position) ? NO_VARIABLES : null;
    }

    /** For a rule without variables that is known to match. */
    boolean changes(List<RewriteToken> sentence, int position) {
        return consequent.changes(sentence, position, NO_VARIABLES);
    }

    /** What would take the antecedent's place at the position; null if there is no {@link #match}. */
    @Nullable List<RewriteToken> replacement(List<RewriteToken> sentence, int position) {
        @Nullable String[] bound = match(sentence, position);
        return bound == null ? null : consequent.apply(sentence.subList(position, position + rule.width()), bound);
    }

    private final class Attempt {
        private final List<RewriteToken> sentence;
        private final int position;
        private int tries;

        Attempt(List<RewriteToken> sentence, int position) {
            this.sentence = sentence;
            this.position = position;
        }

        @Nullable String @Nullable [] item(int index, @Nullable String[] bound) {
            if (index == items.length) {
                return consequent.changes(sentence, position, bound) ? bound : null;
            }
            RewriteToken token = at(sentence, position + index - rule.left());
            for (int i = 0; token != null && i < items[index].length; i++) {
                @Nullable String[] result = brackets(index, items[index][i], 0, token, bound);
                if (result != null) {
                    return result;
                }
            }
            return null;
        }

        private @Nullable String @Nullable [] brackets(int index, CompiledBracket[] tests, int next, RewriteToken token,
                @Nullable String[] bound) {
            if (++tries > MOST_TRIES) {
                throw new EndlessRewriteException(List.of(rule), "its variables can be matched in too many ways",
                        "Use fewer variables and alternatives, or test more of each reading");
            }
            if (next == tests.length) {
                return item(index + 1, bound);
            }
            CompiledBracket test = tests[next];
            if (!test.hasVariables || test.bracket.negated()) {
                return holds(test, token, bound) ? brackets(index, tests, next + 1, token, bound) : null;
            }
            for (int way = 0; way < test.ways(token); way++) {
                @Nullable String[] more = bound.clone();
                @Nullable String[] result = test.test(token, way, more) ? brackets(index, tests, next + 1, token, more)
                        : null;
                if (result != null) {
                    return result;
                }
            }
            return null;
        }
    }

    private static boolean holdsAny(CompiledBracket[][] alternatives, RewriteToken token) {
        for (CompiledBracket[] tests : alternatives) {
            if (holdAll(tests, token)) {
                return true;
            }
        }
        return false;
    }

    private static boolean holdAll(CompiledBracket[] tests, RewriteToken token) {
        for (CompiledBracket test : tests) {
            if (!holds(test, token, NO_VARIABLES)) {
                return false;
            }
        }
        return true;
    }

    private static boolean holds(CompiledBracket test, RewriteToken token, @Nullable String[] bound) {
        for (int way = 0; way < test.ways(token); way++) {
            if (test.test(token, way, test.hasVariables ? bound.clone() : bound)) {
                return !test.bracket.negated();
            }
        }
        return test.bracket.negated();
    }
}
