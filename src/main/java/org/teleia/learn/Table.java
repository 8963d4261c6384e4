package org.teleia.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.text.WordKeys;

/** A tally laid out in columns of numbers, a row for each environment. The order of the rows has no meaning. */
final class Table {
    final int size;
    final Environment[] environments;
    final long[] n1;
    final long[] n2;
    final long[] traits;
    final List<Mark> marks;
    /** For each row, the index of its mark in {@link #marks}. */
    final int[] markColumn;

    private final int[][] columns = new int[Feature.ALL.size()][];
    private final int[][] foldedColumns = new int[Feature.ALL.size()][];
    /** Word 0 is the empty one. */
    private final Map<String, Integer> wordNumbers = new HashMap<>(1 << 15);
    private final List<String> words = new ArrayList<>();
    private final int[] allRows;
    private final int[] scratch;

    Table(Tally tally, MarkSet chosen) {
        marks = List.copyOf(chosen.kinds());
        List<Environment> kept = new ArrayList<>();
        LongArrayList notEnding = new LongArrayList();
        LongArrayList ending = new LongArrayList();
        tally.environments.forEach((environment, count1, count2) -> {
            if (marks.contains(environment.mark())) {
                kept.add(environment);
                notEnding.add(count1);
                ending.add(count2);
            }
        });
        size = kept.size();
        environments = kept.toArray(new Environment[0]);
        n1 = notEnding.toArray();
        n2 = ending.toArray();
        markColumn = new int[size];
        traits = new long[size];
        allRows = new int[size];
        scratch = new int[size];
        number("");
        for (int row = 0; row < size; row++) {
            markColumn[row] = marks.indexOf(environments[row].mark());
            traits[row] = environments[row].traits();
            allRows[row] = row;
        }
    }

    /** Each row's value of a feature: the index of a choice, or the number of a word. */
    int[] column(Feature feature) {
        int[] column = columns[feature.ordinal()];
        if (column == null) {
            column = new int[size];
            boolean word = feature.isWord();
            for (int row = 0; row < size; row++) {
                column[row] = word ? number(environments[row].value(feature)) : Environment.trait(traits[row], feature);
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
        // The word at the mark narrows the rows most. Other words go last, as they need no column for a few rows.
        for (int turn = 0; turn < 3; turn++) {
            for (Condition condition : clause.conditions()) {
                if (turn == (condition.feature() == Feature.WORD ? 0 : condition.feature().isWord() ? 2 : 1)) {
                    rows = filter(rows, condition);
                }
            }
        }
        return rows;
    }

    private int[] filter(int[] rows, Condition condition) {
        if (columns[condition.feature().ordinal()] == null && rows.length < size / 8) {
            return Arrays.stream(rows).filter(row -> condition.matches(environments[row])).toArray();
        }
        int[] column = column(condition.feature());
        return filter(rows, column, accepted(condition));
    }

    private boolean[] accepted(Condition condition) {
        Feature feature = condition.feature();
        boolean[] accepted = new boolean[feature.isWord() ? words.size() : feature.choices().size()];
        Arrays.fill(accepted, condition.negated());
        for (String key : condition.keys()) {
            int value = feature.isWord() ? wordNumbers.getOrDefault(key, -1) : feature.choices().indexOf(key);
            if (value >= 0) {
                accepted[value] = !condition.negated();
            }
        }
        return accepted;
    }

    private int[] filter(int[] rows, int[] column, boolean[] accepted) {
        int count = 0;
        for (int row : rows) {
            scratch[count] = row;
            count += accepted[column[row]] ? 1 : 0;
        }
        return Arrays.copyOf(scratch, count);
    }

    private int number(String word) {
        Integer number = wordNumbers.get(word);
        if (number == null) {
            number = words.size();
            wordNumbers.put(word, number);
            words.add(word);
        }
        return number;
    }
}
