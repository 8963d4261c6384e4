package org.teleia.apply;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Feature;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.text.IntList;
import org.teleia.text.Lexicon;

/** For one feature, the bit mask of the clauses that each value lets through; bit i stands for clause i. */
final class FeatureMasks {
    /** The mask for a value that no clause names. */
    private final BitSet usual = new BitSet();
    /** For each value, the clauses that name it, whose bits differ from the usual mask. */
    private final List<IntList> naming = new ArrayList<>();
    private final @Nullable Lexicon lexicon;

    /** The bits are those of the clauses that test the feature. */
    FeatureMasks(Feature feature, List<Clause> clauses, BitSet testing) {
        lexicon = feature.isWord() ? new Lexicon() : null;
        for (int i = 0; i < Math.max(1, feature.choices().size()); i++) {
            naming.add(new IntList());
        }
        usual.set(0, clauses.size());
        // A long list is named by many clauses, and is numbered once.
        IdentityHashMap<Set<String>, int[]> numbered = new IdentityHashMap<>();
        for (int bit = testing.nextSetBit(0); bit >= 0; bit = testing.nextSetBit(bit + 1)) {
            Condition condition = Objects.requireNonNull(clauses.get(bit).on(feature));
            usual.set(bit, condition.negated());
            int[] values = numbered.get(condition.keys());
            if (values == null) {
                values = number(feature, condition.keys());
                numbered.put(condition.keys(), values);
            }
            for (int value : values) {
                naming.get(value).add(bit);
            }
        }
    }

    private int[] number(Feature feature, Set<String> keys) {
        IntList values = new IntList();
        for (String key : keys) {
            int value = lexicon == null ? feature.choices().indexOf(key) : lexicon.add(key);
            if (value == naming.size()) {
                naming.add(new IntList());
            }
            // A word of invisible characters alone has an empty key, which must not stand for all unnamed words.
            if (!key.isEmpty()) {
                values.add(value);
            }
        }
        return values.toArray();
    }

    /** Numbers the values, if they are words. */
    @Nullable Lexicon lexicon() {
        return lexicon;
    }

    int valueCount() {
        return naming.size();
    }

    BitSet mask(int value) {
        BitSet mask = (BitSet) usual.clone();
        IntList named = naming.get(value);
        for (int i = 0; i < named.size(); i++) {
            mask.flip(named.get(i));
        }
        return mask;
    }
}
