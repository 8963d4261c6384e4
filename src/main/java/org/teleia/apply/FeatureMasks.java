package org.teleia.apply;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.teleia.annotate.Candidate;
import org.teleia.annotate.Feature;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.text.IntList;
import org.teleia.text.Lexicon;

/**
 * For one feature, the bit mask of the clauses that each value lets through; bit i stands for clause i. Words that the
 * same conditions name are one value, so a list of a thousand words makes the graph no larger than a single word does.
 */
final class FeatureMasks {
    final Feature feature;

    /** The mask for a value that no clause names. */
    private final BitSet usual = new BitSet();
    /** Numbers the words that are named. */
    final Lexicon words;
    private final boolean isWord;
    /** For each word or choice, its group. Group 0 is of those that no condition names. */
    private final IntList groupOf = new IntList();
    /** Each other group is the part of an earlier one that one more set of values holds. */
    private final IntList parents = new IntList();
    /** For each group, the clauses that name that set. */
    private final List<IntList> naming = new ArrayList<>();

    /** The bits are those of the clauses that test the feature. */
    FeatureMasks(Feature feature, List<Clause> clauses, BitSet testing) {
        this.feature = feature;
        isWord = feature.isWord();
        words = isWord ? new Lexicon() : Lexicon.EMPTY;
        while (groupOf.size() < Math.max(1, feature.choices().size())) {
            groupOf.add(0);
        }
        parents.add(0);
        naming.add(new IntList());
        usual.set(0, clauses.size());
        // A long list is named by many clauses, and is read once.
        IdentityHashMap<Set<String>, IntList> clausesBySet = new IdentityHashMap<>();
        for (int bit = testing.nextSetBit(0); bit >= 0; bit = testing.nextSetBit(bit + 1)) {
            Condition condition = Objects.requireNonNull(clauses.get(bit).on(feature));
            usual.set(bit, condition.negated());
            if (!clausesBySet.containsKey(condition.keys())) {
                clausesBySet.put(condition.keys(), divideGroups(condition.keys()));
            }
            Objects.requireNonNull(clausesBySet.get(condition.keys())).add(bit);
        }
    }

    /** Moves the values of a set into new groups, and returns the list for the clauses that name the set. */
    private IntList divideGroups(Set<String> keys) {
        IntList clauses = new IntList();
        int firstNew = parents.size();
        for (String key : keys) {
            // A word of invisible characters alone has an empty key, which must not stand for all unnamed words.
            if (!key.isEmpty()) {
                int value = isWord ? words.add(key) : feature.choices().indexOf(key);
                if (value == groupOf.size()) {
                    groupOf.add(0);
                }
                int group = firstNew;
                while (group < parents.size() && parents.get(group) != groupOf.get(value)) {
                    group++;
                }
                if (group == parents.size()) {
                    parents.add(groupOf.get(value));
                    naming.add(clauses);
                }
                groupOf.set(value, group);
            }
        }
        return clauses;
    }

    int valueCount() {
        return isWord ? parents.size() : groupOf.size();
    }

    int valueAt(Candidate candidate) {
        int value = feature.valueAt(candidate, words);
        return isWord ? groupOf.get(value) : value;
    }

    BitSet maskAt(Candidate candidate) {
        int value = valueAt(candidate);
        BitSet mask = (BitSet) usual.clone();
        for (int group = isWord ? value : groupOf.get(value); group != 0; group = parents.get(group)) {
            IntList clauses = naming.get(group);
            for (int i = 0; i < clauses.size(); i++) {
                mask.flip(clauses.get(i));
            }
        }
        return mask;
    }
}
