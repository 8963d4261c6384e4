package org.teleia.tokens;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.teleia.select.Proposals;
import org.teleia.tokens.ContextFeatures.Feature;

/**
 * Selects one set of rules for tokens that now have the same outcome. One pass tallies, for each triggering environment
 * of an error, the tokens that a change would break (N1) and mend (N2). The rules are then chosen by net gain.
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
        private final IntArrayList places = new IntArrayList();

        private ProposedRule(List<Feature> template, int outcome, boolean ifOffered, Instance example) {
            this.template = template;
            this.outcome = outcome;
            this.ifOffered = ifOffered;
            this.example = example;
        }

        int value(Feature feature) {
            return ContextFeatures.value(example.sentence, example.position, feature);
        }
    }

    private static final int VALUE_BITS = 21;
    /** How many mended tokens a broken one costs. */
    private static final int BREAK = 2;

    private final List<Instance> places;
    private final int now;
    private final int leastGain;
    private final BitSet matched = new BitSet();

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
        Proposals<ProposedRule> proposals = new Proposals<>();
        List<Instance> errors = places.stream()
                .filter(place -> place.right != now && place.right != ContextFeatures.NOTHING).toList();
        for (int i = 0; i < templates.size() && errors.size() >= leastGain; i++) {
            for (ProposedRule proposal : tally(templates.get(i), errors)) {
                if (proposal.places.injectIntoInt(0, (sum, place) -> sum + gain(proposal, place)) >= leastGain) {
                    proposals.add(proposal, proposal.places.toArray(), place -> gain(proposal, place), leastGain);
                }
            }
        }
        List<ProposedRule> chosen = new ArrayList<>();
        for (Proposals.Selected<ProposedRule> selected : proposals.select()) {
            ProposedRule rule = selected.rule();
            for (int place : selected.rows()) {
                rule.mended += gain(rule, place) > 0 ? 1 : 0;
                rule.broken += gain(rule, place) < 0 ? 1 : 0;
                matched.set(place);
            }
            chosen.add(rule);
        }
        return chosen;
    }

    private int gain(ProposedRule proposal, int place) {
        int right = places.get(place).right;
        return right == proposal.outcome ? 1 : right == now ? -BREAK : 0;
    }

    /** The sentences in which a selected rule matches. */
    Set<int[][]> sentencesMatched() {
        return matched.stream().mapToObj(place -> places.get(place).sentence).collect(Collectors.toSet());
    }

    private List<ProposedRule> tally(List<Feature> template, List<Instance> errors) {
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
                                all.add(new ProposedRule(template, outcome, kind == 0, some.get(0)));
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
}
