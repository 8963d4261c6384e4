package org.teleia;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Running text in no language, whose sentence ends are known. The rules for any language get its titles wrong. */
public record MadeUpText(String text, Set<Integer> ends) {
    public static final String SAMPLE = "Mora vel Bregom. Tavik sona lurem. Kesh 𐌰𐌹 dorane.";

    private static final List<String> WORDS = List.of("mora", "kesh", "dorane", "sona", "lurem", "vel", "pelati",
            "numba", "𐌰𐌹", "orinde", "zel");
    private static final List<String> NAMES = List.of("Tavik", "Olmar", "Rusena", "Kelb");

    public static MadeUpText of(int sentences) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        Set<Integer> ends = new HashSet<>();
        for (int i = 0; i < sentences; i++) {
            text.append(List.of("Mora", "Kesh", "Sona", "Tavik", "Olmar", "Rusena", "Kelb").get(random.nextInt(7)));
            for (int length = 3 + random.nextInt(6); length > 0; length--) {
                // Half the time the title has no period, so that the raw text does not give it away.
                text.append(' ').append(random.nextInt(20) > 0 ? WORDS.get(random.nextInt(WORDS.size()))
                        : (random.nextBoolean() ? "Bregom. " : "Bregom ") + NAMES.get(random.nextInt(NAMES.size())));
            }
            ends.add(text.append(" lurem.").length());
            text.append(' ');
        }
        return new MadeUpText(text.toString().strip(), ends);
    }

    public Set<Integer> endsBy(Segmenter rules) {
        return Arrays.stream(rules.boundaries(text)).boxed().collect(Collectors.toSet());
    }
}
