package org.teleia.select;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.text.Lexicon;
import org.teleia.text.WordKeys;

/**
 * One feature's value in each row, as a small number. Words that one rule would name alike have the same.
 *
 * @param feature null for the column of the marks
 * @param names what a rule calls each value; empty for the lack of a word, which no rule can name
 * @param list null, or else a fixed test, such as that of a list, which holds in the rows that have the value 1
 * @param grades null, or else the lists that the values stand for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ValueColumn(@Nullable Feature feature, int[] values, List<String> names, @Nullable Condition list,
        boolean ordered, int price, @Nullable GradedWords grades) implements RuleGrower.Column {
    private ValueColumn(@Nullable Feature feature, int[] values, List<String> names, @Nullable Condition list) {
        this(feature, values, names, list, false, 1, null);
    }

    static ValueColumn ofMarks(TallyColumns columns) {
        return new ValueColumn(null, columns.markColumn, columns.marks.stream().map(Mark::toString).toList(), null);
    }

    static ValueColumn of(TallyColumns columns, Feature feature) {
        if (!feature.isWord()) {
            return new ValueColumn(feature, columns.column(feature), feature.choices(), null);
        }
        String[] parts = columns.parts(feature);
        Lexicon named = new Lexicon();
        int[] numbers = new int[parts.length];
        Arrays.fill(numbers, -1);
        int[] values = Arrays.stream(columns.column(feature)).map(word -> {
            if (numbers[word] < 0) {
                numbers[word] = named.add(folded(parts[word]));
            }
            return numbers[word];
        }).toArray();
        return new ValueColumn(feature, values, IntStream.range(0, named.size()).mapToObj(named::key).toList(), null);
    }

    static ValueColumn of(TallyColumns columns, Condition list) {
        int[] values = new int[columns.size];
        columns.matching(Clause.of(list)).stream().forEach(row -> values[row] = 1);
        return new ValueColumn(list.feature(), values, List.of("", list.values().get(0)), list);
    }

    ValueColumn inRanges() {
        return new ValueColumn(feature, values, names, list, true, price, grades);
    }

    ValueColumn at(int otherPrice) {
        return new ValueColumn(feature, values, names, list, ordered, otherPrice, grades);
    }

    /** The conditions of a rule that was grown on these columns. */
    static Clause clause(List<ValueColumn> columns, RuleGrower.GrownRule rule) {
        return new Clause(rule.tests().stream().filter(test -> columns.get(test.feature()).feature != null)
                .map(test -> columns.get(test.feature()).condition(test.listed(), test.negated())).toList());
    }

    /** A higher grade, or a longer way to the next space, never speaks against an end. */
    @Override
    public boolean isOpenEnded() {
        return feature != null && feature.isForSpaces();
    }

    @Override
    public boolean isOfWords() {
        return list != null || (feature != null && feature.isWord() && grades == null);
    }

    /** A word in lower case matches its capitalised form too; but no rule should have to say "nATO". */
    private static String folded(String key) {
        return key.chars().skip(1).anyMatch(Character::isUpperCase) ? key : WordKeys.uncapitalized(key);
    }

    /** The condition that lets just these values through, given as those that it names. */
    private Condition condition(BitSet listed, boolean negated) {
        if (grades != null) {
            return grades.condition(listed);
        }
        Feature tested = Objects.requireNonNull(feature);
        Stream<String> chosen = listed.stream().mapToObj(names::get);
        Condition any = list != null ? list : Condition.of(tested,
                (tested.isWord() ? chosen.map(WordKeys::display).sorted() : chosen).toArray(String[]::new));
        return new Condition(tested, negated, any.values(), any.keys());
    }
}
