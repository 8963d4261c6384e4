package org.teleia.tokens;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Learns the lexicon: the readings of each form that stands as a word. */
final class LexiconLearner {
    /** By the form as it is written. One with no capital matches any case, so the others must come before it. */
    private final Map<String, FormReadings> forms = new TreeMap<>();

    LexiconLearner(Treebank treebank) {
        Map<String, FormReadings> onlyWithCapitals = new HashMap<>();
        for (Treebank.Example example : treebank.sentences()) {
            for (RewriteToken word : example.words()) {
                forms.computeIfAbsent(word.surface, key -> new FormReadings()).add(word);
                if (Spelling.hasCapital(word.surface) && !Spelling.hasCapital(Treebank.lemma(word))) {
                    onlyWithCapitals.computeIfAbsent(Spelling.lowered(word.surface), key -> new FormReadings())
                            .add(word);
                }
            }
        }
        onlyWithCapitals.forEach(forms::putIfAbsent);
        forms.values().removeIf(readings -> readings.total() == 0);
    }

    /** Writes the entries, less the forms that are always split, and with a further reading for those that may be. */
    void write(int layer, ContractionLearner contractions, StringBuilder out) {
        Map<Boolean, List<String>> byCase = forms.keySet().stream().filter(form -> !contractions.alwaysSplits(form))
                .collect(Collectors.partitioningBy(Spelling::hasCapital));
        for (boolean capitals : new boolean[] {true, false}) {
            for (String form : Objects.requireNonNull(byCase.get(capitals))) {
                FormReadings own = Objects.requireNonNull(forms.get(form));
                FormReadings plain = capitals ? forms.get(Spelling.lowered(form)) : null;
                StringBuilder brackets = new StringBuilder(own.brackets());
                if (plain != null) {
                    String tag = own.tags().get(0);
                    if (tag.equals(plain.tags().get(0)) && plain.tags().containsAll(own.tags())
                            && own.lemma(tag).equals(plain.lemma(tag))) {
                        continue;
                    }
                    plain.tags().stream().filter(other -> own.count(other) == 0)
                            .forEach(other -> brackets.append(plain.reading(other).bracket()));
                }
                out.append(layer).append("> ").append(Spelling.quoted(form)).append(" = ").append(brackets)
                        .append(contractions.doubt(form)).append(".  # ").append(own.counts()).append('\n');
            }
        }
    }
}
