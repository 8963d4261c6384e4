package org.teleia.tokens;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The index of the rules. Each is filed along a path of the keys that it needs of the tokens around a position, the
 * most telling first. A search follows only the keys that those tokens have, so most rules are never looked at. It is
 * laid out in arrays, since a search's time goes into fetching memory.
 */
final class TokenRuleIndex {
    static final int NONE = Integer.MAX_VALUE;

    /** Alternatives multiply a rule's paths. Past this, further keys are left to the rule's own test. */
    private static final int MOST_PATHS = 32;
    private static final int LONGEST_PATH = 6;
    /** A branch: its offset, the first and last rule below it, and a bit for the low five bits of each of its keys. */
    private static final int BRANCH = 4;
    /** An edge: its branch, its key, the first and last rule below it, and its node. */
    private static final int EDGE = 5;

    private record PathStep(int offset, IndexKeys.Need need) {}

    /** The tree while it is built. */
    private static final class Node {
        final IntArrayList rules = new IntArrayList(0);
        /** By offset, and then by key. */
        final Map<Integer, Map<Integer, Node>> branches = new TreeMap<>();
        int least = NONE;
        int greatest;
    }

    private final CompiledTokenRule[] rules;
    /** The rules whose path says all that they test. */
    private final BitSet settled = new BitSet();
    private final IndexKeys keys;
    /** Each node is its number of rules, those in their order, its number of branches, and those. */
    private final int[] nodes;
    /** An open hash table, at most half full. */
    private final int[] edges;
    private final int slots;
    /** A bit for the hash of each edge. It is small enough for the cache, and turns away most keys that have none. */
    private final long[] filter;
    private int edgeCount;

    TokenRuleIndex(List<CompiledTokenRule> rules, AttributeBits attributeBits) {
        this.rules = rules.toArray(new CompiledTokenRule[0]);
        this.keys = new IndexKeys(attributeBits);
        Node root = new Node();
        for (int i = 0; i < rules.size(); i++) {
            file(root, path(i), i);
        }
        slots = Integer.highestOneBit(edgeCount + 1) * 4;
        edges = new int[slots * EDGE];
        filter = new long[Math.max(2, slots / 8)];
        IntArrayList laid = new IntArrayList();
        lay(root, laid);
        nodes = laid.toArray();
    }

    private List<PathStep> path(int number) {
        TokenRule rule = rules[number].rule;
        List<PathStep> all = new ArrayList<>();
        for (int i = 0; i < rule.items().size(); i++) {
            for (IndexKeys.Need need : keys.needs(rule.items().get(i))) {
                all.add(new PathStep(i - rule.left(), need));
            }
        }
        all.sort(Comparator.comparing((PathStep step) -> step.need.rank())
                .thenComparing(step -> Math.abs(step.offset)));
        List<PathStep> path = new ArrayList<>();
        long paths = 1;
        for (PathStep step : all) {
            int ways = step.need.anyOf().size();
            if (path.size() < LONGEST_PATH && (path.isEmpty() || ways == 1 || paths * ways <= MOST_PATHS)) {
                path.add(step);
                paths *= ways;
            }
        }
        settled.set(number, path.size() == all.size() && rule.items().stream().allMatch(IndexKeys::sayAllOf));
        return path;
    }

    private void file(Node node, List<PathStep> path, int rule) {
        node.least = Math.min(node.least, rule);
        node.greatest = rule;
        if (path.isEmpty()) {
            node.rules.add(rule);
            return;
        }
        Map<Integer, Node> branch = node.branches.computeIfAbsent(path.get(0).offset, offset -> new TreeMap<>());
        for (int key : path.get(0).need.anyOf()) {
            keys.use(key);
            edgeCount += branch.containsKey(key) ? 0 : 1;
            file(branch.computeIfAbsent(key, each -> new Node()), path.subList(1, path.size()), rule);
        }
    }

    private int lay(Node node, IntArrayList laid) {
        int start = laid.size();
        laid.with(node.rules.size()).withAll(node.rules).with(node.branches.size());
        int branch = laid.size();
        node.branches.forEach((offset, children) -> laid.addAll(offset,
                children.values().stream().mapToInt(child -> child.least).min().orElseThrow(),
                children.values().stream().mapToInt(child -> child.greatest).max().orElseThrow(),
                children.keySet().stream().reduce(0, (mask, key) -> mask | 1 << key)));
        for (Map<Integer, Node> children : node.branches.values()) {
            for (Map.Entry<Integer, Node> child : children.entrySet()) {
                int[] edge = {branch, child.getKey(), child.getValue().least, child.getValue().greatest,
                    lay(child.getValue(), laid)};
                System.arraycopy(edge, 0, edges, edge(branch, child.getKey()), EDGE);
                int hash = hash(branch, child.getKey());
                filter[top(hash, filter.length)] |= 1L << hash;
            }
            branch += BRANCH;
        }
        return start;
    }

    private static int hash(int branch, int key) {
        return (branch * 0x3C6EF35F + key) * 0x61C88647;
    }

    /** The high bits of a hash, as an index into a table whose size is a power of two. */
    private static int top(int hash, int size) {
        return hash >>> Integer.numberOfLeadingZeros(size - 1);
    }

    private boolean mayHaveEdge(int branch, int key) {
        int hash = hash(branch, key);
        return (nodes[branch + 3] >>> key & 1) != 0 && (filter[top(hash, filter.length)] >>> hash & 1) != 0;
    }

    /** Where the edge is, or else a free place, whose branch is 0. */
    private int edge(int branch, int key) {
        int slot = top(hash(branch, key), slots);
        while (edges[slot * EDGE] != 0 && (edges[slot * EDGE] != branch || edges[slot * EDGE + 1] != key)) {
            slot = (slot + 1) & (slots - 1);
        }
        return slot * EDGE;
    }

    /** The first rule from one number up to another that would change the sentence at the position, or NONE. */
    int first(List<RewriteToken> sentence, int position, int from, int to) {
        int found = search(0, sentence, position, from, to);
        return found == to ? NONE : found;
    }

    private int search(int node, List<RewriteToken> sentence, int position, int from, int to) {
        int best = to;
        int branches = node + 1 + nodes[node];
        for (int i = node + 1; i < branches && nodes[i] < best; i++) {
            int rule = nodes[i];
            if (rule >= from && (settled.get(rule) ? rules[rule].changes(sentence, position)
                    : rules[rule].match(sentence, position) != null)) {
                best = rule;
            }
        }
        for (int branch = branches + 1; branch <= branches + nodes[branches] * BRANCH; branch += BRANCH) {
            RewriteToken slot = (nodes[branch + 1] >= best || nodes[branch + 2] < from) ? null
                    : CompiledTokenRule.at(sentence, position + nodes[branch]);
            if (slot == null) {
                continue;
            }
            for (int key : keys.of(slot)) {
                int edge = mayHaveEdge(branch, key) ? edge(branch, key) : -1;
                if (edge >= 0 && edges[edge] != 0 && edges[edge + 2] < best && edges[edge + 3] >= from) {
                    best = search(edges[edge + 4], sentence, position, from, best);
                }
            }
        }
        return best;
    }
}
