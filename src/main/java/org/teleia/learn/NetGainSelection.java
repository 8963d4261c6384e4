package org.teleia.learn;

import java.util.ArrayList;
import java.util.List;
import org.teleia.rules.Action;
import org.teleia.rules.Rule;

/**
 * The default method's selection of one set, from the tally alone. It takes the rule that mends the most errors net
 * of those it makes, strikes out what that rule covers, and goes on while one is worth its place.
 */
final class NetGainSelection {
    static final double LEAST = Double.parseDouble(System.getProperty("least", "2"));
    static final double LEASTW = Double.parseDouble(System.getProperty("leastw", "2"));
    static final double LEASTN = Double.parseDouble(System.getProperty("leastn", "2"));
    static final double HARM = Double.parseDouble(System.getProperty("harm", "1"));
    static final double HARMI = Double.parseDouble(System.getProperty("harmi", "1"));
    static final double PERF = Double.parseDouble(System.getProperty("perf", "0"));
    private final Table table;
    private final Action action;
    private final RuleIndex index;
    private final double[] gains;
    private final boolean[] covered;
    private final List<Template> templates;

    private NetGainSelection(Table table, Action action, List<Template> templates, int[] rows) {
        this.table = table;
        this.action = action;
        this.templates = templates;
        this.index = new RuleIndex(table, templates, rows, row -> gain(row) > 0);
        this.gains = new double[index.size()];
        this.covered = new boolean[rows.length];
    }

    /** Selects rules for the rows that the action would change. */
    static List<Rule> select(Table table, Action action, List<Template> templates, int[] rows) {
        return new NetGainSelection(table, action, templates, rows).select();
    }

    private List<Rule> select() {
        for (int[] triggered : index.triggered) {
            for (int i = 0; i < triggered.length; i++) {
                gains[triggered[i]] += gain(index.rows[i]);
            }
        }
        for (int rule = 1; rule < gains.length; rule++) {
            Template t = templates.get(index.templateOf(rule));
            gains[rule] -= (t.features().contains(org.teleia.text.Feature.WORD) ? LEASTW : t.hasWord() ? LEASTN : LEAST + PERF * t.features().size()) - 0.01;
        }
        List<Rule> rules = new ArrayList<>();
        for (int best = best(); best != RuleIndex.NONE; best = best()) {
            rules.add(index.rule(best, action, "corpus"));
            strikeOut(best);
        }
        return rules;
    }

    private int best() {
        int best = RuleIndex.NONE;
        for (int rule = 1; rule < gains.length; rule++) {
            if (gains[rule] > 0 && (best == RuleIndex.NONE || gains[rule] > gains[best] + 1e-6
                    || (Math.abs(gains[rule] - gains[best]) < 1e-6 && index.compare(rule, best) < 0))) {
                best = rule;
            }
        }
        return best;
    }

    private void strikeOut(int rule) {
        int[] matches = index.triggered[index.templateOf(rule)];
        for (int i = 0; i < matches.length; i++) {
            if (matches[i] == rule && !covered[i]) {
                covered[i] = true;
                for (int[] triggered : index.triggered) {
                    gains[triggered[i]] -= gain(index.rows[i]);
                }
            }
        }
    }

    private double gain(int row) {
        return action == Action.REMOVE ? table.n1[row] - HARM * table.n2[row] : table.n2[row] - HARMI * table.n1[row];
    }
}
