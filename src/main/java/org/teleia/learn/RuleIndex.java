package org.teleia.learn;

import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.teleia.rules.Action;
import org.teleia.rules.Rule;

/** Numbers the rules that templates make of a table's rows, and knows which of them each row triggers. */
final class RuleIndex {
    /** The number that stands for no rule; real ones start at 1. */
    static final int NONE = 0;

    final int[] rows;
    /** For each template, the rule that each of {@link #rows} triggers. */
    final int[][] triggered;

    private final Table table;
    private final List<Template> templates;
    private final IntArrayList templateOfRule = IntArrayList.newListWith(-1);
    private final IntArrayList exampleOfRule = IntArrayList.newListWith(-1);

    /** Only rows that the predicate accepts give rise to rules, but all the rows trigger them. */
    RuleIndex(Table table, List<Template> templates, int[] rows, IntPredicate proposes) {
        this.table = table;
        this.templates = templates;
        this.rows = rows;
        this.triggered = new int[templates.size()][rows.length];
        IntArrayList proposers = new IntArrayList();
        for (int i = 0; i < rows.length; i++) {
            if (proposes.test(rows[i])) {
                proposers.add(i);
            }
        }
        for (int template = 0; template < templates.size(); template++) {
            index(template, proposers);
        }
    }

    private void index(int template, IntArrayList proposers) {
        long[] keys = templates.get(template).keys(table, rows);
        LongIntHashMap numbers = new LongIntHashMap();
        for (int p = 0; p < proposers.size(); p++) {
            int i = proposers.get(p);
            if (keys[i] != Template.NO_KEY) {
                triggered[template][i] = numbers.getIfAbsentPut(keys[i], size());
                if (triggered[template][i] == size()) {
                    templateOfRule.add(template);
                    exampleOfRule.add(rows[i]);
                }
            }
        }
        for (int i = 0; proposers.size() < rows.length && i < rows.length; i++) {
            triggered[template][i] = numbers.get(keys[i]);
        }
    }

    /** One more than the highest rule number. */
    int size() {
        return templateOfRule.size();
    }

    int markOf(int rule) {
        return table.markColumn[exampleOfRule.get(rule)];
    }

    int templateOf(int rule) {
        return templateOfRule.get(rule);
    }

    /** Breaks a tie between rules, whatever the order of the table. */
    int compare(int rule, int other) {
        int order = Integer.compare(templateOf(rule), templateOf(other));
        return order != 0 ? order
                : templates.get(templateOf(rule)).compare(table, exampleOfRule.get(rule), exampleOfRule.get(other));
    }

    Rule rule(int rule, Action action, String source) {
        return templates.get(templateOf(rule)).rule(table, exampleOfRule.get(rule), action, source);
    }
}
