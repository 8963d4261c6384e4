package org.teleia;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.teleia.tokens.Reading;

/**
 * A word or sign, and the ways in which it can be read. Immutable.
 *
 * @param surface how it is written
 * @param readings each a map of attributes, such as {@code lemma} and {@code UPOS}; the first is the one that holds
 */
public record Token(String surface, List<Map<String, String>> readings) {
    /** Copies the readings; the surface must not be empty. */
    public Token {
        if (surface.isEmpty()) {
            throw new IllegalArgumentException("A token needs a surface");
        }
        List<Map<String, String>> copies = new ArrayList<>(readings);
        copies.replaceAll(Reading::of);
        readings = List.copyOf(copies);
    }

    /** Returns a token that has no readings yet. */
    public static Token of(String surface) {
        return new Token(surface, List.of());
    }

    /** Returns an attribute of its first reading, if it has that. */
    public Optional<String> get(String attribute) {
        return readings.stream().findFirst().map(reading -> reading.get(attribute));
    }
}
