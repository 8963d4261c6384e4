package org.teleia.srx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One automaton over the patterns of many rules. At an array read for each character it tells which rules can match
 * at a place, so that Java's matcher runs only where it is likely to succeed.
 *
 * <p>States are worked out when text first needs them. Thread-safe: a lost write to a cache only repeats work.
 */
final class Prefilter {
    /** States stop being remembered at this many four-byte cells. */
    private static final long MEMORY = 4_000_000;
    private static final int PAGE = 256;
    /** A repeat is spelled out up to this many times, all levels multiplied; beyond that it becomes a loop. */
    private static final int COPIES = 32;

    /** Reads a character if it has a test, branches if not, and with no successors accepts its rule. */
    private record Node(int rule, @Nullable IntPredicate test, List<Integer> next) {}

    private final List<Node> nodes = new ArrayList<>();
    private final boolean backward;
    private final Map<State, State> states = new ConcurrentHashMap<>();
    private final AtomicLong cells = new AtomicLong();
    private final State start;

    /**
     * Forward, a state names every rule that has matched so far. Backward, it names those whose match starts here.
     *
     * @param patterns by the numbers of their rules
     */
    Prefilter(Map<Integer, PrefilterPattern> patterns, boolean backward) {
        this.backward = backward;
        Deque<Integer> entries = new ArrayDeque<>();
        patterns.forEach((rule, pattern) -> entries.add(build(pattern, rule, add(rule, null, List.of()), COPIES)));
        start = state(entries, new BitSet());
    }

    State start() {
        return start;
    }

    State next(State state, int codePoint) {
        @Nullable State[] page = codePoint < PAGE ? state.latin
                : codePoint <= Character.MAX_VALUE ? state.pages[codePoint / PAGE] : null;
        State known = page == null ? null : page[codePoint % PAGE];
        return known != null ? known : follow(state, codePoint);
    }

    /** The rules that more characters could add. */
    int[] undecided(State state) {
        return Arrays.stream(state.reading).map(node -> nodes.get(node).rule).distinct().toArray();
    }

    private int build(PrefilterPattern pattern, int rule, int then, int copies) {
        if (pattern instanceof PrefilterPattern.One one) {
            return add(rule, one.test(), List.of(then));
        }
        if (pattern instanceof PrefilterPattern.Choice choice) {
            return add(rule, null, choice.options().stream().map(option -> build(option, rule, then, copies)).toList());
        }
        if (pattern instanceof PrefilterPattern.Repeat repeat) {
            return buildRepeat(repeat, rule, then, copies);
        }
        List<PrefilterPattern> parts = ((PrefilterPattern.Sequence) pattern).parts();
        int entry = then;
        for (int i = 0; i < parts.size(); i++) {
            entry = build(parts.get(backward ? i : parts.size() - 1 - i), rule, entry, copies);
        }
        return entry;
    }

    private int buildRepeat(PrefilterPattern.Repeat repeat, int rule, int then, int copies) {
        boolean loops = repeat.max() > copies;
        int required = Math.min(repeat.min(), copies);
        int count = loops ? Math.max(1, required) : repeat.max();
        int entry = then;
        for (int i = count; i > 0; i--) {
            List<Integer> onward = new ArrayList<>(List.of(entry));
            entry = build(repeat.part(), rule, add(rule, null, onward), copies / count);
            if (loops && i == count) {
                onward.add(entry);
            }
            if (i > required) {
                entry = add(rule, null, List.of(entry, then));
            }
        }
        return entry;
    }

    private int add(int rule, @Nullable IntPredicate test, List<Integer> next) {
        nodes.add(new Node(rule, test, next));
        return nodes.size() - 1;
    }

    private State follow(State state, int codePoint) {
        Deque<Integer> reached = new ArrayDeque<>();
        for (int index : state.reading) {
            Node node = nodes.get(index);
            if (node.test != null && node.test.test(codePoint)) {
                reached.addAll(node.next);
            }
        }
        BitSet matched = new BitSet();
        if (!backward) {
            Arrays.stream(state.rules).forEach(matched::set);
        }
        State next = state(reached, matched);
        if (codePoint <= Character.MAX_VALUE && cells.get() < MEMORY) {
            @Nullable State[] page = codePoint < PAGE ? state.latin : state.pages[codePoint / PAGE];
            if (page == null) {
                page = new State[PAGE];
                state.pages[codePoint / PAGE] = page;
                cells.addAndGet(PAGE);
            }
            page[codePoint % PAGE] = next;
        }
        return next;
    }

    private State state(Deque<Integer> reached, BitSet matched) {
        BitSet seen = new BitSet();
        while (!reached.isEmpty()) {
            int index = reached.pop();
            Node node = nodes.get(index);
            if (node.next.isEmpty()) {
                matched.set(node.rule);
            } else if (node.test == null && !seen.get(index)) {
                reached.addAll(node.next);
            }
            seen.set(index);
        }
        State state = new State(seen.stream().filter(index -> nodes.get(index).test != null
                && (backward || !matched.get(nodes.get(index).rule))).toArray(), matched.stream().toArray());
        State known = states.get(state);
        if (known == null && cells.addAndGet(2L * PAGE + state.reading.length) < MEMORY) {
            states.put(state, state);
        }
        return known == null ? state : known;
    }

    static final class State {
        /** In rising order. Not to be changed. */
        final int[] rules;
        /** Whether no further character can add a rule. */
        final boolean done;
        private final int[] reading;
        private final @Nullable State[] latin = new State[PAGE];
        private final @Nullable State[] @Nullable [] pages = new State[PAGE][];

        private State(int[] reading, int[] rules) {
            this.reading = reading;
            this.rules = rules;
            this.done = reading.length == 0;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof State state && Arrays.equals(reading, state.reading)
                    && Arrays.equals(rules, state.rules);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(reading) * 31 + Arrays.hashCode(rules);
        }
    }
}
