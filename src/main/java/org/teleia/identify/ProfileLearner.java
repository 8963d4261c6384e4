package org.teleia.identify;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.teleia.text.Chars;

/** Counts the trigrams of texts whose language is known, and writes the file of {@link Profiles}. */
public final class ProfileLearner {
    private static final int TRIGRAMS = 1000;

    /** By language and script, as they stand in a row. */
    private final SortedMap<String, Map<Long, Integer>> counts = new TreeMap<>();

    /** Counts a text for the script that most of it is in. */
    public void add(String language, String text) {
        Map<Long, Integer> own = counts.computeIfAbsent(language + "\t" + scriptOf(text), key -> new HashMap<>());
        Trigrams trigrams = new Trigrams();
        text.chars().mapToLong(c -> trigrams.next((char) c)).filter(trigram -> trigram != Trigrams.NONE)
                .forEach(trigram -> own.merge(trigram, 1, Integer::sum));
    }

    private static String scriptOf(String text) {
        // Japanese mixes its three scripts in every sentence.
        return text.codePoints().filter(Character::isLetter)
                .mapToObj(c -> Chars.is((char) c, Chars.IDEOGRAPH) ? Character.UnicodeScript.HAN
                        : Character.UnicodeScript.of(c))
                .collect(Collectors.groupingBy(Enum::name, TreeMap::new, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.comparingByValue()).map(Map.Entry::getKey).orElse("").toLowerCase(Locale.ROOT);
    }

    public String format() {
        StringBuilder file = new StringBuilder(Profiles.HEADER);
        counts.forEach((profile, own) -> {
            double total = own.values().stream().mapToLong(Integer::longValue).sum();
            SortedMap<Long, SortedSet<String>> byWeight = new TreeMap<>(Comparator.reverseOrder());
            own.entrySet().stream().sorted(Map.Entry.<Long, Integer>comparingByValue().reversed()
                            .thenComparing(Map.Entry.comparingByKey())).limit(TRIGRAMS)
                    .forEach(count -> byWeight.computeIfAbsent(Math.min(Profiles.GREATEST_WEIGHT,
                            Math.round(2 * StrictMath.log(count.getValue() / total / Profiles.FLOOR))),
                            weight -> new TreeSet<>()).add(Trigrams.toString(count.getKey())));
            byWeight.headMap(0L).forEach((weight, trigrams) ->
                    file.append(profile + "\t" + weight + "\t" + String.join(" ", trigrams) + "\n"));
        });
        return file.toString();
    }
}
