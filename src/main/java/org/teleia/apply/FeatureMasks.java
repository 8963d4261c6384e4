package org.teleia.apply;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Feature;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;

/** For one feature, the bit mask of the clauses that each value lets through; bit i stands for clause i. */
final class FeatureMasks {
    private final BitSet testing = new BitSet();
    /** The mask for a value that no clause names. */
    private final BitSet usual = new BitSet();
    /** For each value, the clauses that name it, whose bits differ from the usual mask. */
    private final List<IntList> naming = new ArrayList<>();
    private final @Nullable Lexicon lexicon;

    FeatureMasks(Feature feature, List<Clause> clauses) {
        Map<String, IntList> byValue = new HashMap<>();
        List<String> words = new ArrayList<>();
        if (feature.isWord()) {
            naming.add(new IntList());
        }
        for (String choice : feature.choices()) {
            naming.add(new IntList());
            byValue.put(choice, naming.get(naming.size() - 1));
        }
        for (int bit = 0; bit < clauses.size(); bit++) {
            Condition condition = clauses.get(bit).on(feature);
            usual.set(bit, condition == null || condition.negated());
            if (condition == null) {
                continue;
            }
            testing.set(bit);
            for (String key : condition.keys()) {
                IntList named = byValue.get(key);
                if (named == null) {
                    named = new IntList();
                    byValue.put(key, named);
                    naming.add(named);
                    words.add(key);
                }
                named.add(bit);
            }
        }
        lexicon = feature.isWord() ? new Lexicon(words) : null;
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
