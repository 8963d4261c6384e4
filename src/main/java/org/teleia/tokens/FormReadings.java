package org.teleia.tokens;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** How often a form has each tag, with its commonest lemma under that tag and the features that it always has. */
final class FormReadings {
    private static final class Use {
        final Map<String, Integer> lemmas = new LinkedHashMap<>();
        final Map<String, String> always;
        int count;

        Use(Map<String, String> always) {
            this.always = always;
        }
    }

    private final Map<String, Use> uses = new LinkedHashMap<>();

    /** The key with the highest count; of equals, the first. */
    static <K> K commonest(Map<K, Integer> counts) {
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    void add(RewriteToken word) {
        String tag = word.leading(ConllReadings.TAG);
        if (tag != null) {
            Map<String, String> attributes = Treebank.lexical(word);
            Use use = uses.computeIfAbsent(tag, key -> new Use(attributes));
            use.always.entrySet().retainAll(attributes.entrySet());
            use.lemmas.merge(Treebank.lemma(word), 1, Integer::sum);
            use.count++;
        }
    }

    /** The commonest first. */
    List<String> tags() {
        return uses.keySet().stream().sorted(Comparator.comparingInt(tag -> -count(tag))).toList();
    }

    int count(String tag) {
        Use use = uses.get(tag);
        return use == null ? 0 : use.count;
    }

    int total() {
        return uses.values().stream().mapToInt(use -> use.count).sum();
    }

    String lemma(String tag) {
        return commonest(Objects.requireNonNull(uses.get(tag)).lemmas);
    }

    Reading reading(String tag) {
        Map<String, String> attributes = new LinkedHashMap<>(Map.of(Reading.LEMMA, lemma(tag)));
        Objects.requireNonNull(uses.get(tag)).always.forEach(attributes::putIfAbsent);
        return new Reading(attributes);
    }

    /** All its readings, as a rule writes them. */
    String brackets() {
        return tags().stream().map(tag -> reading(tag).bracket()).collect(Collectors.joining());
    }

    String counts() {
        return tags().stream().map(tag -> tag + " " + count(tag)).collect(Collectors.joining(", "));
    }
}
