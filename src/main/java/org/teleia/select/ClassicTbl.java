package org.teleia.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.teleia.rules.Action;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;

/**
 * Brill's transformation-based learning: score every rule against the corpus as it is now annotated, take the best,
 * apply it, and repeat while one gains enough. Removes and inserts interleave.
 *
 * <p>It has all the templates of {@link NetGain}, and does no needless work. Features are measured once, equal
 * environments are scored once, rules that could never reach the threshold are left out, and a rule is scored only on
 * the candidates that it would change.
 */
public final class ClassicTbl extends Selection {
    public static final int USUAL_THRESHOLD = 2;

    private final int threshold;
    private final boolean papersFeatures;

    /** Stops when the best rule gains less than the threshold. */
    public ClassicTbl(int threshold, boolean papersFeatures) {
        this.threshold = threshold;
        this.papersFeatures = papersFeatures;
    }

    /** The corpus is scored once for each rule, and once more to find that none is left. */
    List<Rule> select(PartialRuleSet partial) {
        boolean[] boundaries = partial.boundaries.clone();
        ActionScores removes = new ActionScores(partial, Action.REMOVE, boundaries);
        ActionScores inserts = new ActionScores(partial, Action.INSERT, boundaries);
        List<Rule> rules = new ArrayList<>();
        while (true) {
            removes.score();
            inserts.score();
            ActionScores scores = removes.bestGain >= inserts.bestGain ? removes : inserts;
            if (scores.bestGain < threshold) {
                return rules;
            }
            rules.add(scores.applyBest());
        }
    }

    List<Template> templates(Action action, Map<String, List<String>> lists) {
        return papersFeatures ? PaperCriteria.ENVIRONMENTS : Template.forAction(action,
                Stream.concat(Template.general(lists).stream(), Template.ofWords(lists).stream()).toList());
    }

    @Override
    public boolean hasPapersFeatures() {
        return papersFeatures;
    }

    @Override
    public String toString() {
        return "tbl";
    }

    private final class ActionScores {
        private final TallyColumns columns;
        private final boolean[] boundaries;
        private final Action action;
        private final RuleIndex index;
        private final long[] gains;
        private final long[] benefit;
        private final int[] changeable;
        private final long[] rowGains;
        private int best;
        private long bestGain;

        ActionScores(PartialRuleSet partial, Action action, boolean[] boundaries) {
            this.columns = partial.columns;
            this.boundaries = boundaries;
            this.action = action;
            this.changeable = new int[columns.size];
            this.rowGains = new long[columns.size];
            this.benefit = new long[columns.size];
            Arrays.setAll(benefit, row -> columns.mended(action, row) - columns.broken(action, row));
            this.index = new RuleIndex(columns, templates(action, partial.rules().lists()), columns.rows(row -> true),
                    benefit, (template, mark) -> threshold);
            this.gains = new long[index.size()];
        }

        void score() {
            int count = 0;
            for (int row = 0; row < columns.size; row++) {
                if (boundaries[row] == (action == Action.REMOVE)) {
                    rowGains[count] = benefit[row];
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
            for (int row = 0; row < columns.size; row++) {
                if (triggered[row] == best) {
                    boundaries[row] = action == Action.INSERT;
                }
            }
            return index.rule(best, action, Origin.ofNetGain(bestGain));
        }
    }
}
