package org.teleia.select;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongLongHashMap;
import org.teleia.rules.Action;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;

/** Numbers the rules that templates make of a table's rows, and knows which of them each row triggers. */
final class RuleIndex {
    /** The number that stands for no rule; real ones start at 1. */
    static final int NONE = 0;

    private static final int RECENT_BITS = 10;

    /** The least that a rule must gain. */
    interface Threshold {
        long of(int template, int mark);
    }

    /** For each template, the rule that each row triggers, if it is among those indexed; or else empty. */
    final int[][] triggered;

    private final int[] rows;
    private final TallyColumns columns;
    private final List<Template> templates;
    private final IntArrayList templateOfRule = IntArrayList.newListWith(-1);
    private final IntArrayList exampleOfRule = IntArrayList.newListWith(-1);

    /**
     * Indexes only the rules that could gain enough: most name a word that occurs once.
     *
     * @param benefit for each row of the columns, what a rule gains there at best; 0 or less if nothing
     */
    RuleIndex(TallyColumns columns, List<Template> templates, int[] rows, long[] benefit, Threshold threshold) {
        this.columns = columns;
        this.templates = templates;
        this.rows = rows;
        this.triggered = new int[templates.size()][];
        int[] proposers = Arrays.stream(rows).filter(row -> benefit[row] > 0).toArray();
        for (int template = 0; template < templates.size(); template++) {
            triggered[template] = index(template, proposers, benefit, threshold);
        }
    }

    private int[] index(int template, int[] proposers, long[] benefit, Threshold threshold) {
        Template kind = templates.get(template);
        long[] proposed = kind.keys(columns, proposers);
        LongLongHashMap benefits = new LongLongHashMap();
        LongIntHashMap numbers = new LongIntHashMap();
        int first = size();
        for (int i = 0; i < proposers.length; i++) {
            long key = proposed[i];
            if (key != Template.NO_KEY && benefits.addToValue(key, benefit[proposers[i]])
                    >= threshold.of(template, columns.markColumn[proposers[i]])
                    && numbers.getIfAbsentPut(key, size()) == size()) {
                templateOfRule.add(template);
                exampleOfRule.add(proposers[i]);
            }
        }
        if (numbers.isEmpty()) {
            return new int[0];
        }
        int[] possible = kind.sharingAWord(columns, rows, IntStream.range(first, size()).map(exampleOfRule::get));
        long[] keys = kind.keys(columns, possible);
        int[] rules = new int[columns.size];
        // Few keys make most of the rows, so the last answers are kept at hand.
        long[] recentKeys = new long[1 << RECENT_BITS];
        int[] recentRules = new int[recentKeys.length];
        Arrays.fill(recentKeys, Template.NO_KEY);
        for (int i = 0; i < keys.length; i++) {
            int slot = (int) ((keys[i] * 0x9E3779B97F4A7C15L) >>> -RECENT_BITS);
            if (recentKeys[slot] != keys[i]) {
                recentKeys[slot] = keys[i];
                recentRules[slot] = numbers.get(keys[i]);
            }
            rules[possible[i]] = recentRules[slot];
        }
        return rules;
    }

    /** For each rule, the sum of a column over the rows that trigger it. */
    long[] sums(long[] column) {
        long[] sums = new long[size()];
        for (int[] rules : triggered) {
            for (int row = 0; row < rules.length; row++) {
                if (rules[row] != NONE) {
                    sums[rules[row]] += column[row];
                }
            }
        }
        return sums;
    }

    /** One more than the highest rule number. */
    int size() {
        return templateOfRule.size();
    }

    int markOf(int rule) {
        return columns.markColumn[exampleOfRule.get(rule)];
    }

    int templateOf(int rule) {
        return templateOfRule.get(rule);
    }

    /** Breaks a tie between rules, whatever the order of the columns. */
    int compare(int rule, int other) {
        int order = Integer.compare(templateOf(rule), templateOf(other));
        return order != 0 ? order
                : templates.get(templateOf(rule)).compare(columns, exampleOfRule.get(rule), exampleOfRule.get(other));
    }

    Rule rule(int rule, Action action, Origin origin) {
        return templates.get(templateOf(rule)).rule(columns, exampleOfRule.get(rule), action, origin);
    }
}
