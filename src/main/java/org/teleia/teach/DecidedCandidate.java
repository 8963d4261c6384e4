package org.teleia.teach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.FeatureValues;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Answer;
import org.teleia.split.Splitter;
import org.teleia.text.Text;

/**
 * A place at which a sentence may end, as the rules see it.
 *
 * @param boundary what the rules say that the lesson started from
 */
record DecidedCandidate(Environment environment, boolean boundary) {
    /** Visits each place that has text after it, by its first candidate and its end, while the visitor agrees. */
    static void forEach(String text, MarkSet marks, Splitter rules, BiPredicate<DecidedCandidate, Integer> visitor) {
        BitSet boundaries = new BitSet();
        Arrays.stream(rules.boundaries(text)).forEach(boundaries::set);
        Text chars = Text.of(text);
        int last = chars.trimEnd(0, chars.limit);
        BitSet seen = new BitSet();
        boolean[] wanted = {true};
        new InitialAnnotator(marks).forEach(chars, candidate -> {
            int end = candidate.end();
            if (wanted[0] && end < last && !seen.get(end)) {
                seen.set(end);
                wanted[0] = visitor.test(new DecidedCandidate(Environment.of(candidate), boundaries.get(end)), end);
            }
        });
    }

    /** The candidates that end at an answer's place. There is none if it is at no mark of these. */
    static List<Environment> candidatesOf(Answer answer, MarkSet marks) {
        List<Environment> candidates = new ArrayList<>();
        new InitialAnnotator(marks).forEach(Text.of(answer.context()), candidate -> {
            if (candidate.end() == answer.before().length()) {
                candidates.add(Environment.of(candidate));
            }
        });
        return candidates;
    }

    static boolean endsSentence(Splitter rules, Answer answer) {
        return Arrays.binarySearch(rules.boundaries(answer.context()), answer.before().length()) >= 0;
    }

    /** Whether the layout ends a sentence here, whatever the rules for the mark may say. */
    boolean isEndedByLayout() {
        return boundary && (environment.has(Feature.BREAK, FeatureValues.Break.BLANK)
                || (!environment.mark().isGap() && environment.has(Feature.BREAK, FeatureValues.Break.LINE)
                && environment.index(Feature.LINE_FILL) <= FeatureValues.Fill.LOOSE.ordinal()));
    }
}
