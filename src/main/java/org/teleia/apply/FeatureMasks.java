package org.teleia.apply;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Feature;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.text.IntList;
import org.teleia.text.Lexicon;

/** For one feature, the bit mask of the clauses that each value lets through; bit i stands for clause i. */
final class FeatureMasks {
    private final BitSet testing = new BitSet();
    /** The mask for a value that no clause names. */
    private final BitSet usual = new BitSet();
    /** For each value, the clauses that name it, whose bits differ from the usual mask. */
    private final List<IntList> naming = new ArrayList<>();
    private final @Nullable Lexicon lexicon;

    FeatureMasks(Feature feature, List<Clause> clauses) {
        lexicon = feature.isWord() ? new Lexicon() : null;
        for (int i = 0; i < Math.max(1, feature.choices().size()); i++) {
            naming.add(new IntList());
        }
        for (int bit = 0; bit < clauses.size(); bit++) {
            Condition condition = clauses.get(bit).on(feature);
            usual.set(bit, condition == null || condition.negated());
            if (condition == null) {
                continue;
            }
            testing.set(bit);
            for (String key : condition.keys()) {
                int value = lexicon == null ? feature.choices().indexOf(key) : lexicon.add(key);
                if (value == naming.size()) {
                    naming.add(new IntList());
                }
                // A word of invisible characters alone has an empty key, which must not stand for all unnamed words.
                if (!key.isEmpty()) {
                    naming.get(value).add(bit);
                }
            }
        }
    }

    /** Numbers the values, if they are words. */
    @Nullable Lexicon lexicon() {
        return lexicon;
    }

    int valueCount() {
        return naming.size();
    }

    /** The clauses that test the feature. Not to be changed. */
    BitSet testing() {
        return testing;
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
