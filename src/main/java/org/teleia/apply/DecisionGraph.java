package org.teleia.apply;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Candidate;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Feature.Cost;
import org.teleia.annotate.FeatureValues;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.text.IntList;
import org.teleia.text.Lexicon;

/**
 * Tells whether a candidate is a boundary, with the result of running all rules in order.
 *
 * <p>Each clause is a bit. A step tests the cheapest feature of the clauses that could still change the outcome, and
 * keeps the clauses that its value lets through. Each step is worked out when text first needs it and then remembered,
 * so a decision costs a few array reads however many rules there are, and most never look at the next word.
 *
 * <p>Thread-safe: steps are immutable but for their caches, where a lost write only repeats work.
 */
final class DecisionGraph {
    /** Steps stop being remembered at this many four-byte cells. */
    private static final long MEMORY = 2_000_000;
    private static final int ASCII = 128;

    private final List<Clause> clauses = new ArrayList<>();
    private final BitSet inserts = new BitSet();
    /** For each feature, the clauses that test it. */
    private final BitSet[] testing = new BitSet[Feature.ALL.size()];
    /** Each is made when a step first needs it, which a short text spares most. */
    private final @Nullable FeatureMasks[] masks = new FeatureMasks[testing.length];
    /** For the code point of each kind of mark, the clauses that are for it. */
    private final Map<Integer, BitSet> clausesByMark = new HashMap<>();
    /** The steps that test the frame, made when first needed: those of ASCII marks by their code, then the others. */
    private final @Nullable Step[] firstSteps;
    private final int[] otherMarks;
    // The words that any rule names, before a mark and after one.
    private final Lexicon namedWords;
    private final Lexicon namedNextWords;
    private final Map<Step, Step> steps = new ConcurrentHashMap<>();
    private final AtomicLong cells = new AtomicLong();

    DecisionGraph(RuleSet rules) {
        // A run takes the kind of its strongest mark, which need not be one of the file's.
        List<Mark> kinds = new ArrayList<>(rules.marks().plus(MarkSet.of(".?!。")).kinds());
        IntList others = new IntList();
        for (Mark kind : kinds) {
            clausesByMark.put(kind.codePoint(), new BitSet());
            if (kind.codePoint() >= ASCII) {
                others.add(kind.codePoint());
            }
        }
        otherMarks = others.toArray();
        firstSteps = new Step[ASCII + otherMarks.length];
        for (int i = 0; i < testing.length; i++) {
            testing[i] = new BitSet();
        }
        for (Rule rule : rules.rules()) {
            int first = clauses.size();
            for (Clause clause : rule.clauses()) {
                for (Condition condition : clause.conditions()) {
                    testing[condition.feature().ordinal()].set(clauses.size());
                }
                clauses.add(clause);
            }
            inserts.set(first, clauses.size(), rule.action() == Action.INSERT);
            for (Mark kind : kinds) {
                clausesOf(kind.codePoint()).set(first, clauses.size(), rule.isFor(kind));
            }
        }
        namedWords = masks(Feature.WORD).words;
        namedNextWords = masks(Feature.NEXT).words;
    }

    boolean isBoundary(Candidate candidate) {
        Step step = after(firstStep(candidate), candidate.frame(), candidate);
        while (step.next.length > 0) {
            int key = step.frameOrForm == Cost.WORD_FORM ? candidate.wordForm(namedWords)
                    : step.single != null ? step.single.valueAt(candidate) : candidate.nextForm(namedNextWords);
            step = after(step, key, candidate);
        }
        return step.otherwise;
    }

    /** Whether the candidate has a blank line, and is a boundary whatever comes after that. */
    boolean endsAtAnyBlankLine(Candidate candidate) {
        Step step = firstStep(candidate);
        for (Feature feature : List.of(Feature.BREAK, Feature.LAST)) {
            if (step.next.length > 0) {
                Step test = new Step(step.clauses, step.otherwise, step.untested, null, masks(feature));
                step = workOut(test, feature.indexAt(candidate), candidate);
            }
        }
        return step.equals(Step.BOUNDARY) && Feature.BREAK.indexAt(candidate) == FeatureValues.Break.BLANK.ordinal();
    }

    private Step firstStep(Candidate candidate) {
        int mark = candidate.mark();
        int kind = Math.min(mark, ASCII);
        while (mark >= ASCII && otherMarks[kind - ASCII] != mark) {
            kind++;
        }
        Step step = firstSteps[kind];
        if (step == null) {
            step = new Step(clausesOf(mark), true, testedBy(clausesOf(mark), EnumSet.allOf(Feature.class)), Cost.FRAME,
                    null);
            firstSteps[kind] = step;
        }
        return step;
    }

    private BitSet clausesOf(int mark) {
        return Objects.requireNonNull(clausesByMark.get(mark));
    }

    private Step after(Step step, int key, Candidate candidate) {
        Step next = step.next[key];
        return next != null ? next : workOut(step, key, candidate);
    }

    /** Works out and remembers the step after a test. It is one long method so as to stay out of the hot loop. */
    private Step workOut(Step step, int key, Candidate candidate) {
        BitSet open = (BitSet) step.clauses.clone();
        Set<Feature> tested = step.tested(key, candidate);
        for (Feature feature : testedBy(open, tested)) {
            open.and(masks(feature).maskAt(candidate));
        }
        Set<Feature> untested = EnumSet.copyOf(step.untested);
        untested.removeAll(tested);
        BitSet matched = withoutTesting(open, untested);
        // The last clause that is known to match hides those before it. Only a later one that disagrees can matter.
        int last = matched.length() - 1;
        boolean otherwise = last < 0 ? step.otherwise : inserts.get(last);
        open.clear(0, last + 1);
        BitSet disagreeing = (BitSet) open.clone();
        if (otherwise) {
            disagreeing.andNot(inserts);
        } else {
            disagreeing.and(inserts);
        }
        open.clear(0, Math.max(0, disagreeing.nextSetBit(0)));
        untested = testedBy(open, untested);
        Feature cheapest = null;
        for (Feature feature : testedBy(disagreeing, untested)) {
            cheapest = cheapest == null || feature.cost().compareTo(cheapest.cost()) < 0 ? feature : cheapest;
        }
        Step next;
        if (cheapest == null) {
            next = otherwise ? Step.BOUNDARY : Step.NO_BOUNDARY;
        } else {
            // A word's form comes first, since it tells of most words that no rule names them.
            Cost form = cheapest == Feature.WORD ? Cost.WORD_FORM : cheapest == Feature.NEXT ? Cost.NEXT_FORM : null;
            Cost cost = form != null && form != step.frameOrForm ? form : cheapest.cost();
            boolean isForm = cost == Cost.WORD_FORM || cost == Cost.NEXT_FORM;
            next = remembered(isForm ? new Step(open, otherwise, untested, cost, null)
                    : new Step(open, otherwise, untested, null, masks(cheapest)));
        }
        // A step that came after the memory ran out must not be held by another.
        if (cheapest == null || cells.get() < MEMORY || steps.containsKey(next)) {
            step.next[key] = next;
        }
        return next;
    }

    /** Those of the features that any of the clauses tests. */
    private Set<Feature> testedBy(BitSet some, Set<Feature> features) {
        Set<Feature> tested = EnumSet.noneOf(Feature.class);
        for (Feature feature : features) {
            if (some.intersects(testing[feature.ordinal()])) {
                tested.add(feature);
            }
        }
        return tested;
    }

    /** Those of the clauses that test none of the features. */
    private BitSet withoutTesting(BitSet some, Set<Feature> features) {
        BitSet rest = (BitSet) some.clone();
        for (Feature feature : features) {
            rest.andNot(testing[feature.ordinal()]);
        }
        return rest;
    }

    private Step remembered(Step step) {
        Step known = steps.get(step);
        if (known == null && cells.addAndGet(step.next.length + step.clauses.size() / 32 + 40) < MEMORY) {
            steps.put(step, step);
        }
        return known == null ? step : known;
    }

    /** Threads may race here: what they make is equal, and reached through final fields. */
    private FeatureMasks masks(Feature feature) {
        FeatureMasks made = masks[feature.ordinal()];
        if (made == null) {
            made = new FeatureMasks(feature, clauses, testing[feature.ordinal()]);
            masks[feature.ordinal()] = made;
        }
        return made;
    }
}
