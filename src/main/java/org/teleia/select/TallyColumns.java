package org.teleia.select;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.count.EnvironmentCounts;
import org.teleia.count.Tally;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.text.Lexicon;
import org.teleia.text.WordKeys;

/** The rows of a tally that have one of the language's marks, in columns. Their order has no meaning. */
final class TallyColumns {
    final int size;
    final long[] n1;
    final long[] n2;
    final List<Mark> marks;
    /** For each row, the index of its mark in {@link #marks}. */
    final int[] markColumn;
    final Lexicon words;

    private final EnvironmentCounts tallied;
    /** For each row, the number of its source, from 0. */
    private final int[] sources;
    /** For each source, its weight. */
    private final DoubleArrayList weights = new DoubleArrayList();
    /** For each row, its number in the tally. */
    private final int[] origins;
    private final long[][] cells = new long[Environment.CELLS][];
    private final int[][] columns = new int[Feature.ALL.size()][];
    private final int[][] foldedColumns = new int[Feature.ALL.size()][];
    private final BitSet[] rowsByMark;
    /** For each feature with fixed choices, the rows that have each. */
    private final BitSet[][] rowsByValue = new BitSet[Feature.ALL.size()][];
    /** For each word, the number of its lower-case form, or else its own; 0 until it is needed. */
    private final int[] folded;
    private final Map<Feature, String[]> parts = new EnumMap<>(Feature.class);
    private final IdentityHashMap<Clause, BitSet> matches = new IdentityHashMap<>();
    private double[] sharesOfWord = {};

    TallyColumns(Tally tally, MarkSet chosen) {
        marks = List.copyOf(chosen.kinds());
        tallied = tally.rows();
        words = tallied.words();
        folded = new int[words.size()];
        IntArrayList codePoints = IntArrayList.newListWith(marks.stream().mapToInt(Mark::codePoint).toArray());
        origins = IntStream.range(0, tallied.size()).filter(row -> codePoints.contains(tallied.mark(row))).toArray();
        size = origins.length;
        n1 = new long[size];
        n2 = new long[size];
        markColumn = new int[size];
        sources = new int[size];
        IntIntHashMap numbers = new IntIntHashMap();
        for (int row = 0; row < size; row++) {
            sources[row] = numbers.getIfAbsentPut(talliedSource(row), numbers.size());
            if (sources[row] == weights.size()) {
                weights.add(tally.weightOf(talliedSource(row)));
            }
            n1[row] = tallied.n1(origins[row]);
            n2[row] = tallied.n2(origins[row]);
            markColumn[row] = codePoints.indexOf(tallied.mark(origins[row]));
        }
        rowsByMark = rowsByValue(markColumn, marks.size());
    }

    int source(int row) {
        return sources[row];
    }

    /** The source by which the tally knows the row. */
    int talliedSource(int row) {
        return tallied.source(origins[row]);
    }

    int sourceCount() {
        return weights.size();
    }

    /** What each of the row's candidates counts for as evidence. */
    double weight(int row) {
        return weights.get(sources[row]);
    }

    /** For each row, one over the number of candidates that have its word. With that, each word counts once. */
    double[] sharesOfWord() {
        if (sharesOfWord.length < size) {
            int[] column = foldedColumn(Feature.WORD);
            long[] uses = new long[words.size()];
            IntStream.range(0, size).forEach(row -> uses[column[row]] += n1[row] + n2[row]);
            sharesOfWord = Arrays.stream(column).mapToDouble(word -> 1.0 / uses[word]).toArray();
        }
        return sharesOfWord;
    }

    Environment environment(int row) {
        return tallied.environment(origins[row]);
    }

    /** Each row's {@link EnvironmentCounts#cell} of this index. */
    long[] cells(int index) {
        if (cells[index] == null) {
            cells[index] = new long[size];
            Arrays.setAll(cells[index], row -> tallied.cell(origins[row], index));
        }
        return cells[index];
    }

    /** Each row's value of a feature: the index of a choice, or the number of a word. */
    int[] column(Feature feature) {
        int[] column = columns[feature.ordinal()];
        if (column == null) {
            column = new int[size];
            boolean word = feature.isWord();
            long[] packed = cells(Environment.cellOf(feature));
            for (int row = 0; row < size; row++) {
                column[row] = word ? tallied.word(origins[row], feature) : Environment.index(packed[row], feature);
            }
            columns[feature.ordinal()] = column;
        }
        return column;
    }

    /** Like {@link #column}, but a capitalised word has the number of its lower-case form, which matches both. */
    int[] foldedColumn(Feature feature) {
        if (feature.isWord() && foldedColumns[feature.ordinal()] == null) {
            foldedColumns[feature.ordinal()] = Arrays.stream(column(feature)).map(this::fold).toArray();
        }
        return feature.isWord() ? foldedColumns[feature.ordinal()] : column(feature);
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

    /** How many of a row's candidates the action would judge rightly. */
    long mended(Action action, int row) {
        return action == Action.REMOVE ? n1[row] : n2[row];
    }

    long broken(Action action, int row) {
        return action == Action.REMOVE ? n2[row] : n1[row];
    }

    /** The rule with its N1 and N2 in this corpus. */
    Rule counted(Rule rule) {
        LearningResult.Counts counts = counts(matching(rule));
        return rule.counted(counts.n1(), counts.n2());
    }

    LearningResult.Counts counts(BitSet rows) {
        long notEnding = 0;
        long ending = 0;
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            notEnding += n1[row];
            ending += n2[row];
        }
        return new LearningResult.Counts(notEnding, ending);
    }

    SortedMap<Mark, LearningResult.Counts> countsByMark() {
        SortedMap<Mark, LearningResult.Counts> counts = new TreeMap<>();
        marks.stream().filter(mark -> !mark.isGap() || !rowsByMark[marks.indexOf(mark)].isEmpty())
                .forEach(mark -> counts.put(mark, counts(rowsByMark[marks.indexOf(mark)])));
        return counts;
    }

    /** The rows that one of the wanted rules matches. */
    BitSet matching(List<Layer> layers, Predicate<Rule> wanted) {
        BitSet rows = new BitSet();
        layers.stream().flatMap(layer -> layer.rules().stream()).filter(wanted).map(this::matching).forEach(rows::or);
        return rows;
    }

    BitSet matching(Rule rule) {
        BitSet rows = new BitSet();
        rule.clauses().forEach(clause -> rows.or(matching(clause)));
        for (int mark = 0; mark < marks.size(); mark++) {
            if (!rule.isFor(marks.get(mark))) {
                rows.andNot(rowsByMark[mark]);
            }
        }
        return rows;
    }

    /** Not to be changed. */
    BitSet matching(Clause clause) {
        return matches.computeIfAbsent(clause, key -> {
            BitSet rows = new BitSet();
            rows.set(0, size);
            // Words go last, since they are tested row by row.
            clause.conditions().stream().filter(test -> !test.feature().isWord()).forEach(test -> keep(rows, test));
            clause.conditions().stream().filter(test -> test.feature().isWord()).forEach(test -> keepWords(rows, test));
            return rows;
        });
    }

    private void keep(BitSet rows, Condition condition) {
        Feature feature = condition.feature();
        if (rowsByValue[feature.ordinal()] == null) {
            rowsByValue[feature.ordinal()] = rowsByValue(column(feature), feature.choices().size());
        }
        for (int value = 0; value < feature.choices().size(); value++) {
            if (!condition.accepts(feature.choices().get(value))) {
                rows.andNot(rowsByValue[feature.ordinal()][value]);
            }
        }
    }

    private void keepWords(BitSet rows, Condition condition) {
        Feature feature = condition.feature();
        boolean[] named = new boolean[words.size()];
        if (feature.whole() == feature) {
            condition.keys().forEach(key -> named[words.find(key)] = true);
        } else {
            String[] parts = parts(feature);
            for (int word = 0; word < named.length; word++) {
                named[word] = condition.keys().contains(parts[word]);
            }
        }
        named[0] = false;
        int[] column = column(condition.feature());
        long[] kept = rows.toLongArray();
        for (int i = 0; i < kept.length; i++) {
            for (long rest = kept[i]; rest != 0; rest &= rest - 1) {
                int word = column[i * Long.SIZE + Long.numberOfTrailingZeros(rest)];
                if (named[word] == condition.negated()) {
                    kept[i] ^= Long.lowestOneBit(rest);
                }
            }
        }
        rows.and(BitSet.valueOf(kept));
    }

    /** For each word, the letters of it that the feature takes. */
    String[] parts(Feature feature) {
        return parts.computeIfAbsent(feature, key -> IntStream.range(0, words.size())
                .mapToObj(word -> feature.partOf(words.key(word))).toArray(String[]::new));
    }

    private int fold(int word) {
        if (folded[word] == 0) {
            String lower = WordKeys.uncapitalized(words.key(word));
            int number = lower.equals(words.key(word)) ? word : words.find(lower);
            folded[word] = number == 0 ? word : number;
        }
        return folded[word];
    }

    private static BitSet[] rowsByValue(int[] column, int values) {
        long[][] bits = new long[values][column.length / Long.SIZE + 1];
        for (int row = 0; row < column.length; row++) {
            bits[column[row]][row / Long.SIZE] |= 1L << row;
        }
        return Arrays.stream(bits).map(BitSet::valueOf).toArray(BitSet[]::new);
    }
}
