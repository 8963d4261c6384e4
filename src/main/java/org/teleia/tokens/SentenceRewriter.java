package org.teleia.tokens;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.teleia.tokens.CompiledTokenRules.Layer;
import org.teleia.tokens.CompiledTokenRules.Reach;

/**
 * Rewrites one sentence. In each layer the leftmost place at which a rule would change something is rewritten by the
 * first such rule, until there is none. The paper starts again from the top after each change; here each position
 * remembers its next rule, and only those near a change are looked at again. So idle layers cost nothing.
 */
final class SentenceRewriter {
    /** No sound layer rewrites the same stretch so often, or lengthens a sentence so much. */
    private static final int DEEPEST = 1000;
    private static final int GROWTH = 50;
    private static final int REMEMBERED = 64;
    /** In place of a position's next rule, if a change may have brought on one of a later layer. */
    private static final int STALE = -1;

    private final CompiledTokenRules ruleSet;
    private final CompiledTokenRules.Listener listener;
    private final List<RewriteToken> sentence;
    /** For each position, the first rule that is still to run and would fire there. */
    private final IntArrayList next;
    private final int[] lastFired = new int[REMEMBERED];
    private final int inputSize;
    private final long inputLength;
    private int steps;

    SentenceRewriter(CompiledTokenRules ruleSet, List<RewriteToken> input, CompiledTokenRules.Listener listener) {
        this.ruleSet = ruleSet;
        this.listener = listener;
        this.sentence = new ArrayList<>(input);
        this.next = IntArrayList.newWithNValues(input.size(), STALE);
        this.inputSize = input.size();
        long length = 0;
        for (RewriteToken token : input) {
            // They may have been through other rules.
            token.keys = null;
            token.surfaceKeys = null;
            token.layer = -1;
            length += token.surface.length();
        }
        this.inputLength = length;
    }

    List<RewriteToken> run() {
        int from = 0;
        while (from < ruleSet.rules.size()) {
            int first = TokenRuleIndex.NONE;
            for (int i = 0; i < sentence.size(); i++) {
                if (next.get(i) == STALE) {
                    next.set(i, ruleSet.tree.first(sentence, i, from, ruleSet.rules.size()));
                }
                first = Math.min(first, next.get(i));
            }
            if (first == TokenRuleIndex.NONE) {
                break;
            }
            Layer layer = ruleSet.layers.get(ruleSet.rules.get(first).layer);
            run(layer);
            from = layer.to();
        }
        return sentence;
    }

    private void run(Layer layer) {
        steps = 0;
        int position = 0;
        while (position < sentence.size()) {
            int rule = next.get(position);
            position = (rule == STALE || rule >= layer.to()) ? position + 1 : fire(rule, position, layer);
        }
    }

    /** Returns the leftmost position at which the layer may have work now. */
    private int fire(int number, int position, Layer layer) {
        CompiledTokenRule compiled = ruleSet.rules.get(number);
        List<RewriteToken> replacement = Objects.requireNonNull(compiled.replacement(sentence, position));
        listener.fired(compiled.rule, sentence, position, replacement);
        lastFired[steps++ % REMEMBERED] = number;
        int width = compiled.rule.width();
        checkProgress(sentence.subList(position, position + width), replacement, compiled.layer);
        for (int i = 0; i < Math.max(width, replacement.size()); i++) {
            if (i >= replacement.size()) {
                sentence.remove(position + replacement.size());
                next.removeAtIndex(position + replacement.size());
            } else if (i >= width) {
                sentence.add(position + i, replacement.get(i));
                next.addAtIndex(position + i, STALE);
            } else {
                sentence.set(position + i, replacement.get(i));
            }
        }
        int end = position + replacement.size();
        Reach own = layer.reach();
        for (int i = Math.max(0, position - ruleSet.reach.after());
                i < Math.min(sentence.size(), end + ruleSet.reach.before()); i++) {
            int rule = (i >= position - own.after() && i < end + own.before())
                    ? ruleSet.tree.first(sentence, i, layer.from(), layer.to()) : next.get(i);
            next.set(i, rule < layer.to() ? rule : STALE);
        }
        return Math.max(0, position - own.after());
    }

    /** A join shortens the sentence, and every other change deepens a token, so bounds on both make a layer end. */
    private void checkProgress(List<RewriteToken> old, List<RewriteToken> replacement, int layer) {
        int depth = 0;
        for (RewriteToken token : old) {
            depth = Math.max(depth, token.layer == layer ? token.depth : 0);
        }
        depth += replacement.size() < old.size() ? 0 : 1;
        long longest = 0;
        for (RewriteToken token : replacement) {
            token.layer = layer;
            token.depth = depth;
            longest = Math.max(longest, token.surface.length());
            for (Reading reading : token.readings) {
                longest = Math.max(longest, reading.length());
            }
        }
        boolean overgrown = sentence.size() > GROWTH * (long) inputSize + DEEPEST
                || (depth > 10 && longest > GROWTH * inputLength + 100 * DEEPEST);
        if (depth > DEEPEST || overgrown) {
            List<TokenRule> rules = Arrays.stream(lastFired, 0, Math.min(steps, REMEMBERED)).distinct()
                    .mapToObj(rule -> ruleSet.rules.get(rule).rule).toList();
            boolean grows = overgrown || sentence.size() > inputSize + DEEPEST / 4 || longest > DEEPEST / 4;
            throw new EndlessRewriteException(rules, (rules.size() == 1 ? grows ? "the rule grows the sentence"
                    : "the rule undoes itself"
                    : grows ? "the rules grow the sentence" : "the rules undo each other") + " without end",
                    rules.size() == 1 ? "Make its antecedent rule out what it produces"
                            : "Put them into different layers, or make an antecedent rule out what the others produce");
        }
    }
}
