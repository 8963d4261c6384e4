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
import org.teleia.tokens.Neighbourhood.Cue;

/**
 * Selects one set of rules for tokens that now have the same outcome. One pass tallies, for each triggering environment
 * of an error, the tokens that a change would break (N1) and mend (N2). Then the rule that gains most is taken and its
 * tokens struck out, again and again.
 */
final class Choices {
    /**
     * A token that rules may change.
     *
     * @param right the outcome that it should have, or NOTHING if that is unknown
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Place(int[][] sentence, int position, int right) {}

    /** A would-be rule. */
    static final class Choice {
        final List<Cue> template;
        final int outcome;
        /** Whether it holds only for tokens that have a reading with the outcome. */
        final boolean ifOffered;
        final Place example;
        int broken;
        int mended;
        private final int order;
        private final IntArrayList places = new IntArrayList();
        private int worth;

        private Choice(List<Cue> template, int outcome, boolean ifOffered, Place example, int order) {
            this.template = template;
            this.outcome = outcome;
            this.ifOffered = ifOffered;
            this.example = example;
            this.order = order;
        }

        int value(Cue cue) {
            return Neighbourhood.value(example.sentence, example.position, cue);
        }
    }

    private static final int VALUE_BITS = 21;
    /** What a broken token costs, in tenths of a mended one. */
    private static final int BREAK = 20;

    private final List<Place> places;
    private final int now;
    private final int leastGain;
    private final BitSet struck = new BitSet();

    /** Takes tokens whose outcome is {@code now}, and the net gain that a rule needs. */
    Choices(List<Place> places, int now, int leastGain) {
        this.places = places;
        this.now = now;
        this.leastGain = leastGain;
    }

    /** The period that ends a learned rule, and its counts. */
    static String ending(long wrong, long right) {
        return ".  # N1=" + wrong + " N2=" + right + "\n";
    }

    /** Of equal rules, the one with the earlier template wins. A template has three cues at most. */
    List<Choice> select(List<List<Cue>> templates) {
        PriorityQueue<Choice> queue = new PriorityQueue<>(Comparator.comparingInt((Choice choice) -> -choice.worth)
                .thenComparingInt(choice -> choice.order));
        List<Place> errors = places.stream().filter(place -> place.right != now && place.right != Neighbourhood.NOTHING)
                .toList();
        for (int i = 0; i < templates.size() && errors.size() >= leastGain; i++) {
            for (Choice choice : tally(templates.get(i), errors, queue.size())) {
                if (count(choice) >= 0) {
                    queue.add(choice);
                }
            }
        }
        List<Choice> chosen = new ArrayList<>();
        for (Choice best = queue.poll(); best != null; best = queue.poll()) {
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

    private List<Choice> tally(List<Cue> template, List<Place> errors, int order) {
        LongObjectHashMap<List<Place>> errorsIn = new LongObjectHashMap<>();
        LongArrayList environments = new LongArrayList();
        for (Place error : errors) {
            long environment = environment(error, template);
            if (environment >= 0) {
                errorsIn.getIfAbsentPut(environment, () -> {
                    environments.add(environment);
                    return new ArrayList<>();
                }).add(error);
            }
        }
        LongObjectHashMap<List<Choice>> choicesIn = new LongObjectHashMap<>();
        List<Choice> all = new ArrayList<>();
        environments.forEach(environment -> {
            List<Place> some = errorsIn.get(environment);
            int start = all.size();
            if (some.size() >= leastGain) {
                some.stream().collect(Collectors.groupingBy(Place::right, TreeMap::new, Collectors.counting()))
                        .forEach((outcome, count) -> {
                            for (int kind = 0; kind < 2 && count >= leastGain; kind++) {
                                all.add(new Choice(template, outcome, kind == 0, some.get(0), order + all.size()));
                            }
                        });
            }
            if (all.size() > start) {
                choicesIn.put(environment, List.copyOf(all.subList(start, all.size())));
            }
        });
        for (int i = 0; i < places.size() && !all.isEmpty(); i++) {
            Place place = places.get(i);
            for (Choice choice : choicesIn.getIfAbsent(environment(place, template), List::of)) {
                if (!choice.ifOffered || Neighbourhood.offers(place.sentence[place.position], choice.outcome)) {
                    choice.places.add(i);
                }
            }
        }
        return all;
    }

    /** The cues' values in one number; -1 if a rule could not test one. */
    private static long environment(Place place, List<Cue> template) {
        long environment = 0;
        for (int i = 0; i < template.size(); i++) {
            int value = Neighbourhood.value(place.sentence, place.position, template.get(i));
            if (value == Neighbourhood.NOTHING || value >= 1 << VALUE_BITS) {
                return -1;
            }
            environment = environment << VALUE_BITS | value;
        }
        return environment;
    }

    /** Counts on the tokens that are left, and returns by how much the rule beats the gain that it needs. */
    private int count(Choice choice) {
        choice.broken = 0;
        choice.mended = 0;
        for (int i = 0; i < choice.places.size(); i++) {
            int index = choice.places.get(i);
            int right = struck.get(index) ? Neighbourhood.NOTHING : places.get(index).right;
            choice.broken += right == now ? 1 : 0;
            choice.mended += right == choice.outcome ? 1 : 0;
        }
        choice.worth = 10 * (choice.mended - leastGain) - BREAK * choice.broken;
        return choice.worth;
    }
}
