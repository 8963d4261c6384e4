package org.teleia.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.teleia.rules.Action;
import org.teleia.rules.Rule;

/** The paper's two criteria. */
final class PaperSelection {
    private interface Criterion {
        boolean holds(long n1, long n2);
    }

    private PaperSelection() {}

    /** Rule set 1: N1 > N2, and N2 under 1% of all candidates. */
    static List<Rule> removes(Table table) {
        long candidates = Arrays.stream(table.n1).sum() + Arrays.stream(table.n2).sum();
        return select(table, Action.REMOVE, Templates.PAPER.removes(), table.rows(row -> true),
                (n1, n2) -> n1 > n2 && n2 * 100 < candidates);
    }

    /** Rule set 2: N1 = 0 and N2 > 0. Environments that are boundaries already need no rule, and get none. */
    static List<Rule> inserts(Table table, int[] removedRows) {
        return select(table, Action.INSERT, Templates.PAPER.inserts(), removedRows, (n1, n2) -> n1 == 0 && n2 > 0);
    }

    private static List<Rule> select(Table table, Action action, List<Template> templates, int[] open, Criterion test) {
        int[] rows = table.rows(row -> true);
        long[] proposes = new long[table.size];
        Arrays.stream(open).forEach(row -> proposes[row] = 1);
        RuleIndex index = new RuleIndex(table, templates, rows, proposes, 1);
        long[] n1 = new long[index.size()];
        long[] n2 = new long[index.size()];
        for (int[] triggered : index.triggered) {
            for (int i = 0; i < triggered.length; i++) {
                n1[triggered[i]] += table.n1[rows[i]];
                n2[triggered[i]] += table.n2[rows[i]];
            }
        }
        List<Rule> rules = new ArrayList<>();
        IntStream.range(1, index.size()).filter(rule -> test.holds(n1[rule], n2[rule])).boxed().sorted(index::compare)
                .forEach(rule -> rules.add(index.rule(rule, action, "corpus")));
        return rules;
    }
}
