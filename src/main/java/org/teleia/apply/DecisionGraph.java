package org.teleia.apply;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Candidate;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Glance;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.Traits;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.text.Lexicon;

/**
 * Tells whether a candidate is a boundary, with the result of running all rules in order.
 *
 * <p>Each clause is a bit. Feature by feature, the mask of the candidate's value is ANDed into the set of clauses that
 * can still match, until those left agree. Each such step is worked out when text first needs it and then remembered,
 * so a decision costs a few array reads however many rules there are, and most never look at the next word.
 *
 * <p>Thread-safe: steps are immutable but for their caches, where a lost write only repeats work.
 */
final class DecisionGraph {
    /** Steps stop being remembered at this many four-byte cells. */
    private static final long MEMORY = 2_000_000;

    private final List<Clause> clauses = new ArrayList<>();
    /** Each is made when a step first needs it, which a short text spares most. */
    private final @Nullable FeatureMasks[] masks = new FeatureMasks[Feature.ALL.size()];
    /** For each feature, the clauses that test it. */
    private final BitSet[] testing = new BitSet[masks.length];
    /** For each feature, the clauses that test it or a later one. */
    private final BitSet[] undecided = new BitSet[masks.length + 1];
    private final BitSet inserts = new BitSet();
    private final int[] marks;
    private final Step[] firstSteps;
    private final @Nullable Step[] afterFrame;
    private final Map<Step, Step> steps = new ConcurrentHashMap<>();
    private final AtomicLong cells = new AtomicLong();

    DecisionGraph(RuleSet rules) {
        for (int i = 0; i < testing.length; i++) {
            testing[i] = new BitSet();
        }
        List<Rule> all = rules.rules();
        for (Rule rule : all) {
            for (Clause clause : rule.clauses()) {
                inserts.set(clauses.size(), rule.action() == Action.INSERT);
                for (Condition condition : clause.conditions()) {
                    testing[condition.feature().ordinal()].set(clauses.size());
                }
                clauses.add(clause);
            }
        }
        undecided[masks.length] = new BitSet();
        for (int i = masks.length - 1; i >= 0; i--) {
            undecided[i] = (BitSet) undecided[i + 1].clone();
            undecided[i].or(testing[i]);
        }
        // A run takes the kind of its strongest mark, which need not be one of the file's.
        List<Mark> kinds = new ArrayList<>(rules.marks().plus(MarkSet.of(".?!。")).kinds());
        marks = new int[kinds.size()];
        firstSteps = new Step[kinds.size()];
        afterFrame = new Step[kinds.size() * Candidate.FRAMES];
        for (int i = 0; i < marks.length; i++) {
            BitSet alive = new BitSet();
            int bit = 0;
            for (Rule rule : all) {
                alive.set(bit, bit + rule.clauses().size(), rule.isFor(kinds.get(i)));
                bit += rule.clauses().size();
            }
            marks[i] = kinds.get(i).codePoint();
            firstSteps[i] = step(alive, true, 0);
        }
    }

    boolean isBoundary(Candidate candidate) {
        int kind = kindOf(candidate);
        Step step = firstSteps[kind];
        // The frame leaves out what stands last, so for whitespace only the usual case is remembered.
        if (!Mark.isGap(candidate.mark()) || candidate.trait(Feature.LAST) == Traits.Last.WORD.ordinal()) {
            int situation = kind * Candidate.FRAMES + candidate.frame();
            Step known = afterFrame[situation];
            step = known != null ? known : upTo(Feature.OPEN, step, candidate);
            if (known == null) {
                afterFrame[situation] = step;
            }
        }
        return isBoundary(candidate, step);
    }

    /** For a candidate that is known to reach the step. */
    boolean isBoundary(Candidate candidate, Step reached) {
        Step step = reached;
        for (Feature feature = step.feature; feature != null; feature = step.feature) {
            step = after(step, feature, candidate);
        }
        return step.otherwise;
    }

    /** The words before a mark that any rule names. */
    Lexicon namedWords() {
        return Objects.requireNonNull(masks(Feature.WORD).lexicon());
    }

    /** As far as the features take it that its {@link Glance} fixes. */
    Step atAGlance(Candidate candidate, Glance glance) {
        Step step = firstSteps[kindOf(candidate)];
        while (step.feature != null && glance.fixes(step.feature, candidate)) {
            step = after(step, step.feature, candidate);
        }
        return step;
    }

    /** A step that was made after the memory ran out must not be held elsewhere. */
    boolean mayBeKept(Step step) {
        return step.feature == null || cells.get() < MEMORY;
    }

    /** Whether the candidate has a blank line, and is a boundary whatever comes after that. */
    boolean endsAtAnyBlankLine(Candidate candidate) {
        Step step = upTo(Feature.LAST, firstSteps[kindOf(candidate)], candidate);
        return step.feature == null && step.otherwise
                && candidate.trait(Feature.BREAK) == Traits.Break.BLANK.ordinal();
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

    private Step upTo(Feature last, Step first, Candidate candidate) {
        Step step = first;
        while (step.feature != null && step.feature.compareTo(last) <= 0) {
            step = after(step, step.feature, candidate);
        }
        return step;
    }

    private int kindOf(Candidate candidate) {
        int kind = 0;
        while (marks[kind] != candidate.mark()) {
            kind++;
        }
        return kind;
    }

    private Step after(Step step, Feature feature, Candidate candidate) {
        Lexicon lexicon = step.lexicon;
        int value = lexicon == null ? candidate.trait(feature) : lexicon.find(candidate.word(feature));
        Step next = step.next[value];
        return next != null ? next : follow(step, feature, value);
    }

    private Step follow(Step step, Feature feature, int value) {
        BitSet alive = masks(feature).mask(value);
        alive.and(step.alive);
        Step next = step(alive, step.otherwise, feature.ordinal() + 1);
        if (cells.get() < MEMORY) {
            step.next[value] = next;
        }
        return next;
    }

    /** The step for clauses that have passed every feature before the given one. Takes over the set. */
    private Step step(BitSet alive, boolean fallback, int nextFeature) {
        BitSet matched = (BitSet) alive.clone();
        matched.andNot(undecided[nextFeature]);
        // The last clause that is known to match hides those before it, and agreeing ones after it add nothing.
        int last = matched.length() - 1;
        boolean otherwise = last < 0 ? fallback : inserts.get(last);
        int first = alive.nextSetBit(last + 1);
        while (first >= 0 && inserts.get(first) == otherwise) {
            first = alive.nextSetBit(first + 1);
        }
        if (first < 0) {
            return otherwise ? Step.BOUNDARY : Step.NO_BOUNDARY;
        }
        alive.clear(0, first);
        int index = nextFeature;
        while (!alive.intersects(testing[index])) {
            index++;
        }
        Feature feature = Feature.ALL.get(index);
        Step known = steps.get(new Step(feature, null, alive, otherwise, 0));
        if (known != null) {
            return known;
        }
        int values = masks(feature).valueCount();
        Step step = new Step(feature, masks(feature).lexicon(), alive, otherwise, values);
        if (cells.addAndGet(values + alive.size() / 32 + 32) < MEMORY) {
            steps.put(step, step);
        }
        return step;
    }
}
