package org.teleia.tokens;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * The index of the rules. Each is filed along a path of the keys that it needs of the tokens around a position, the
 * most telling first. A search follows only the keys that those tokens have, so most rules are never looked at.
 */
final class RuleTree {
    static final int NONE = Integer.MAX_VALUE;

    /** Alternatives multiply a rule's paths. Past this, further keys are left to the rule's own test. */
    private static final int MOST_PATHS = 32;
    private static final int LONGEST_PATH = 5;

    private record Turn(int offset, Keys.Need need) {}

    private static final class Node {
        /** In their order. */
        final IntArrayList rules = new IntArrayList(0);
        Branch[] branches = new Branch[0];
        /** The first and the last rule at or below it. */
        int least = NONE;
        int greatest;
    }

    /** Where the keys of the token at one offset lead. */
    private static final class Branch {
        final int offset;
        final IntObjectHashMap<Node> children = new IntObjectHashMap<>(1);
        /** The low six bits of each key, which saves most look-ups. */
        long mask;

        Branch(int offset) {
            this.offset = offset;
        }
    }

    private final List<ReadyRule> rules;
    private final Keys keys;
    private final Node root = new Node();

    RuleTree(List<ReadyRule> rules, Facts facts) {
        this.rules = rules;
        this.keys = new Keys(facts);
        for (int i = 0; i < rules.size(); i++) {
            file(root, path(rules.get(i).rule), i);
        }
    }

    private List<Turn> path(TokenRule rule) {
        List<Turn> all = new ArrayList<>();
        for (int i = 0; i < rule.items().size(); i++) {
            for (Keys.Need need : keys.needs(rule.items().get(i))) {
                all.add(new Turn(i - rule.left(), need));
            }
        }
        all.sort(Comparator.comparing((Turn turn) -> turn.need.rank()).thenComparing(turn -> Math.abs(turn.offset)));
        List<Turn> path = new ArrayList<>();
        long paths = 1;
        for (Turn turn : all) {
            int ways = turn.need.anyOf().size();
            if (path.size() < LONGEST_PATH && (path.isEmpty() || ways == 1 || paths * ways <= MOST_PATHS)) {
                path.add(turn);
                paths *= ways;
            }
        }
        return path;
    }

    private void file(Node node, List<Turn> path, int rule) {
        node.least = Math.min(node.least, rule);
        node.greatest = rule;
        if (path.isEmpty()) {
            node.rules.add(rule);
            return;
        }
        int offset = path.get(0).offset;
        Branch branch = Arrays.stream(node.branches).filter(each -> each.offset == offset).findFirst().orElse(null);
        if (branch == null) {
            branch = new Branch(offset);
            node.branches = Arrays.copyOf(node.branches, node.branches.length + 1);
            node.branches[node.branches.length - 1] = branch;
        }
        for (int key : path.get(0).need.anyOf()) {
            keys.use(key);
            branch.mask |= 1L << key;
            file(branch.children.getIfAbsentPut(key, Node::new), path.subList(1, path.size()), rule);
        }
    }

    /** The first rule from one number up to another that would change the sentence at the position, or NONE. */
    int first(List<Slot> sentence, int position, int from, int to) {
        int found = search(root, sentence, position, from, to);
        return found == to ? NONE : found;
    }

    private int search(Node node, List<Slot> sentence, int position, int from, int to) {
        int best = to;
        for (int i = 0; i < node.rules.size() && node.rules.get(i) < best; i++) {
            int rule = node.rules.get(i);
            if (rule >= from && rules.get(rule).replacement(sentence, position) != null) {
                best = rule;
            }
        }
        for (Branch branch : node.branches) {
            Slot slot = ReadyRule.at(sentence, position + branch.offset);
            if (slot == null) {
                continue;
            }
            for (int key : keys.of(slot)) {
                Node child = (branch.mask >>> key & 1) == 0 ? null : branch.children.get(key);
                if (child != null && child.least < best && child.greatest >= from) {
                    best = search(child, sentence, position, from, best);
                }
            }
        }
        return best;
    }
}
