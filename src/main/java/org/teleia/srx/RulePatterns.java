package org.teleia.srx;

import static org.teleia.srx.Regex.FALSE;
import static org.teleia.srx.Regex.TRUE;
import static org.teleia.srx.Regex.any;
import static org.teleia.srx.Regex.anyOfAll;
import static org.teleia.srx.Regex.not;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.teleia.annotate.Feature;
import org.teleia.annotate.FeatureValues.After;
import org.teleia.annotate.FeatureValues.Answer;
import org.teleia.annotate.FeatureValues.Before;
import org.teleia.annotate.FeatureValues.Close;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.annotate.FeatureValues.Inner;
import org.teleia.annotate.FeatureValues.Open;
import org.teleia.annotate.FeatureValues.Script;
import org.teleia.annotate.FeatureValues.Starts;
import org.teleia.annotate.Mark;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Rule;
import org.teleia.text.Shape;

/** Turns rules into one test, for the end of a candidate, that holds where any of them matches. */
final class RulePatterns {
    /** What a clause asks of all but the left side. Clauses that agree in it share one look back. */
    private record Context(Set<Mark> kinds, List<String> right, Set<Close> closers) {}

    private static final Set<Feature> LEFT_WORDS = EnumSet.of(Feature.WORD, Feature.WORD_SHAPE, Feature.WORD_LENGTH,
            Feature.WORD_VOWEL, Feature.WORD_ENDING, Feature.WORD_BEFORE, Feature.PREV, Feature.PREV_SHAPE,
            Feature.PREV_LENGTH);

    private final CandidatePatterns candidates;

    RulePatterns(CandidatePatterns candidates) {
        this.candidates = candidates;
    }

    String anyMatches(List<Rule> rules) {
        Map<Context, List<Clause>> contexts = new LinkedHashMap<>();
        for (Rule rule : rules) {
            Set<Mark> kinds = new TreeSet<>(candidates.kinds());
            kinds.removeIf(kind -> !rule.isFor(kind));
            for (Clause clause : rule.clauses().stream().flatMap(RulePatterns::byCaseOfNext).toList()) {
                Set<Close> closers = EnumSet.noneOf(Close.class);
                accepted(clause, Feature.CLOSE).forEach(index -> closers.add(Close.values()[index]));
                contexts.computeIfAbsent(new Context(kinds, rightSide(clause), closers), key -> new ArrayList<>())
                        .add(clause);
            }
        }
        List<List<String>> paths = new ArrayList<>();
        contexts.forEach((context, clauses) -> {
            List<String> path = new ArrayList<>(List.of(candidates.isOf(context.kinds)));
            path.addAll(context.right);
            path.add(candidates.lookingBack(context.kinds, context.closers, leftSide(clauses)));
            paths.add(path);
        });
        return anyOfAll(paths);
    }

    /** {@code starts} is measured only before lower case, so a clause that tests it is parted in two. */
    private static Stream<Clause> byCaseOfNext(Clause clause) {
        Condition starts = clause.on(Feature.STARTS);
        if (starts == null || accepted(clause, Feature.NEXT_FIRST).equals(List.of(First.LOWER.ordinal()))) {
            return Stream.of(clause);
        }
        Clause others = new Clause(clause.conditions().stream().filter(each -> each.feature() != Feature.STARTS)
                .toList()).and(Clause.parse("next.first!=lower"));
        return Stream.concat(Stream.of(clause.and(Clause.parse("next.first=lower"))),
                Stream.of(others).filter(each -> starts.accepts("none")));
    }

    private static List<String> rightSide(Clause clause) {
        WordPatterns next = WordPatterns.FOLLOWING;
        return List.of(
                choice(clause, Feature.SPACE, i -> answer(i, SidePatterns.HAS_SPACE)),
                SidePatterns.atFirst(choice(clause, Feature.NEXT_FIRST, i -> SidePatterns.first(First.values()[i])),
                        accepted(clause, Feature.NEXT_FIRST).contains(First.PUNCTUATION.ordinal())),
                choice(clause, Feature.OPEN, i -> SidePatterns.open(Open.values()[i])),
                SidePatterns.atNextWord(Regex.all(
                        choice(clause, Feature.NEXT_AFTER, i -> SidePatterns.after(After.values()[i])),
                        length(clause, Feature.NEXT_LENGTH, next), shape(clause, Feature.NEXT_SHAPE, next),
                        words(clause, Feature.NEXT, next::isAmong),
                        SidePatterns.atSecondWord(words(clause, Feature.NEXT2, next::isAmong)))));
    }

    /** Tests, at the start of the run, that the left side suits one of the clauses. */
    private String leftSide(List<Clause> clauses) {
        List<List<String>> ways = new ArrayList<>();
        Map<List<String>, List<Clause>> wordedByTokens = new LinkedHashMap<>();
        for (Clause clause : clauses) {
            if (clause.conditions().stream().anyMatch(condition -> LEFT_WORDS.contains(condition.feature()))) {
                wordedByTokens.computeIfAbsent(tokenTests(clause, TRUE), tests -> new ArrayList<>()).add(clause);
            } else {
                ways.add(tokenTests(clause, inner(clause)));
            }
        }
        wordedByTokens.forEach((tokens, worded) -> WordPatterns.PRECEDING.forEach(word -> ways.add(List.of(
                String.join("", tokens), word.atEnd(anyOfAll(worded.stream().map(clause -> wordTests(clause, word))
                        .toList()), candidates.atMark())))));
        return anyOfAll(ways);
    }

    private List<String> tokenTests(Clause clause, String first) {
        String script = choice(clause, Feature.SCRIPT, i -> SidePatterns.script(Script.values()[i]));
        String starts = choice(clause, Feature.STARTS, i -> SidePatterns.starts(Starts.values()[i]));
        return Stream.concat(Stream.of(first, script, starts), Feature.ALL.stream().filter(Feature::isOfTokens)
                .map(feature ->
                choice(clause, feature, value -> TokenPatterns.has(feature, value, candidates.run())))).toList();
    }

    private static List<String> wordTests(Clause clause, WordPatterns word) {
        boolean touchesMark = accepted(clause, Feature.INNER).contains(Inner.NONE.ordinal());
        return List.of(word == WordPatterns.ABSENT ? inner(clause) : touchesMark ? TRUE : FALSE,
                length(clause, Feature.WORD_LENGTH, word), shape(clause, Feature.WORD_SHAPE, word),
                words(clause, Feature.WORD, word::isAmong), words(clause, Feature.WORD_ENDING, word::endsIn),
                choice(clause, Feature.WORD_VOWEL, i -> answer(i, not(word.lacksVowel()))),
                word.fromStart(choice(clause, Feature.WORD_BEFORE, i -> SidePatterns.before(Before.values()[i]))),
                word.fromStart(previousWord(clause)));
    }

    private static String inner(Clause clause) {
        return choice(clause, Feature.INNER, i -> SidePatterns.inner(Inner.values()[i]));
    }

    private static String previousWord(Clause clause) {
        if (clause.on(Feature.PREV) == null && clause.on(Feature.PREV_SHAPE) == null
                && clause.on(Feature.PREV_LENGTH) == null) {
            return TRUE;
        }
        List<String> ways = new ArrayList<>();
        boolean holdsIfAbsent = false;
        for (WordPatterns word : WordPatterns.PRECEDING) {
            String test = Regex.all(length(clause, Feature.PREV_LENGTH, word), shape(clause, Feature.PREV_SHAPE, word),
                    words(clause, Feature.PREV, word::isAmong));
            if (word == WordPatterns.ABSENT) {
                holdsIfAbsent = test.equals(TRUE);
            } else {
                ways.add(word.atEnd(test, TRUE));
            }
        }
        return SidePatterns.atPreviousWord(any(ways), holdsIfAbsent);
    }

    private static String answer(int index, String yes) {
        return index == Answer.YES.ordinal() ? yes : not(yes);
    }

    private static String shape(Clause clause, Feature feature, WordPatterns word) {
        return choice(clause, feature, i -> word.hasShape(Shape.values()[i]));
    }

    private static String length(Clause clause, Feature feature, WordPatterns word) {
        List<Integer> lengths = accepted(clause, feature);
        List<String> ranges = new ArrayList<>();
        for (int min : lengths) {
            int max = min;
            while (lengths.contains(max + 1)) {
                max++;
            }
            ranges.add(lengths.contains(min - 1) ? FALSE : word.hasLength(min, max));
        }
        return any(ranges);
    }

    private static String words(Clause clause, Feature feature, Function<Set<String>, String> test) {
        Condition condition = clause.on(feature);
        if (condition == null) {
            return TRUE;
        }
        return condition.negated() ? not(test.apply(condition.keys())) : test.apply(condition.keys());
    }

    /** Tests for the values that the clause accepts, or against those that it rejects if that is shorter. */
    private static String choice(Clause clause, Feature feature, IntFunction<String> test) {
        if (clause.on(feature) == null) {
            return TRUE;
        }
        List<Integer> accepted = accepted(clause, feature);
        String wanted = any(accepted.stream().map(test::apply).toList());
        String unwanted = not(any(IntStream.range(0, feature.choices().size()).filter(i -> !accepted.contains(i))
                .mapToObj(test).toList()));
        return wanted.length() <= unwanted.length() ? wanted : unwanted;
    }

    private static List<Integer> accepted(Clause clause, Feature feature) {
        Condition condition = clause.on(feature);
        return IntStream.range(0, feature.choices().size())
                .filter(i -> condition == null || condition.accepts(feature.choices().get(i))).boxed().toList();
    }
}
