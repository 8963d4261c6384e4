package org.teleia.select;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.count.Tally;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.WordList.Section;

/**
 * The tallies of many languages as one. A word means nothing outside its language, so each is replaced by the lists
 * that it is on there: all titles become one word, and all words on no list become another. Exclamation
 * marks count as question marks, since the two behave alike and neither is common.
 *
 * <p>The counts are weighted, in {@link #UNIT}ths of a candidate. Only those candidates are kept that no written rule
 * decides, since those rules run after the shared ones.
 */
public final class PooledTally {
    static final int UNIT = 100;
    /** The source of the rows that are checks, and no evidence. */
    static final int CHECKS = 1;
    static final MarkSet MARKS = MarkSet.of(".?!…。．");
    /** The lists that shared rules may test. Every language has them, through the international words. */
    static final List<Section> LISTS = List.of(Section.TITLES, Section.BEFORE_NUMBER, Section.MAY_END,
            Section.USUALLY_END, Section.STARTERS);

    /** No source counts for more candidates than this, or the largest would speak for all languages. */
    private static final double LARGEST_SOURCE = 2500;
    private static final int ROOM = 2_000_000;
    /** What a listed word counts for as an unknown one. */
    private static final double UNKNOWN = 0.25;

    /** As the languages are, with their word lists. */
    final Tally withLists = new Tally(Set.of(), false, ROOM);
    /** As if they had none. */
    final Tally withoutLists = new Tally(Set.of(), false, ROOM);

    /**
     * Adds a language's tally, which {@link RuleLearner#newTally} of its learner began. A source with the weight 0 is
     * a check: it counts only where the rules would otherwise get it wrong.
     */
    public PooledTally add(Tally tally, Priors priors) throws IOException {
        PartialRuleSet partial = new PartialRuleSet(tally, MARKS);
        TallyColumns columns = partial.columns;
        double[] weights = weights(columns);
        BitSet inLine = columns.matching(Clause.parse("break=none"));
        Written own = new Written(partial, priors, true);
        Written none = new Written(partial.blank(), priors.withoutWordList(), true);
        Written unseen = new Written(partial.blank(), priors.withoutWordList(), false);
        // Only the guesses may test the script, so only they can learn that one uses the period otherwise.
        boolean ownPeriod = tally.hasPeriodInsideSentences();
        double[] shares = columns.sharesOfWord();
        for (int row = inLine.nextSetBit(0); row >= 0; row = inLine.nextSetBit(row + 1)) {
            Environment place = columns.environment(row);
            int lists = own.listsOf(place.word());
            boolean typical = !(ownPeriod && place.mark().equals(Mark.PERIOD));
            if (typical && !own.decided.get(row)) {
                add(withLists, columns, row, own.pooled(place, lists), weights[row]);
            }
            // The lists were written with these corpora in view, but real text is full of unknown abbreviations.
            // Those are like the rare ones here, so each listed word also counts as unknown, once.
            if (typical && columns.weight(row) > 0 && (lists & ~Written.STARTER) != 0 && !none.decided.get(row)) {
                add(withLists, columns, row, own.pooled(place, lists & Written.STARTER),
                        UNKNOWN * weights[row] * shares[row]);
            }
            for (Written other : List.of(none, unseen)) {
                if (!other.decided.get(row)) {
                    add(withoutLists, columns, row, other.pooled(place, other.listsOf(place.word())), weights[row] / 2);
                }
            }
        }
        return this;
    }

    public PooledTally merge(PooledTally other) {
        withLists.merge(other.withLists);
        withoutLists.merge(other.withoutLists);
        return this;
    }

    /** The test that a word is on one of these lists, as it holds for the pooled words. */
    static Condition isOn(Feature feature, List<Section> lists) {
        int wanted = lists.stream().mapToInt(list -> 1 << LISTS.indexOf(list)).sum();
        return new Condition(feature, false, lists.stream().map(list -> "@" + list).toList(),
                IntStream.range(0, 1 << LISTS.size()).filter(on -> (on & wanted) != 0).mapToObj(PooledTally::word)
                        .collect(Collectors.toSet()));
    }

    /** The word that stands for all that are on just these lists, given as bits. */
    private static String word(int lists) {
        return lists == 0 ? "" : "on" + lists;
    }

    private static double[] weights(TallyColumns columns) {
        double[] sizes = new double[columns.sourceCount()];
        IntStream.range(0, columns.size).forEach(row -> sizes[columns.source(row)] += columns.n1[row]
                + columns.n2[row]);
        return IntStream.range(0, columns.size)
                .mapToDouble(row -> columns.weight(row) * Math.min(1, LARGEST_SOURCE / sizes[columns.source(row)]))
                .toArray();
    }

    private static void add(Tally pool, TallyColumns columns, int row, Environment place, double weight) {
        boolean isCheck = columns.weight(row) == 0;
        long each = isCheck ? 1 : Math.round(weight * UNIT);
        pool.add(place, isCheck ? CHECKS : 0, each * columns.n1[row], each * columns.n2[row]);
    }

    /** The lists and the written rules that a language's file would have, and the rows that those rules decide. */
    private static final class Written {
        static final int STARTER = 1 << LISTS.indexOf(Section.STARTERS);

        final BitSet decided;
        private final Map<String, Integer> listsByWord = new HashMap<>();

        Written(PartialRuleSet partial, Priors priors, boolean findStarters) throws IOException {
            partial.addPriors(priors.starters(partial, findStarters));
            partial.addPriors(priors.lists(partial));
            decided = partial.columns.matching(Stream.of(priors.safeguards(partial), priors.wordLayers(partial),
                    priors.layout().layers()).flatMap(List::stream).toList(), rule -> true);
            Map<String, List<String>> lists = partial.rules().lists();
            for (Section list : LISTS) {
                Condition.keysOf(lists.getOrDefault(list.toString(), List.of()))
                        .forEach(key -> listsByWord.merge(key, 1 << LISTS.indexOf(list), Integer::sum));
            }
        }

        int listsOf(String key) {
            return listsByWord.getOrDefault(key, 0);
        }

        Environment pooled(Environment place, int listsOfWord) {
            long[] cells = new long[Environment.CELLS];
            for (Feature feature : SharedSelection.FEATURES) {
                int cell = Environment.cellOf(feature);
                cells[cell] |= place.cells()[cell] & Environment.maskOf(feature);
            }
            return new Environment(place.mark().equals(Mark.EXCLAMATION) ? Mark.QUESTION : place.mark(), cells,
                    word(listsOf(place.prev()) & ~STARTER),
                    word(listsOfWord & ~STARTER), word(listsOf(place.next()) & STARTER), "");
        }
    }
}
