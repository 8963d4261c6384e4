package org.teleia.apply;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.text.Candidate;
import org.teleia.text.Feature;
import org.teleia.text.Mark;
import org.teleia.text.Marks;

/**
 * Tells whether a candidate is a boundary, with the result of running all rules in order.
 *
 * <p>Each clause is a bit. Feature by feature, the mask of the candidate's value is ANDed into the set of clauses that
 * can still match, until those left agree. Each such step is worked out when text first needs it and then remembered,
 * so a decision costs a few array reads however many rules there are, and most never look at the next word.
 *
 * <p>Thread-safe: steps are immutable but for their caches, where a lost write only repeats work.
 */
final class Decider {
    /** Steps stop being remembered at this many four-byte cells. */
    private static final long MEMORY = 2_000_000;
    private static final Step BOUNDARY = new Step(null, null, new BitSet(), true, 0);
    private static final Step NO_BOUNDARY = new Step(null, null, new BitSet(), false, 0);

    private final FeatureMasks[] masks = new FeatureMasks[Feature.ALL.size()];
    /** For each feature, the clauses that test it or a later one. */
    private final BitSet[] undecided = new BitSet[masks.length + 1];
    private final BitSet inserts = new BitSet();
    private final int[] marks;
    private final Step[] firstSteps;
    /** For each mark and frame, the first step that needs more. */
    private final @Nullable Step[] afterFrame;
    private final Lexicon words;
    private final Map<Step, Step> steps = new ConcurrentHashMap<>();
    private final AtomicLong cells = new AtomicLong();

    Decider(RuleSet rules) {
        List<Clause> clauses = new ArrayList<>();
        List<Rule> owners = new ArrayList<>();
        for (Rule rule : rules.rules()) {
            for (Clause clause : rule.clauses()) {
                inserts.set(clauses.size(), rule.action() == Action.INSERT);
                clauses.add(clause);
                owners.add(rule);
            }
        }
        undecided[masks.length] = new BitSet();
        for (int i = masks.length - 1; i >= 0; i--) {
            masks[i] = new FeatureMasks(Feature.ALL.get(i), clauses);
            undecided[i] = (BitSet) undecided[i + 1].clone();
            undecided[i].or(masks[i].testing());
        }
        // A run takes the kind of its strongest mark, which need not be one of the file's.
        List<Mark> kinds = new ArrayList<>(rules.marks().plus(Marks.of(".?!。")).kinds());
        marks = new int[kinds.size()];
        firstSteps = new Step[kinds.size()];
        afterFrame = new Step[kinds.size() * Candidate.FRAMES];
        words = masks[Feature.WORD.ordinal()].lexicon();
        for (int i = 0; i < marks.length; i++) {
            BitSet alive = new BitSet();
            for (int bit = 0; bit < owners.size(); bit++) {
                alive.set(bit, owners.get(bit).isFor(kinds.get(i)));
            }
            marks[i] = kinds.get(i).codePoint();
            firstSteps[i] = step(alive, true, 0);
        }
    }

    boolean isBoundary(Candidate candidate) {
        int kind = 0;
        while (marks[kind] != candidate.mark()) {
            kind++;
        }
        int frame = kind * Candidate.FRAMES + candidate.frame();
        Step step = afterFrame[frame];
        if (step == null) {
            step = firstSteps[kind];
            while (step.feature != null && step.feature.compareTo(Feature.OPEN) <= 0) {
                step = after(step, step.feature, candidate.trait(step.feature));
            }
            afterFrame[frame] = step;
        }
        // Most candidates need just these two features, and spelling them out lets the compiler inline them.
        if (step.feature == Feature.WORD_SHAPE) {
            step = after(step, Feature.WORD_SHAPE, candidate.word().shape());
        }
        if (step.feature == Feature.WORD) {
            step = after(step, Feature.WORD, words.find(candidate.word()));
        }
        return step.feature == null ? step.otherwise : decideInFull(step, candidate);
    }

    private boolean decideInFull(Step first, Candidate candidate) {
        Step step = first;
        for (Feature feature = step.feature; feature != null; feature = step.feature) {
            Lexicon lexicon = step.lexicon;
            step = after(step, feature,
                    lexicon == null ? candidate.trait(feature) : lexicon.find(candidate.word(feature)));
        }
        return step.otherwise;
    }

    private Step after(Step step, Feature feature, int value) {
        Step next = step.next[value];
        return next != null ? next : follow(step, feature, value);
    }

    private Step follow(Step step, Feature feature, int value) {
        BitSet alive = masks[feature.ordinal()].mask(value);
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
            return otherwise ? BOUNDARY : NO_BOUNDARY;
        }
        alive.clear(0, first);
        int index = nextFeature;
        while (!alive.intersects(masks[index].testing())) {
            index++;
        }
        Feature feature = Feature.ALL.get(index);
        Step known = steps.get(new Step(feature, null, alive, otherwise, 0));
        if (known != null) {
            return known;
        }
        int values = masks[index].valueCount();
        Step step = new Step(feature, feature.isWord() ? masks[index].lexicon() : null, alive, otherwise, values);
        if (cells.addAndGet(values + alive.size() / 32 + 32) < MEMORY) {
            steps.put(step, step);
        }
        return step;
    }

    private static final class Step {
        /** The feature to test next; null when the outcome is known. */
        final @Nullable Feature feature;
        final @Nullable Lexicon lexicon;
        final BitSet alive;
        /** The outcome if none of the living clauses matches. */
        final boolean otherwise;
        final @Nullable Step[] next;

        Step(@Nullable Feature feature, @Nullable Lexicon lexicon, BitSet alive, boolean otherwise, int values) {
            this.feature = feature;
            this.lexicon = lexicon;
            this.alive = alive;
            this.otherwise = otherwise;
            this.next = new Step[values];
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Step step && feature == step.feature && otherwise == step.otherwise
                    && alive.equals(step.alive);
        }

        @Override
        public int hashCode() {
            return alive.hashCode() * 31 + (feature == null ? 0 : feature.ordinal());
        }
    }
}
