package org.teleia.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.text.Environment;
import org.teleia.text.Feature;
import org.teleia.text.Mark;
import org.teleia.text.Marks;
import org.teleia.text.WordKeys;

/** A tally laid out in columns of numbers, a row for each environment. The order of the rows has no meaning. */
final class Table {
    final int size;
    final Environment[] environments;
    final long[] n1;
    final long[] n2;
    final List<Mark> marks;
    /** For each row, the index of its mark in {@link #marks}. */
    final int[] markColumn;

    private final int[][] columns = new int[Feature.ALL.size()][];
    private final int[][] foldedColumns = new int[Feature.ALL.size()][];
    /** Word 0 is the empty one. */
    private final ObjectIntHashMap<String> wordNumbers = new ObjectIntHashMap<>();
    private final List<String> words = new ArrayList<>();
    private final int[] allRows;

    Table(Tally tally, Marks chosen) {
        marks = List.copyOf(chosen.kinds());
        Environment[] kept = new Environment[tally.environments.size()];
        long[] counts = new long[kept.length];
        int[] filled = {0};
        tally.environments.forEachKeyValue((environment, packed) -> {
            if (marks.contains(environment.mark())) {
                kept[filled[0]] = environment;
                counts[filled[0]++] = packed;
            }
        });
        size = filled[0];
        environments = Arrays.copyOf(kept, size);
        n1 = new long[size];
        n2 = new long[size];
        markColumn = new int[size];
        allRows = new int[size];
        number("");
        for (int row = 0; row < size; row++) {
            n1[row] = Tally.n1(counts[row]);
            n2[row] = Tally.n2(counts[row]);
            markColumn[row] = marks.indexOf(environments[row].mark());
            allRows[row] = row;
        }
    }

    /** Each row's value of a feature: the index of a choice, or the number of a word. */
    int[] column(Feature feature) {
        int[] column = columns[feature.ordinal()];
        if (column == null) {
            column = new int[size];
            for (int row = 0; row < size; row++) {
                Environment environment = environments[row];
                column[row] = feature.isWord() ? number(environment.value(feature)) : environment.trait(feature);
            }
            columns[feature.ordinal()] = column;
        }
        return column;
    }

    /** Like {@link #column}, but a capitalised word has the number of its lower-case form, which matches both. */
    int[] foldedColumn(Feature feature) {
        if (!feature.isWord()) {
            return column(feature);
        }
        int[] folded = foldedColumns[feature.ordinal()];
        if (folded == null) {
            folded = column(feature).clone();
            int[] foldedNumbers = new int[words.size()];
            for (int row = 0; row < size; row++) {
                int word = folded[row];
                if (foldedNumbers[word] == 0) {
                    foldedNumbers[word] = number(WordKeys.uncapitalized(words.get(word)));
                }
                folded[row] = foldedNumbers[word];
            }
            foldedColumns[feature.ordinal()] = folded;
        }
        return folded;
    }

    String word(int number) {
        return words.get(number);
    }

    int[] rows(IntPredicate wanted) {
        int[] rows = new int[size];
        int count = 0;
        for (int row = 0; row < size; row++) {
            if (wanted.test(row)) {
                rows[count++] = row;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /** The rows that the rule matches, each once. */
    int[] matching(Rule rule) {
        boolean[] forMark = new boolean[marks.size()];
        for (int i = 0; i < forMark.length; i++) {
            forMark[i] = rule.isFor(marks.get(i));
        }
        if (rule.clauses().size() == 1) {
            return filter(matching(rule.clauses().get(0)), markColumn, forMark);
        }
        boolean[] matched = new boolean[size];
        for (Clause clause : rule.clauses()) {
            for (int row : matching(clause)) {
                matched[row] = forMark[markColumn[row]];
            }
        }
        return rows(row -> matched[row]);
    }

    /** Runs the layer on the rows' boundaries, and returns it with each rule's N1 and N2 in this corpus. */
    Layer apply(Layer layer, boolean[] boundaries) {
        List<Rule> counted = new ArrayList<>();
        for (Rule rule : layer.rules()) {
            long notEnding = 0;
            long ending = 0;
            for (int row : matching(rule)) {
                boundaries[row] = rule.action() == Action.INSERT;
                notEnding += n1[row];
                ending += n2[row];
            }
            counted.add(rule.counted(notEnding, ending));
        }
        return layer.with(counted);
    }

    /** The initial annotator's answer. */
    boolean[] allBoundaries() {
        boolean[] boundaries = new boolean[size];
        Arrays.fill(boundaries, true);
        return boundaries;
    }

    private int[] matching(Clause clause) {
        int[] rows = allRows;
        // Words narrow the rows most, so they go first.
        for (boolean narrow : new boolean[] {true, false}) {
            for (Condition condition : clause.conditions()) {
                if (narrow == (condition.feature().isWord() && !condition.negated())) {
                    int[] column = column(condition.feature());
                    rows = filter(rows, column, accepted(condition));
                }
            }
        }
        return rows;
    }

    private boolean[] accepted(Condition condition) {
        Feature feature = condition.feature();
        boolean[] accepted = new boolean[feature.isWord() ? words.size() : feature.choices().size()];
        Arrays.fill(accepted, condition.negated());
        for (String key : condition.keys()) {
            int value = feature.isWord() ? wordNumbers.getIfAbsent(key, -1) : feature.choices().indexOf(key);
            if (value >= 0) {
                accepted[value] = !condition.negated();
            }
        }
        return accepted;
    }

    private static int[] filter(int[] rows, int[] column, boolean[] accepted) {
        int count = 0;
        for (int row : rows) {
            count += accepted[column[row]] ? 1 : 0;
        }
        int[] kept = new int[count];
        for (int i = 0, filled = 0; filled < count; i++) {
            kept[filled] = rows[i];
            filled += accepted[column[rows[i]]] ? 1 : 0;
        }
        return kept;
    }

    private int number(String word) {
        int number = wordNumbers.getIfAbsentPut(word, words.size());
        if (number == words.size()) {
            words.add(word);
        }
        return number;
    }
}
