package org.teleia.teach;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.FeatureValues;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.text.Chars;

/** What raw text shows of punctuation at which the starting rules end no sentence. */
final class RawMarkDiscovery {
    private static final int ENOUGH = 3;

    /** Those that are worth asking about. */
    final Set<Mark> likely = new TreeSet<>();
    /** Those that need no question: they stand as marks do, and more often than all known ends together. */
    final Set<Mark> evident = new TreeSet<>();

    RawMarkDiscovery(CandidateSurvey survey) {
        Map<Mark, long[]> uses = new HashMap<>();
        long ends = 0;
        for (int row : survey.askable()) {
            DecidedCandidate candidate = survey.candidates.get(row);
            Mark mark = candidate.environment().mark();
            int count = survey.counts.get(row);
            ends += candidate.boundary() && !mark.isGap() ? count : 0;
            if (!mark.isGap() && !Chars.isTerminal(mark.codePoint())) {
                long[] tally = uses.computeIfAbsent(mark, key -> new long[2]);
                tally[0] += count;
                tally[1] += !candidate.boundary() && looksFinal(candidate.environment()) ? count : 0;
            }
        }
        for (Map.Entry<Mark, long[]> use : uses.entrySet()) {
            long finals = use.getValue()[1];
            boolean nearlyAlways = finals >= ENOUGH && finals * 4 >= use.getValue()[0] * 3;
            // As in a corpus, a colon or a semicolon must end a good share of all sentences.
            if (nearlyAlways && (!isOfClauses(use.getKey()) || finals * 4 >= ends)) {
                likely.add(use.getKey());
            }
            if (nearlyAlways && finals > 3 * ends + 10 * ENOUGH) {
                evident.add(use.getKey());
            }
        }
    }

    /** Whether most languages part only clauses with it. */
    static boolean isOfClauses(Mark mark) {
        return ":;：；؛፣፤፥፦፡՝·|".indexOf(mark.codePoint()) >= 0;
    }

    static boolean looksFinal(Environment place) {
        return place.has(Feature.NEXT_FIRST, First.CASELESS) || (place.has(Feature.NEXT_FIRST, First.UPPER)
                && place.has(Feature.SPACE, FeatureValues.Answer.YES));
    }

    /** Makes the evident ones marks of the rules. */
    RuleSet addTo(RuleSet rules) {
        RuleSet result = rules;
        for (Mark mark : evident) {
            result = result.with(result.marks().plus(MarkSet.of(Character.toString(mark.codePoint()))));
        }
        Origin origin = Origin.MARK_IN_RAW_TEXT;
        return evident.isEmpty() ? rules
                : result.then(Layer.of("marks found in raw text", evident.stream().flatMap(mark ->
                Stream.of(Rule.of(mark, Action.INSERT, List.of(Clause.ALWAYS), origin), Rule.of(mark, Action.REMOVE,
                        List.of(Clause.parse("next.first=lower|punctuation"),
                                Clause.parse("space=no & next.first=digit")), origin))).toList()));
    }
}
