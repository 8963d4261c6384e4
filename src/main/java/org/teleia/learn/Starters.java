package org.teleia.learn;

import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectLongHashMap;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Traits.Answer;
import org.teleia.annotate.Traits.First;
import org.teleia.learn.WordCounts.Use;
import org.teleia.text.Shape;
import org.teleia.text.WordKeys;

/** Finds the words that usually start sentences and are not names. */
final class Starters {
    private static final int MOST = 200;

    private Starters() {}

    /** The commonest, in alphabetical order. */
    static List<String> of(Tally marked, Tally raw) {
        ObjectLongHashMap<String> starts = new ObjectLongHashMap<>();
        marked.environments.forEach((environment, n1, n2) -> add(starts, environment, n2));
        raw.environments.forEach((environment, n1, n2) ->
                add(starts, environment, Counter.looksFinal(environment) ? n1 + n2 : 0));
        return starts.keySet().stream()
                .filter(word -> starts.get(word) >= 2 && isNoName(word, starts.get(word), marked, raw))
                .sorted(Comparator.comparingLong((String word) -> -starts.get(word)).thenComparing(word -> word))
                .limit(MOST).map(WordKeys::display).sorted().toList();
    }

    private static void add(ObjectLongHashMap<String> starts, Environment environment, long count) {
        boolean capitalized = environment.has(Feature.NEXT_SHAPE, Shape.CAPITALIZED);
        boolean caseless = environment.has(Feature.NEXT_FIRST, First.CASELESS)
                && environment.has(Feature.SPACE, Answer.YES) && environment.trait(Feature.NEXT_LENGTH) > 1;
        if (count > 0 && (capitalized || caseless)) {
            starts.addToValue(environment.next(), count);
        }
    }

    private static boolean isNoName(String word, long starts, Tally marked, Tally raw) {
        long lower = marked.words.count(word, Use.BARE_LOWER) + raw.words.count(word, Use.BARE_LOWER);
        long name = marked.words.count(word, Use.NAME) + raw.words.count(word, Use.NAME);
        if (WordKeys.uncapitalized(word).equals(word)) {
            return starts >= 3 && starts * 3 >= lower;
        }
        return name * 4 <= starts && lower > name * 4;
    }
}
