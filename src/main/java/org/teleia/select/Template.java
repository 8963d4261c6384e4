package org.teleia.select;

import static org.teleia.annotate.Feature.CLOSE;
import static org.teleia.annotate.Feature.INNER;
import static org.teleia.annotate.Feature.NEXT;
import static org.teleia.annotate.Feature.NEXT_AFTER;
import static org.teleia.annotate.Feature.NEXT_FIRST;
import static org.teleia.annotate.Feature.NEXT_LENGTH;
import static org.teleia.annotate.Feature.NEXT_SHAPE;
import static org.teleia.annotate.Feature.OPEN;
import static org.teleia.annotate.Feature.PREV;
import static org.teleia.annotate.Feature.PREV_SHAPE;
import static org.teleia.annotate.Feature.SPACE;
import static org.teleia.annotate.Feature.STARTS;
import static org.teleia.annotate.Feature.WORD;
import static org.teleia.annotate.Feature.WORD_BEFORE;
import static org.teleia.annotate.Feature.WORD_LENGTH;
import static org.teleia.annotate.Feature.WORD_SHAPE;
import static org.teleia.annotate.Feature.WORD_VOWEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.WordRules;
import org.teleia.text.WordKeys;

/**
 * A kind of rule that a method may learn. Of two equally good rules, that of the earlier template wins.
 *
 * @param features those that it tests, whose values an environment supplies; at most two are words
 * @param given what all its rules test besides
 */
record Template(List<Feature> features, Clause given) {
    /** What every insert rule tests, lest one learned from "said. then" also break "3.14" and "1. a brush". */
    static final List<Feature> INSERT_FRAME = List.of(WORD_SHAPE, CLOSE, SPACE, OPEN, NEXT_FIRST);

    /** The key of a row that gives no rule: it lacks one of the words, or what is given. */
    static final long NO_KEY = -1;

    private static final int WORD_BITS = 22;
    private static final int MARK_BITS = 7;

    boolean hasWord() {
        return features.stream().anyMatch(Feature::isWord);
    }

    /** The templates for a corpus's remove and insert sets. */
    static List<Template> general(Map<String, List<String>> lists) {
        return Stream.concat(Stream.of(
                of(), of(SPACE), of(NEXT_FIRST), of(CLOSE), of(OPEN), of(INNER), of(WORD_SHAPE), of(WORD),
                of(SPACE, NEXT_FIRST), of(CLOSE, NEXT_FIRST), of(OPEN, NEXT_FIRST), of(INNER, NEXT_FIRST),
                of(NEXT_FIRST, STARTS), of(CLOSE, SPACE), of(CLOSE, OPEN, NEXT_FIRST),
                of(WORD_SHAPE, WORD_LENGTH), of(WORD_SHAPE, WORD_VOWEL), of(WORD_SHAPE, NEXT_FIRST),
                of(WORD_SHAPE, WORD_LENGTH, NEXT_FIRST), of(WORD_SHAPE, WORD_VOWEL, NEXT_FIRST),
                of(WORD_SHAPE, CLOSE, OPEN, NEXT_FIRST), of(WORD_SHAPE, WORD_LENGTH, WORD_VOWEL),
                of(WORD_SHAPE, WORD_LENGTH, WORD_BEFORE), of(WORD_SHAPE, WORD_LENGTH, WORD_BEFORE, PREV_SHAPE),
                of(WORD_SHAPE, NEXT_SHAPE), of(WORD_SHAPE, WORD_LENGTH, NEXT_SHAPE),
                of(OPEN, NEXT_SHAPE, NEXT_AFTER), of(WORD_SHAPE, WORD_LENGTH, NEXT_LENGTH, NEXT_AFTER),
                of(WORD, NEXT_FIRST), of(WORD, NEXT_SHAPE), of(CLOSE, NEXT, NEXT_FIRST),
                of(WORD_SHAPE, NEXT, NEXT_FIRST), of(PREV, WORD_SHAPE), of(WORD, NEXT), of(PREV, WORD),
                of(WORD, WORD_BEFORE)), beforeStarter(lists, WORD_SHAPE, WORD_LENGTH)).toList();
    }

    /**
     * The templates for exceptions to word lists: they name a word, or a whole list of abbreviations. The narrowest
     * leads, so that where a corpus shows only "Elm Dr.", the list still holds for "asked Dr. Lee".
     */
    static List<Template> ofWords(Map<String, List<String>> lists) {
        Stream<Template> ofLists = lists.keySet().stream().filter(WordRules::mayEnd).sorted().flatMap(name ->
                Stream.of(of(), of(NEXT_SHAPE, NEXT_AFTER)).map(each -> each.given(listed(WORD, name, lists))));
        return Stream.of(Stream.of(of(WORD, WORD_BEFORE, PREV_SHAPE), of(WORD), of(WORD, NEXT_FIRST),
                of(WORD, NEXT_SHAPE), of(WORD, NEXT), of(PREV, WORD), of(WORD, WORD_BEFORE)),
                beforeStarter(lists, WORD), ofLists).flatMap(templates -> templates).toList();
    }

    /** The same templates, each once, and for inserts with their frame. */
    static List<Template> forAction(Action action, List<Template> templates) {
        Set<List<?>> seen = new HashSet<>();
        return templates.stream().map(template -> action == Action.REMOVE ? template : template.framed())
                .filter(template -> seen.add(List.of(Set.copyOf(template.features), template.given.toString())))
                .toList();
    }

    static Template of(Feature... features) {
        return new Template(List.of(features), Clause.ALWAYS);
    }

    Template given(Condition condition) {
        return new Template(features, Clause.of(condition));
    }

    private static Stream<Template> beforeStarter(Map<String, List<String>> lists, Feature... features) {
        return Stream.of(WordRules.STARTERS).filter(lists::containsKey)
                .map(name -> of(features).given(listed(NEXT, name, lists)));
    }

    private static Condition listed(Feature feature, String name, Map<String, List<String>> lists) {
        return new Condition(feature, false, List.of("@" + name),
                Condition.keysOf(lists.getOrDefault(name, List.of())));
    }

    private Template framed() {
        return new Template(Stream.concat(features.stream(), INSERT_FRAME.stream()
                .filter(feature -> feature != WORD_SHAPE || !features.contains(WORD))).distinct().toList(), given);
    }

    /** For each of the rows, a number that is the same for exactly those that give the same rule. */
    long[] keys(TallyColumns columns, int[] rows) {
        long[] keys = measure(columns, rows);
        if (!given.conditions().isEmpty()) {
            BitSet holds = columns.matching(given);
            for (int i = 0; i < rows.length; i++) {
                keys[i] = holds.get(rows[i]) ? keys[i] : NO_KEY;
            }
        }
        return keys;
    }

    /** Those of the rows that could give the same rule as one of the examples, as far as one word tells. */
    int[] sharingAWord(TallyColumns columns, int[] rows, IntStream examples) {
        if (!hasWord()) {
            return rows;
        }
        int[] column = columns.foldedColumn(features.stream().filter(Feature::isWord).findFirst().orElseThrow());
        int[] named = new int[columns.words.size()];
        examples.forEach(row -> named[column[row]] = 1);
        int[] kept = new int[rows.length + 1];
        int count = 0;
        for (int row : rows) {
            kept[count] = row;
            count += named[column[row]];
        }
        return Arrays.copyOf(kept, count);
    }

    private long[] measure(TallyColumns columns, int[] rows) {
        long[] keys = new long[rows.length];
        int cell = features.isEmpty() ? 0 : Environment.cellOf(features.get(0));
        long mask = features.stream().mapToLong(Environment::maskOf).sum();
        if (!hasWord() && features.stream().allMatch(feature -> Environment.cellOf(feature) == cell)
                && Long.numberOfLeadingZeros(mask) > MARK_BITS) {
            // Features that are packed together make the key as they stand.
            long[] packed = columns.cells(cell);
            for (int i = 0; i < rows.length; i++) {
                keys[i] = (packed[rows[i]] & mask) << MARK_BITS | columns.markColumn[rows[i]];
            }
            return keys;
        }
        for (int i = 0; i < rows.length; i++) {
            keys[i] = columns.markColumn[rows[i]];
        }
        for (Feature feature : features) {
            int[] column = columns.foldedColumn(feature);
            boolean word = feature.isWord();
            int bits = word ? WORD_BITS : Environment.bitsOf(feature);
            for (int i = 0; i < rows.length; i++) {
                int value = column[rows[i]];
                keys[i] = keys[i] == NO_KEY || (word && value == 0)
                        ? NO_KEY : keys[i] << bits | value;
            }
        }
        return keys;
    }

    /** Orders the rules of two rows, whatever the order of the columns. */
    int compare(TallyColumns columns, int row, int otherRow) {
        int order = Integer.compare(columns.markColumn[row], columns.markColumn[otherRow]);
        for (int i = 0; order == 0 && i < features.size(); i++) {
            order = value(columns, features.get(i), row).compareTo(value(columns, features.get(i), otherRow));
        }
        return order;
    }

    Rule rule(TallyColumns columns, int row, Action action, Origin origin) {
        List<Condition> conditions = new ArrayList<>(given.conditions());
        for (Feature feature : features) {
            String value = value(columns, feature, row);
            if (feature.isWord() && !occursAsIs(columns, feature, columns.words.find(value))) {
                value = WordKeys.capitalized(value);
            }
            conditions.add(Condition.of(feature, feature.isWord() ? WordKeys.display(value) : value));
        }
        return Rule.of(columns.marks.get(columns.markColumn[row]), action, List.of(new Clause(conditions)), origin);
    }

    private static boolean occursAsIs(TallyColumns columns, Feature feature, int word) {
        for (int value : columns.column(feature)) {
            if (value == word && word != 0) {
                return true;
            }
        }
        return false;
    }

    private static String value(TallyColumns columns, Feature feature, int row) {
        int value = columns.foldedColumn(feature)[row];
        return feature.isWord() ? WordKeys.uncapitalized(columns.words.key(value)) : feature.choices().get(value);
    }
}
