package org.teleia.select;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.teleia.annotate.Feature;
import org.teleia.rules.Action;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;

/** Selects one set of sentence rules from those that templates make. Each must gain more than chance would. */
final class TemplateSelection implements GreedySelection.Matches {
    /**
     * What a candidate counts for, if a rule mends it or breaks it. An error that a rule makes outweighs one that it
     * mends, so rules that hold only mostly stay out.
     */
    enum Weight {
        FULL(50, 100),
        /** Five candidates count as one, and four in five must agree: evidence that is clear. */
        AGAINST_A_PRIOR(10, 40),
        HARM_ONLY(0, 100),
        /** The same, but each word counts once: a listed abbreviation stands for one that no list has. */
        AS_IF_UNLISTED(0, 100),
        NONE(0, 0);

        private final int mended;
        private final int broken;

        Weight(int mended, int broken) {
            this.mended = mended;
            this.broken = broken;
        }
    }

    private static final int LEAST_GAIN = 2;
    /** For a rule that names a word other than the one at the mark; such rules mostly record accidents. */
    private static final int LEAST_GAIN_OF_NEIGHBOUR = 4;
    /** How strictly a rule must beat chance; chosen by cross-validation. */
    private static final double STRICTNESS = 0.8;
    private static final int VALUES_OF_A_FEATURE = 5;

    private final TallyColumns columns;
    private final OwnRuleTests tests;
    private final Action action;
    private final List<Template> templates;
    private final long[] rowGains;
    /** For each template and mark, the gain that a rule needs. */
    private final long[][] thresholds;
    private final RuleIndex index;
    /** Each rule's net gain on the rows not yet covered, less the gain that it needs. */
    private final long[] surplus;

    /** Prepares to select for the rows that the action would change. */
    TemplateSelection(PartialRuleSet partial, Action action, List<Template> templates, int[] rows,
            IntFunction<Weight> weights) {
        this.columns = partial.columns;
        this.tests = new OwnRuleTests(partial);
        this.action = action;
        this.templates = templates;
        this.rowGains = new long[columns.size];
        IntArrayList counted = new IntArrayList(rows.length);
        for (int row : rows) {
            Weight weight = weights.apply(row);
            if (weight != Weight.NONE) {
                counted.add(row);
                rowGains[row] = Math.round((weight.mended * columns.mended(action, row)
                        - weight.broken * columns.broken(action, row)) * Math.min(1, columns.weight(row))
                        * (weight == Weight.AS_IF_UNLISTED ? columns.sharesOfWord()[row] : 1));
            }
        }
        int[] open = counted.toArray();
        this.thresholds = thresholds(open);
        this.index = new RuleIndex(columns, templates, open, rowGains, (template, mark) -> thresholds[template][mark]);
        this.surplus = index.sums(rowGains);
    }

    /** Whether so many candidates against a prior, and so many for it, are clear evidence. */
    static boolean isClear(long against, long agreeing) {
        return against * Weight.AGAINST_A_PRIOR.mended - agreeing * Weight.AGAINST_A_PRIOR.broken
                >= (long) LEAST_GAIN * Weight.FULL.mended;
    }

    List<Rule> select() {
        for (int rule = 1; rule < surplus.length; rule++) {
            surplus[rule] -= thresholds[index.templateOf(rule)][index.markOf(rule)];
        }
        surplus[RuleIndex.NONE] = GreedySelection.OUT;
        List<Rule> rules = new ArrayList<>();
        GreedySelection.run(surplus, this, (best, rows) -> {
            Rule rule = index.rule(best, action, Origin.CORPUS);
            long gain = surplus[best] + thresholds[index.templateOf(best)][index.markOf(best)];
            return tests.pass(rule, rows, (double) gain / Weight.FULL.mended) && rules.add(rule);
        });
        return rules;
    }

    /**
     * Where a share e of a mark's candidates is wrong, g of them agree by chance with a probability of e^g. The more
     * rules a template can make, the less likely that must be; so noisy labels teach little.
     */
    private long[][] thresholds(int[] rows) {
        double[] errors = new double[columns.marks.size()];
        double[] candidates = new double[errors.length];
        for (int row : rows) {
            candidates[columns.markColumn[row]] += columns.n1[row] + columns.n2[row];
            errors[columns.markColumn[row]] += columns.mended(action, row);
        }
        long[][] needs = new long[templates.size()][errors.length];
        for (int t = 0; t < templates.size(); t++) {
            Template template = templates.get(t);
            int freeTraits = template.features().size() - (action == Action.INSERT ? Template.INSERT_FRAME.size() : 0);
            int least = template.features().contains(Feature.NEXT) || template.features().contains(Feature.PREV)
                    ? LEAST_GAIN_OF_NEIGHBOUR : LEAST_GAIN;
            for (int mark = 0; mark < errors.length; mark++) {
                double errorRate = Math.min(0.5, (errors[mark] + 1) / (candidates[mark] + 4));
                double rules = template.hasWord() ? candidates[mark]
                        : Math.min(candidates[mark], StrictMath.pow(VALUES_OF_A_FEATURE, freeTraits));
                double needed = STRICTNESS * StrictMath.log(Math.max(1, rules)) / -StrictMath.log(errorRate);
                needs[t][mark] = Math.max(least, (long) Math.ceil(needed)) * Weight.FULL.mended;
            }
        }
        return needs;
    }

    @Override
    public int[] rowsOf(int rule) {
        int[] matches = index.triggered[index.templateOf(rule)];
        IntArrayList rows = new IntArrayList();
        for (int row = 0; row < matches.length; row++) {
            if (matches[row] == rule && rowGains[row] != 0) {
                rows.add(row);
            }
        }
        return rows.toArray();
    }

    @Override
    public void subtractRow(int row, long[] sums) {
        for (int[] triggered : index.triggered) {
            sums[triggered.length == 0 ? RuleIndex.NONE : triggered[row]] -= rowGains[row];
        }
    }

    @Override
    public int compare(int rule, int other) {
        return index.compare(rule, other);
    }
}
