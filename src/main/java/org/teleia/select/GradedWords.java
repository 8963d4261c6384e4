package org.teleia.select;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.teleia.annotate.Feature;
import org.teleia.rules.Condition;
import org.teleia.rules.Rule;
import org.teleia.text.WordKeys;

/**
 * The words of one feature, put into lists by how often a sentence ends at a space beside them. No single word says
 * much there, so rules weigh the lists on both sides against each other. An unlisted word has the middle grade.
 */
final class GradedWords {
    private static final List<String> GRADES = List.of("almost-never", "rarely", "less-often", "", "more-often",
            "often", "very-often");
    private static final int UNLISTED = GRADES.indexOf("");
    /** Between the grades, as the logarithm of a word's odds over the usual ones. */
    private static final double[] LIMITS = {-1.6, -0.9, -0.35, 0.35, 0.8, 1.3};
    /** Each word counts as if it had also stood at so many usual spaces, so that a rare one stays near the middle. */
    private static final int PRIOR_SPACES = 3;
    private static final int FEWEST_USES = 3;

    private final Feature feature;
    private final String place;
    private final double usual;
    private final int[] values;
    private final Map<String, List<String>> lists = new LinkedHashMap<>();

    /** Grades the words of a feature by the given rows. The place says where the sentence ends, in each list's name. */
    private GradedWords(TallyColumns columns, BitSet rows, Feature feature, String place) {
        this.feature = feature;
        this.place = place;
        ValueColumn words = ValueColumn.of(columns, feature);
        long[] ends = new long[words.names().size()];
        long[] uses = new long[ends.length];
        rows.stream().forEach(row -> {
            ends[words.values()[row]] += columns.n2[row];
            uses[words.values()[row]] += columns.n1[row] + columns.n2[row];
        });
        usual = (Arrays.stream(ends).skip(1).sum() + 1.0) / (Arrays.stream(uses).skip(1).sum() + 2);
        for (int grade = 0; grade < GRADES.size(); grade++) {
            int wanted = grade;
            lists.put(name(grade), IntStream.range(1, ends.length)
                    .filter(word -> wanted != UNLISTED && grade(ends[word], uses[word]) == wanted)
                    .mapToObj(word -> WordKeys.display(words.names().get(word))).sorted().toList());
        }
        // A row is graded without its own counts, as new text will be. Rules would otherwise trust rare words.
        values = new int[columns.size];
        rows.stream().forEach(row -> {
            int word = words.values()[row];
            int grade = word == 0 ? UNLISTED
                    : grade(ends[word] - columns.n2[row], uses[word] - columns.n1[row] - columns.n2[row]);
            // No rule could name a grade that no word has.
            values[row] = words(name(grade)).isEmpty() ? UNLISTED : grade;
        });
    }

    /** The Thai words around these spaces; none unless most of them follow one. */
    static List<GradedWords> ofThai(TallyColumns columns, BitSet spaces) {
        int[] last = ValueColumn.of(columns, Feature.WORD_LAST_WORD).values();
        return spaces.stream().filter(row -> last[row] != 0).count() * 2 <= spaces.cardinality() ? List.of()
                : List.of(new GradedWords(columns, spaces, Feature.WORD_FIRST_WORD, "after-opening"),
                        new GradedWords(columns, spaces, Feature.WORD_LAST_WORD, "after"),
                        new GradedWords(columns, spaces, Feature.NEXT_FIRST_WORD, "before"));
    }

    /** Those of their lists that the rules name. */
    static Map<String, List<String>> listsIn(List<Rule> rules, List<GradedWords> graded) {
        Set<String> named = rules.stream().flatMap(rule -> rule.clauses().stream())
                .flatMap(clause -> clause.conditions().stream()).flatMap(condition -> condition.values().stream())
                .collect(Collectors.toSet());
        Map<String, List<String>> lists = new LinkedHashMap<>();
        graded.forEach(each -> lists.putAll(each.lists));
        lists.keySet().removeIf(name -> !named.contains("@" + name));
        return lists;
    }

    private int grade(long ends, long uses) {
        double share = (ends + PRIOR_SPACES * usual) / (uses + PRIOR_SPACES);
        double logOdds = StrictMath.log(share / (1 - share) * (1 - usual) / usual);
        return uses < FEWEST_USES ? UNLISTED : (int) Arrays.stream(LIMITS).filter(limit -> logOdds > limit).count();
    }

    private String name(int grade) {
        return "ends-" + GRADES.get(grade) + "-" + place;
    }

    private List<String> words(String list) {
        return lists.getOrDefault(list, List.of());
    }

    ValueColumn column() {
        return new ValueColumn(feature, values, GRADES, null, true, 1, this);
    }

    /** The test for a range of grades. If that holds the unlisted words, it names the lists outside. */
    Condition condition(BitSet grades) {
        boolean negated = grades.get(UNLISTED);
        List<String> names = IntStream.range(0, GRADES.size()).filter(grade -> grades.get(grade) != negated)
                .mapToObj(this::name).filter(name -> !words(name).isEmpty()).toList();
        return new Condition(feature, negated, names.stream().map(name -> "@" + name).toList(),
                Condition.keysOf(names.stream().map(this::words).flatMap(List::stream).toList()));
    }
}
