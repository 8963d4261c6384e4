package org.teleia.teach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.FeatureValues;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Answer;
import org.teleia.split.Splitter;
import org.teleia.text.Text;

/**
 * A place at which a sentence may end, as the rules see it.
 *
 * @param environment that of its first candidate; or that of the line break, where the layout decides
 * @param boundary what the rules say that the lesson started from
 * @param byLayout whether the layout ends a sentence here, whatever the rules for a mark may say
 */
record DecidedCandidate(Environment environment, boolean boundary, boolean byLayout) {
    /** Visits each place that has text after it, with its end, while the visitor agrees. */
    static void forEach(String text, MarkSet marks, Splitter rules, BiPredicate<DecidedCandidate, Integer> visitor) {
        Text chars = Text.of(text);
        visit(chars, rules.boundaries(text), marks, chars.trimEnd(0, chars.limit) - 1, visitor);
    }

    /** The place of an answer. There is none if it is at no mark of these. */
    static Optional<DecidedCandidate> of(Answer answer, MarkSet marks, Splitter rules) {
        List<DecidedCandidate> found = new ArrayList<>();
        int position = answer.before().length();
        visit(Text.of(answer.context()), rules.boundaries(answer.context()), marks, position,
                (candidate, end) -> end < position || found.add(candidate));
        return found.stream().findFirst();
    }

    private static void visit(Text text, int[] boundaries, MarkSet marks, int last,
            BiPredicate<DecidedCandidate, Integer> visitor) {
        BitSet seen = new BitSet();
        BitSet leftToLine = new BitSet();
        boolean[] wanted = {true};
        new InitialAnnotator(marks).forEach(text, candidate -> {
            int end = candidate.end();
            if (!wanted[0] || end > last || seen.get(end)) {
                return;
            }
            Environment place = Environment.of(candidate);
            boolean boundary = Arrays.binarySearch(boundaries, end) >= 0;
            boolean byLayout = boundary && (leftToLine.get(end) || hasFinalLayout(place));
            if (byLayout && marks.has(Mark.LINE) && !place.mark().equals(Mark.LINE)) {
                leftToLine.set(end);
            } else {
                seen.set(end);
                wanted[0] = visitor.test(new DecidedCandidate(place, boundary, byLayout), end);
            }
        });
    }

    /** Whether a blank line follows, or a mark ends a line that is not full. */
    private static boolean hasFinalLayout(Environment place) {
        return place.has(Feature.BREAK, FeatureValues.Break.BLANK)
                || (!place.mark().isGap() && place.has(Feature.BREAK, FeatureValues.Break.LINE)
                && place.index(Feature.LINE_FILL) <= FeatureValues.Fill.LOOSE.ordinal());
    }

    /** All candidates that end at an answer's place. */
    static List<Environment> candidatesOf(Answer answer, MarkSet marks) {
        List<Environment> candidates = new ArrayList<>();
        new InitialAnnotator(marks).forEach(Text.of(answer.context()), candidate -> {
            if (candidate.end() == answer.before().length()) {
                candidates.add(Environment.of(candidate));
            }
        });
        return candidates;
    }
}
