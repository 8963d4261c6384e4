package org.teleia.select;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectLongHashMap;
import org.teleia.annotate.Feature;
import org.teleia.annotate.FeatureValues.Answer;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.count.EnvironmentCounts;
import org.teleia.count.OnePassCounter;
import org.teleia.count.Tally;
import org.teleia.count.WordCounts.Use;
import org.teleia.text.Shape;
import org.teleia.text.WordKeys;

/** Finds the words that usually start sentences and are not names. */
final class StarterDiscovery {
    private static final int MOST = 200;

    private StarterDiscovery() {}

    /** The commonest, in alphabetical order. */
    static List<String> of(Tally marked, Tally raw) {
        ObjectLongHashMap<String> starts = new ObjectLongHashMap<>();
        add(starts, marked.rows(), marked.rows()::n2);
        EnvironmentCounts rows = raw.rows();
        add(starts, rows, row ->
                OnePassCounter.looksFinal(rows.mark(row), feature -> rows.index(row, feature))
                        ? rows.n1(row) + rows.n2(row) : 0);
        return starts.keySet().stream()
                .filter(word -> starts.get(word) >= 2 && isNoName(word, starts.get(word), marked, raw))
                .sorted(Comparator.comparingLong((String word) -> -starts.get(word)).thenComparing(word -> word))
                .limit(MOST).map(WordKeys::display).sorted().toList();
    }

    private static void add(ObjectLongHashMap<String> starts, EnvironmentCounts rows, IntToLongFunction ends) {
        long[] counts = new long[rows.words().size()];
        for (int row = 0; row < rows.size(); row++) {
            boolean caseless = rows.index(row, Feature.NEXT_FIRST) == First.CASELESS.ordinal()
                    && rows.index(row, Feature.SPACE) == Answer.YES.ordinal()
                    && rows.index(row, Feature.NEXT_LENGTH) > 1;
            if (caseless || rows.index(row, Feature.NEXT_SHAPE) == Shape.CAPITALIZED.ordinal()) {
                counts[rows.word(row, Feature.NEXT)] += ends.applyAsLong(row);
            }
        }
        IntStream.range(1, counts.length).filter(word -> counts[word] > 0)
                .forEach(word -> starts.addToValue(rows.words().key(word), counts[word]));
    }

    private static boolean isNoName(String word, long starts, Tally marked, Tally raw) {
        long lower = marked.count(word, Use.BARE_LOWER) + raw.count(word, Use.BARE_LOWER);
        long name = marked.count(word, Use.NAME) + raw.count(word, Use.NAME);
        if (WordKeys.uncapitalized(word).equals(word)) {
            return starts >= 3 && starts * 3 >= lower;
        }
        return name * 4 <= starts && lower > name * 4;
    }
}
