package org.teleia.learn;

import java.util.ArrayList;
import java.util.List;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Rule;
import org.teleia.text.WordKeys;

/** The features that a rule tests; an environment supplies their values. At most two are words. */
record Template(List<Feature> features) {
    /** The key of a row that lacks one of the words, which no rule can name. */
    static final long NO_KEY = -1;

    private static final int WORD_BITS = 22;
    private static final int TRAIT_BITS = 4;
    private static final int MARK_BITS = 7;

    boolean hasWord() {
        return features.stream().anyMatch(Feature::isWord);
    }

    Template plus(List<Feature> more) {
        List<Feature> all = new ArrayList<>(features);
        for (Feature feature : more) {
            if (!all.contains(feature) && !(feature == Feature.WORD_SHAPE && all.contains(Feature.WORD))) {
                all.add(feature);
            }
        }
        return new Template(List.copyOf(all));
    }

    /** For each of the rows, a number that is the same for exactly those that give the same rule. */
    long[] keys(Table table, int[] rows) {
        long[] keys = new long[rows.length];
        if (!hasWord()) {
            long mask = features.stream().mapToLong(Environment::maskOf).sum();
            for (int i = 0; i < rows.length; i++) {
                keys[i] = (table.traits[rows[i]] & mask) << MARK_BITS | table.markColumn[rows[i]];
            }
            return keys;
        }
        for (int i = 0; i < rows.length; i++) {
            keys[i] = table.markColumn[rows[i]];
        }
        for (Feature feature : features) {
            int[] column = table.foldedColumn(feature);
            boolean word = feature.isWord();
            for (int i = 0; i < rows.length; i++) {
                int value = column[rows[i]];
                keys[i] = keys[i] == NO_KEY || (word && value == 0)
                        ? NO_KEY : keys[i] << (word ? WORD_BITS : TRAIT_BITS) | value;
            }
        }
        return keys;
    }

    /** Orders the rules of two rows, whatever the order of the table. */
    int compare(Table table, int row, int otherRow) {
        int order = Integer.compare(table.markColumn[row], table.markColumn[otherRow]);
        for (int i = 0; order == 0 && i < features.size(); i++) {
            order = value(table, features.get(i), row).compareTo(value(table, features.get(i), otherRow));
        }
        return order;
    }

    Rule rule(Table table, int row, Action action, String source) {
        List<Condition> conditions = new ArrayList<>();
        for (Feature feature : features) {
            String value = value(table, feature, row);
            if (feature.isWord() && !occursAsIs(table, feature, table.foldedColumn(feature)[row])) {
                value = WordKeys.capitalized(value);
            }
            conditions.add(Condition.of(feature, feature.isWord() ? WordKeys.display(value) : value));
        }
        return Rule.of(table.environments[row].mark(), action, List.of(new Clause(conditions)), source);
    }

    private static boolean occursAsIs(Table table, Feature feature, int word) {
        for (int value : table.column(feature)) {
            if (value == word) {
                return true;
            }
        }
        return false;
    }

    private static String value(Table table, Feature feature, int row) {
        int value = table.foldedColumn(feature)[row];
        return feature.isWord() ? table.word(value) : feature.choices().get(value);
    }
}
