package org.teleia.tokens;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.teleia.tokens.ContextFeatures.Feature;

/**
 * Selects one set of rules for tokens that now have the same outcome. One pass tallies, for each triggering environment
 * of an error, the tokens that a change would break (N1) and mend (N2). Then the rule that gains most is taken and its
 * tokens struck out, again and again.
 */
final class ContextRuleSelection {
    /**
     * A token that rules may change.
     *
     * @param right the outcome that it should have, or NOTHING if that is unknown
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Instance(int[][] sentence, int position, int right) {}

    /** A would-be rule. */
    static final class ProposedRule {
        final List<Feature> template;
        final int outcome;
        /** Whether it holds only for tokens that have a reading with the outcome. */
        final boolean ifOffered;
        final Instance example;
        int broken;
        int mended;
        private final int order;
        private final IntArrayList places = new IntArrayList();
        private int worth;

        private ProposedRule(List<Feature> template, int outcome, boolean ifOffered, Instance example, int order) {
            this.template = template;
            this.outcome = outcome;
            this.ifOffered = ifOffered;
            this.example = example;
            this.order = order;
        }

        int value(Feature feature) {
            return ContextFeatures.value(example.sentence, example.position, feature);
        }
    }

    private static final int VALUE_BITS = 21;
    /** What a broken token costs, in tenths of a mended one. */
    private static final int BREAK = 20;

    private final List<Instance> places;
    private final int now;
    private final int leastGain;
    private final BitSet struck = new BitSet();

    /** Takes tokens whose outcome is {@code now}, and the net gain that a rule needs. */
    ContextRuleSelection(List<Instance> places, int now, int leastGain) {
        this.places = places;
        this.now = now;
        this.leastGain = leastGain;
    }

    /** The period that ends a learned rule, and its counts. */
    static String ending(long wrong, long right) {
        return ".  # N1=" + wrong + " N2=" + right + "\n";
    }

    /** Of equal rules, the one with the earlier template wins. A template has three features at most. */
    List<ProposedRule> select(List<List<Feature>> templates) {
        PriorityQueue<ProposedRule> queue = new PriorityQueue<>(Comparator
                .comparingInt((ProposedRule proposal) -> -proposal.worth).thenComparingInt(proposal -> proposal.order));
        List<Instance> errors = places.stream()
                .filter(place -> place.right != now && place.right != ContextFeatures.NOTHING).toList();
        for (int i = 0; i < templates.size() && errors.size() >= leastGain; i++) {
            for (ProposedRule proposal : tally(templates.get(i), errors, queue.size())) {
                if (count(proposal) >= 0) {
                    queue.add(proposal);
                }
            }
        }
        List<ProposedRule> chosen = new ArrayList<>();
        for (ProposedRule best = queue.poll(); best != null; best = queue.poll()) {
            int before = best.worth;
            if (count(best) >= before) {
                chosen.add(best);
                best.places.forEach(struck::set);
            } else if (best.worth >= 0) {
                queue.add(best);
            }
        }
        return chosen;
    }

    /** The sentences in which a selected rule matches. */
    Set<int[][]> sentencesMatched() {
        return struck.stream().mapToObj(place -> places.get(place).sentence).collect(Collectors.toSet());
    }

    private List<ProposedRule> tally(List<Feature> template, List<Instance> errors, int order) {
        LongObjectHashMap<List<Instance>> errorsIn = new LongObjectHashMap<>();
        LongArrayList environments = new LongArrayList();
        for (Instance error : errors) {
            long environment = environment(error, template);
            if (environment >= 0) {
                errorsIn.getIfAbsentPut(environment, () -> {
                    environments.add(environment);
                    return new ArrayList<>();
                }).add(error);
            }
        }
        LongObjectHashMap<List<ProposedRule>> proposalsIn = new LongObjectHashMap<>();
        List<ProposedRule> all = new ArrayList<>();
        environments.forEach(environment -> {
            List<Instance> some = errorsIn.get(environment);
            int start = all.size();
            if (some.size() >= leastGain) {
                some.stream().collect(Collectors.groupingBy(Instance::right, TreeMap::new, Collectors.counting()))
                        .forEach((outcome, count) -> {
                            for (int kind = 0; kind < 2 && count >= leastGain; kind++) {
                                all.add(new ProposedRule(template, outcome, kind == 0, some.get(0),
                                        order + all.size()));
                            }
                        });
            }
            if (all.size() > start) {
                proposalsIn.put(environment, List.copyOf(all.subList(start, all.size())));
            }
        });
        for (int i = 0; i < places.size() && !all.isEmpty(); i++) {
            Instance place = places.get(i);
            for (ProposedRule proposal : proposalsIn.getIfAbsent(environment(place, template), List::of)) {
                if (!proposal.ifOffered || ContextFeatures.offers(place.sentence[place.position], proposal.outcome)) {
                    proposal.places.add(i);
                }
            }
        }
        return all;
    }

    /** The features' values in one number; -1 if a rule could not test one. */
    private static long environment(Instance place, List<Feature> template) {
        long environment = 0;
        for (int i = 0; i < template.size(); i++) {
            int value = ContextFeatures.value(place.sentence, place.position, template.get(i));
            if (value == ContextFeatures.NOTHING || value >= 1 << VALUE_BITS) {
                return -1;
            }
            environment = environment << VALUE_BITS | value;
        }
        return environment;
    }

    /** Counts on the tokens that are left, and returns by how much the rule beats the gain that it needs. */
    private int count(ProposedRule proposal) {
        proposal.broken = 0;
        proposal.mended = 0;
        for (int i = 0; i < proposal.places.size(); i++) {
            int index = proposal.places.get(i);
            int right = struck.get(index) ? ContextFeatures.NOTHING : places.get(index).right;
            proposal.broken += right == now ? 1 : 0;
            proposal.mended += right == proposal.outcome ? 1 : 0;
        }
        proposal.worth = 10 * (proposal.mended - leastGain) - BREAK * proposal.broken;
        return proposal.worth;
    }
}
