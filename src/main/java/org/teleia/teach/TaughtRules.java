package org.teleia.teach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.api.bag.primitive.IntBag;
import org.eclipse.collections.impl.factory.primitive.IntBags;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.rules.WordRules;
import org.teleia.select.Proposals;
import org.teleia.select.RuleMerger;
import org.teleia.split.Splitter;
import org.teleia.text.WordKeys;

/**
 * From answers to rules: a remove set and an insert set by the net gain that is to be expected on the raw text. Every
 * rule mends an answer, and one that mends only one names a word. Its N1 and N2 count answers. An answer that no such
 * rule bears out gets a rule of its own.
 */
final class TaughtRules {
    /** The gain that a rule needs, in places. */
    private static final double LEAST_GAIN = 0.2;
    /** As in the default method, an error that a rule makes counts twice. */
    private static final double HARM = 2;
    /** Gains are counted in whole numbers, so many to a place. */
    private static final int UNIT = 1_000_000;

    private final RuleSet start;
    private final MarkSet marks;
    private final List<ActiveLearner.Answered> answered;
    private final Set<String> starters;
    private final Map<String, List<String>> lists;

    /** A rule that would mend an answer, and the group of places that it matches. */
    private record Offer(int group, Rule rule, int rank, boolean namesWord) {}

    TaughtRules(RuleSet start, MarkSet marks, List<ActiveLearner.Answered> answered) {
        this.start = start;
        this.marks = marks;
        this.answered = answered;
        this.starters = starters(start);
        this.lists = start.lists();
    }

    static Set<String> starters(RuleSet rules) {
        return Condition.keysOf(rules.lists().getOrDefault(WordRules.STARTERS, List.of()));
    }

    RuleSet select(CandidateSurvey survey, ErrorModel.Case[] cases, double[] doubts) {
        List<DecidedCandidate> candidates = Stream.concat(survey.candidates.stream(),
                answered.stream().map(ActiveLearner.Answered::candidate)).toList();
        int[][] effects = Stream.concat(Arrays.stream(cases), answered.stream().map(ActiveLearner.Answered::place))
                .map(ErrorModel.Case::effects).toArray(int[][]::new);
        // For each row, the boundaries to be expected; the answers come last, as rows that are sure.
        double[] ends = new double[candidates.size()];
        double[] sizes = new double[ends.length];
        boolean[] boundaries = new boolean[ends.length];
        for (int row = 0; row < ends.length; row++) {
            boundaries[row] = candidates.get(row).boundary();
            sizes[row] = row < cases.length ? survey.counts.get(row) : 1;
            ends[row] = row < cases.length ? sizes[row] * (boundaries[row] ? 1 - doubts[row] : doubts[row])
                    : answered.get(row - cases.length).endsSentence() ? 1 : 0;
        }
        List<Rule> rules = new ArrayList<>();
        for (Action action : Action.values()) {
            boolean inserts = action == Action.INSERT;
            double[] rowGains = new double[ends.length];
            Arrays.setAll(rowGains, row -> boundaries[row] == inserts ? 0
                    : inserts ? ends[row] - HARM * (sizes[row] - ends[row])
                    : sizes[row] - ends[row] - HARM * ends[row]);
            rules.addAll(RuleMerger.group(cover(action, effects, rowGains, boundaries)));
        }
        RuleSet general = with(start, "taught", rules);
        return with(general, "single answers", singles(general));
    }

    private List<Rule> cover(Action action, int[][] effects, double[] rowGains, boolean[] boundaries) {
        boolean inserts = action == Action.INSERT;
        int firstAnswer = effects.length - answered.size();
        IntPredicate isToBeMended = row -> row >= firstAnswer && boundaries[row] != inserts
                && answered.get(row - firstAnswer).endsSentence() == inserts;
        List<Offer> all = IntStream.range(firstAnswer, effects.length).filter(isToBeMended)
                .mapToObj(row -> offers(answered.get(row - firstAnswer), action)).flatMap(List::stream).toList();
        IntBag backers = IntBags.immutable.ofAll(all.stream().mapToInt(Offer::group));
        Map<Integer, Offer> offers = new LinkedHashMap<>();
        all.stream().filter(offer -> offer.namesWord || backers.occurrencesOf(offer.group) > 1)
                .sorted(Comparator.comparingInt(Offer::rank)).forEach(offer -> offers.putIfAbsent(offer.group, offer));
        IntObjectHashMap<IntArrayList> members = new IntObjectHashMap<>();
        offers.keySet().forEach(group -> members.put(group, new IntArrayList()));
        for (int row = 0; row < effects.length; row++) {
            for (int effect : effects[row]) {
                if (members.containsKey(effect / 2)) {
                    members.get(effect / 2).add(row);
                }
            }
        }
        Proposals<Rule> proposals = new Proposals<>();
        offers.forEach((group, offer) -> proposals.add(offer.rule, members.get(group).toArray(),
                row -> Math.round(rowGains[row] * UNIT), Math.round(LEAST_GAIN * UNIT)));
        List<Proposals.Selected<Rule>> set =
                proposals.select((rule, rows) -> Arrays.stream(rows).anyMatch(isToBeMended));
        set.stream().flatMapToInt(selected -> Arrays.stream(selected.rows())).forEach(row -> boundaries[row] = inserts);
        return set.stream().map(Proposals.Selected::rule).toList();
    }

    private List<Offer> offers(ActiveLearner.Answered answer, Action action) {
        Environment place = answer.candidate().environment();
        if (place.mark().isGap() && !marks.has(place.mark())) {
            // Such places were not surveyed, so the harm that a wider rule would do is not known.
            return List.of();
        }
        List<GroupTemplate> templates = GroupTemplate.forMark(place.mark());
        List<Offer> offers = new ArrayList<>();
        for (int i = 0; i < templates.size(); i++) {
            Clause clause = templates.get(i).clause(place, lists, starters);
            if (clause != null && (action == Action.REMOVE || templates.get(i).mayInsert())) {
                offers.add(new Offer(answer.place().effects()[i] / 2,
                        Rule.of(place.mark(), action, List.of(clause), Origin.ANSWERS), i,
                        templates.get(i).namesWord()));
            }
        }
        return offers;
    }

    /** The narrowest rules that bear out the answers which the others do not. */
    private List<Rule> singles(RuleSet rules) {
        Splitter finder = ActiveLearner.finder(rules);
        List<Rule> singles = new ArrayList<>();
        for (ActiveLearner.Answered one : answered) {
            Environment place = one.candidate().environment();
            if (ActiveLearner.endsSentence(finder, one.answer()) == one.endsSentence()
                    && singles.stream().noneMatch(rule -> rule.matches(place))) {
                continue;
            }
            // One candidate makes a place a boundary, so all must agree that it is none.
            for (Environment candidate : one.endsSentence() ? List.of(place)
                    : DecidedCandidate.candidatesOf(one.answer(), marks.with(Mark.SPACE, true))) {
                singles.add(Rule.of(candidate.mark(), one.endsSentence() ? Action.INSERT : Action.REMOVE,
                        List.of(narrowest(candidate)), Origin.ANSWERS));
            }
        }
        return singles;
    }

    private static Clause narrowest(Environment place) {
        return new Clause(Stream.of(Feature.PREV, Feature.WORD, Feature.CLOSE, Feature.SPACE,
                        place.mark().isGap() ? Feature.BREAK : Feature.OPEN, Feature.NEXT_FIRST, Feature.NEXT)
                .filter(feature -> !place.value(feature).isEmpty())
                .map(feature -> Condition.of(feature, WordKeys.display(place.value(feature)))).toList());
    }

    /** Adds a layer. A mark that is new to the rules starts by ending no sentence. */
    private RuleSet with(RuleSet rules, String name, List<Rule> layer) {
        List<Rule> all = new ArrayList<>();
        MarkSet wider = rules.marks();
        for (Rule rule : layer) {
            Mark mark = rule.marks().get(0);
            if (rule.action() == Action.INSERT && !wider.kinds().contains(mark)) {
                wider = mark.isGap() ? wider.with(mark, true) : wider.plus(MarkSet.familyOf(mark.codePoint()));
                all.add(Rule.of(mark, Action.REMOVE, List.of(Clause.ALWAYS), Origin.FURTHER_MARK));
            }
        }
        Set<Mark> present = wider.kinds();
        layer.stream().filter(rule -> present.contains(rule.marks().get(0))).forEach(all::add);
        return all.isEmpty() ? rules : rules.with(wider).then(Layer.of(name, all.stream().map(this::counted).toList()));
    }

    private Rule counted(Rule rule) {
        Map<Boolean, Long> counts = answered.stream().filter(one -> rule.matches(one.candidate().environment()))
                .collect(Collectors.partitioningBy(ActiveLearner.Answered::endsSentence, Collectors.counting()));
        return rule.counted(counts.getOrDefault(false, 0L), counts.getOrDefault(true, 0L));
    }
}
