package org.teleia.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.teleia.rules.Action;
import org.teleia.rules.Rule;

/**
 * Brill's transformation-based learning: score every rule against the corpus as it is now annotated, take the best,
 * apply it, and repeat while one gains enough. Removes and inserts interleave.
 *
 * <p>It does no needless work. Features are measured once, equal environments are scored once, rules that could never
 * reach the threshold are left out, and a rule is scored only on the candidates that it would change.
 */
final class ClassicTbl {
    private final Table table;
    private final boolean[] boundaries;
    private final long threshold;
    private final Side removes;
    private final Side inserts;

    /** Starts from the given annotation, and changes it. */
    ClassicTbl(Table table, Templates templates, boolean[] boundaries, long threshold) {
        this.table = table;
        this.threshold = threshold;
        this.boundaries = boundaries;
        this.removes = new Side(Action.REMOVE, templates.removes());
        this.inserts = new Side(Action.INSERT, templates.inserts());
    }

    /** The rules in order. The corpus is scored once for each, and once more to find that none is left. */
    List<Rule> learn() {
        List<Rule> rules = new ArrayList<>();
        while (true) {
            removes.score();
            inserts.score();
            Side side = removes.bestGain >= inserts.bestGain ? removes : inserts;
            if (side.bestGain < threshold) {
                return rules;
            }
            rules.add(side.applyBest());
        }
    }

    private final class Side {
        private final Action action;
        private final RuleIndex index;
        private final long[] gains;
        private final int[] changeable = new int[table.size];
        private final long[] rowGains = new long[table.size];
        private int best;
        private long bestGain;

        Side(Action action, List<Template> templates) {
            this.action = action;
            long[] benefit = new long[table.size];
            Arrays.setAll(benefit, row -> gain(action, row));
            this.index = new RuleIndex(table, templates, table.rows(row -> true), benefit, threshold);
            this.gains = new long[index.size()];
        }

        void score() {
            int count = 0;
            for (int row = 0; row < table.size; row++) {
                if (boundaries[row] == (action == Action.REMOVE)) {
                    rowGains[count] = gain(action, row);
                    changeable[count++] = row;
                }
            }
            for (int[] triggered : index.triggered) {
                for (int i = 0; i < count && triggered.length > 0; i++) {
                    int rule = triggered[changeable[i]];
                    if (rule != RuleIndex.NONE) {
                        gains[rule] += rowGains[i];
                    }
                }
            }
            best = RuleIndex.NONE;
            bestGain = 0;
            for (int rule = 1; rule < gains.length; rule++) {
                long gain = gains[rule];
                gains[rule] = 0;
                if (gain > bestGain || (gain == bestGain && gain > 0 && index.compare(rule, best) < 0)) {
                    best = rule;
                    bestGain = gain;
                }
            }
        }

        Rule applyBest() {
            int[] triggered = index.triggered[index.templateOf(best)];
            for (int row = 0; row < table.size; row++) {
                if (triggered[row] == best) {
                    boundaries[row] = action == Action.INSERT;
                }
            }
            return index.rule(best, action, "corpus, net gain " + bestGain);
        }
    }

    private long gain(Action action, int row) {
        return action == Action.REMOVE ? table.n1[row] - table.n2[row] : table.n2[row] - table.n1[row];
    }
}
