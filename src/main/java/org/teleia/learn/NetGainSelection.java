package org.teleia.learn;

import java.util.ArrayList;
import java.util.List;
import org.teleia.annotate.Feature;
import org.teleia.rules.Action;
import org.teleia.rules.Rule;

/**
 * The default method's selection of one set, from the tally alone. It takes the rule with the highest net gain,
 * strikes out the environments that it covers, and goes on while a rule gains more than chance would.
 */
final class NetGainSelection {
    /** An error that a rule makes outweighs one that it mends, so rules that hold only mostly stay out. */
    private static final int HARM = 2;
    private static final int LEAST_GAIN = 2;
    /** For a rule that names a word other than the one at the mark; such rules mostly record accidents. */
    private static final int LEAST_GAIN_OF_NEIGHBOUR = 4;
    /** How strictly a rule must beat chance; chosen by cross-validation. */
    private static final double STRICTNESS = 0.8;
    private static final int VALUES_OF_A_TRAIT = 5;

    private final Table table;
    private final Action action;
    private final List<Template> templates;
    private final long[] rowGains;
    private final RuleIndex index;
    /** Each rule's net gain on the rows not yet covered, less the gain that it needs. */
    private final long[] surplus;

    /**
     * Prepares to select for the rows that the action would change.
     *
     * @param neverEnds rows that count as ending no sentence, whatever the corpus says
     */
    NetGainSelection(Table table, Action action, List<Template> templates, int[] rows, boolean[] neverEnds) {
        this.table = table;
        this.action = action;
        this.templates = templates;
        this.rowGains = new long[table.size];
        for (int row : rows) {
            long n2 = neverEnds[row] ? 0 : table.n2[row];
            long n1 = table.n1[row] + table.n2[row] - n2;
            rowGains[row] = action == Action.REMOVE ? n1 - HARM * n2 : n2 - HARM * n1;
        }
        this.index = new RuleIndex(table, templates, rows, rowGains, LEAST_GAIN);
        this.surplus = new long[index.size()];
    }

    List<Rule> select() {
        long[][] thresholds = thresholds();
        for (int rule = 1; rule < surplus.length; rule++) {
            surplus[rule] = -thresholds[index.templateOf(rule)][index.markOf(rule)];
        }
        for (int[] triggered : index.triggered) {
            for (int i = 0; i < triggered.length; i++) {
                if (triggered[i] != RuleIndex.NONE) {
                    surplus[triggered[i]] += rowGains[index.rows[i]];
                }
            }
        }
        List<Rule> rules = new ArrayList<>();
        for (int best = best(); best != RuleIndex.NONE; best = best()) {
            rules.add(index.rule(best, action, "corpus"));
            strikeOut(best);
        }
        return rules;
    }

    /**
     * Where a share e of a mark's candidates is wrong, g of them agree by chance with a probability of e^g. The more
     * rules a template can make, the less likely that must be; so noisy labels teach little.
     */
    private long[][] thresholds() {
        double[] errors = new double[table.marks.size()];
        double[] candidates = new double[errors.length];
        for (int row : index.rows) {
            candidates[table.markColumn[row]] += table.n1[row] + table.n2[row];
            errors[table.markColumn[row]] += action == Action.REMOVE ? table.n1[row] : table.n2[row];
        }
        long[][] thresholds = new long[templates.size()][errors.length];
        for (int t = 0; t < templates.size(); t++) {
            Template template = templates.get(t);
            int freeTraits = template.features().size() - (action == Action.INSERT ? Templates.INSERT_FRAME.size() : 0);
            int least = template.features().contains(Feature.NEXT) || template.features().contains(Feature.PREV)
                    ? LEAST_GAIN_OF_NEIGHBOUR : LEAST_GAIN;
            for (int mark = 0; mark < errors.length; mark++) {
                double errorRate = Math.min(0.5, (errors[mark] + 1) / (candidates[mark] + 4));
                double rules = template.hasWord() ? candidates[mark]
                        : Math.min(candidates[mark], StrictMath.pow(VALUES_OF_A_TRAIT, freeTraits));
                double needed = STRICTNESS * StrictMath.log(Math.max(1, rules)) / -StrictMath.log(errorRate);
                thresholds[t][mark] = Math.max(least, (long) Math.ceil(needed));
            }
        }
        return thresholds;
    }

    private int best() {
        int best = RuleIndex.NONE;
        for (int rule = 1; rule < surplus.length; rule++) {
            if (surplus[rule] >= 0 && (best == RuleIndex.NONE || surplus[rule] > surplus[best]
                    || (surplus[rule] == surplus[best] && index.compare(rule, best) < 0))) {
                best = rule;
            }
        }
        return best;
    }

    private void strikeOut(int rule) {
        int[] matches = index.triggered[index.templateOf(rule)];
        for (int i = 0; i < matches.length; i++) {
            if (matches[i] == rule) {
                for (int[] triggered : index.triggered) {
                    surplus[triggered.length == 0 ? RuleIndex.NONE : triggered[i]] -= rowGains[index.rows[i]];
                }
                rowGains[index.rows[i]] = 0;
            }
        }
    }
}
