package org.teleia.tokens;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.teleia.tokens.RuleBook.Reach;
import org.teleia.tokens.RuleBook.Stratum;

/**
 * Rewrites one sentence. In each layer the leftmost place at which a rule would change something is rewritten by the
 * first such rule, until there is none. The paper starts again from the top after each change; here each position
 * remembers its next rule, and only those near a change are looked at again. So idle layers cost nothing.
 */
final class Agenda {
    /** No sound layer rewrites the same stretch so often, or lengthens a sentence so much. */
    private static final int DEEPEST = 1000;
    private static final int GROWTH = 50;
    private static final int REMEMBERED = 64;
    /** In place of a position's next rule, if a change may have brought on one of a later layer. */
    private static final int STALE = -1;

    private final RuleBook book;
    private final RuleBook.Listener listener;
    private final List<Slot> sentence;
    /** For each position, the first rule that is still to run and would fire there. */
    private final IntArrayList next;
    private final int[] lastFired = new int[REMEMBERED];
    private final int inputSize;
    private final long inputLength;
    private int steps;

    Agenda(RuleBook book, List<Slot> input, RuleBook.Listener listener) {
        this.book = book;
        this.listener = listener;
        this.sentence = new ArrayList<>(input);
        this.next = IntArrayList.newWithNValues(input.size(), STALE);
        this.inputSize = input.size();
        long length = 0;
        for (Slot slot : input) {
            // They may have been through other rules.
            slot.keys = null;
            slot.layer = -1;
            length += slot.surface.length();
        }
        this.inputLength = length;
    }

    List<Slot> run() {
        int from = 0;
        while (from < book.rules.size()) {
            int first = RuleTree.NONE;
            for (int i = 0; i < sentence.size(); i++) {
                if (next.get(i) == STALE) {
                    next.set(i, book.tree.first(sentence, i, from, book.rules.size()));
                }
                first = Math.min(first, next.get(i));
            }
            if (first == RuleTree.NONE) {
                break;
            }
            Stratum layer = book.layers.get(book.rules.get(first).layer);
            run(layer);
            from = layer.to();
        }
        return sentence;
    }

    private void run(Stratum layer) {
        steps = 0;
        int position = 0;
        while (position < sentence.size()) {
            int rule = next.get(position);
            position = (rule == STALE || rule >= layer.to()) ? position + 1 : fire(rule, position, layer);
        }
    }

    /** Returns the leftmost position at which the layer may have work now. */
    private int fire(int number, int position, Stratum layer) {
        ReadyRule ready = book.rules.get(number);
        List<Slot> replacement = Objects.requireNonNull(ready.replacement(sentence, position));
        listener.fired(ready.rule, sentence, position, replacement);
        lastFired[steps++ % REMEMBERED] = number;
        int width = ready.rule.width();
        checkProgress(sentence.subList(position, position + width), replacement, ready.layer);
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
        for (int i = Math.max(0, position - book.reach.after());
                i < Math.min(sentence.size(), end + book.reach.before()); i++) {
            int rule = (i >= position - own.after() && i < end + own.before())
                    ? book.tree.first(sentence, i, layer.from(), layer.to()) : next.get(i);
            next.set(i, rule < layer.to() ? rule : STALE);
        }
        return Math.max(0, position - own.after());
    }

    /** A join shortens the sentence, and every other change deepens a token, so bounds on both make a layer end. */
    private void checkProgress(List<Slot> old, List<Slot> replacement, int layer) {
        int depth = 0;
        for (Slot slot : old) {
            depth = Math.max(depth, slot.layer == layer ? slot.depth : 0);
        }
        depth += replacement.size() < old.size() ? 0 : 1;
        long longest = 0;
        for (Slot slot : replacement) {
            slot.layer = layer;
            slot.depth = depth;
            longest = Math.max(longest, slot.surface.length());
            for (Reading reading : slot.readings) {
                longest = Math.max(longest, reading.length());
            }
        }
        boolean overgrown = sentence.size() > GROWTH * (long) inputSize + DEEPEST
                || (depth > 10 && longest > GROWTH * inputLength + 100 * DEEPEST);
        if (depth > DEEPEST || overgrown) {
            List<TokenRule> rules = Arrays.stream(lastFired, 0, Math.min(steps, REMEMBERED)).distinct()
                    .mapToObj(rule -> book.rules.get(rule).rule).toList();
            boolean grows = overgrown || sentence.size() > inputSize + DEEPEST / 4 || longest > DEEPEST / 4;
            throw new Runaway(rules, (rules.size() == 1 ? grows ? "the rule grows the sentence"
                    : "the rule undoes itself"
                    : grows ? "the rules grow the sentence" : "the rules undo each other") + " without end",
                    rules.size() == 1 ? "Make its antecedent rule out what it produces"
                            : "Put them into different layers, or make an antecedent rule out what the others produce");
        }
    }
}
