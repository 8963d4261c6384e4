package org.teleia.learn;

import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongLongHashMap;
import org.teleia.rules.Action;
import org.teleia.rules.Rule;

/** Numbers the rules that templates make of a table's rows, and knows which of them each row triggers. */
final class RuleIndex {
    /** The number that stands for no rule; real ones start at 1. */
    static final int NONE = 0;

    final int[] rows;
    /** For each template, the rule that each of {@link #rows} triggers; empty if it made no rule. */
    final int[][] triggered;

    private final Table table;
    private final List<Template> templates;
    private final IntArrayList templateOfRule = IntArrayList.newListWith(-1);
    private final IntArrayList exampleOfRule = IntArrayList.newListWith(-1);

    /**
     * Indexes only the rules that could gain enough: most name a word that occurs once.
     *
     * @param benefit for each row of the table, what a rule gains there at best; 0 or less if nothing
     */
    RuleIndex(Table table, List<Template> templates, int[] rows, long[] benefit, long leastBenefit) {
        this.table = table;
        this.templates = templates;
        this.rows = rows;
        this.triggered = new int[templates.size()][];
        int[] proposers = Arrays.stream(rows).filter(row -> benefit[row] > 0).toArray();
        for (int template = 0; template < templates.size(); template++) {
            triggered[template] = index(template, proposers, benefit, leastBenefit);
        }
    }

    private int[] index(int template, int[] proposers, long[] benefit, long leastBenefit) {
        long[] proposed = templates.get(template).keys(table, proposers);
        LongLongHashMap benefits = new LongLongHashMap();
        LongIntHashMap numbers = new LongIntHashMap();
        // Most rows trigger no rule, and this tells so without a search.
        long[] sieve = new long[1 << 8];
        for (int i = 0; i < proposers.length; i++) {
            long key = proposed[i];
            if (key != Template.NO_KEY && benefits.addToValue(key, benefit[proposers[i]]) >= leastBenefit
                    && numbers.getIfAbsentPut(key, size()) == size()) {
                templateOfRule.add(template);
                exampleOfRule.add(proposers[i]);
                sieve[bit(key) >>> 6] |= 1L << bit(key);
            }
        }
        if (numbers.isEmpty()) {
            return new int[0];
        }
        long[] keys = templates.get(template).keys(table, rows);
        int[] rules = new int[rows.length];
        for (int i = 0; i < rules.length; i++) {
            if ((sieve[bit(keys[i]) >>> 6] & 1L << bit(keys[i])) != 0) {
                rules[i] = numbers.get(keys[i]);
            }
        }
        return rules;
    }

    private static int bit(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> 50);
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
