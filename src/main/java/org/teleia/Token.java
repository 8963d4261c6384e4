package org.teleia;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.teleia.tokens.Reading;
import org.teleia.tokens.RewriteToken;
import org.teleia.tokens.Span;

/**
 * A word or sign, and the ways in which it can be read. Immutable. Tokens are equal whatever their offsets are.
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
        if (!(readings instanceof ReadingsInText found && found.surface.equals(surface))) {
            List<Map<String, String>> copies = new ArrayList<>(readings);
            copies.replaceAll(Reading::of);
            readings = List.copyOf(copies);
        }
    }

    /** Returns a token that has no readings yet. */
    public static Token of(String surface) {
        return new Token(surface, List.of());
    }

    static Token of(RewriteToken token) {
        return new Token(token.surface(), new ReadingsInText(token));
    }

    /** Returns an attribute of its first reading, if it has that. */
    public Optional<String> get(String attribute) {
        return readings.stream().findFirst().map(reading -> reading.get(attribute));
    }

    /**
     * Returns the UTF-16 offset of its first character in the text that it was found in; -1 if there was none. Each
     * word of a contraction has the offsets of the whole contraction.
     */
    public int start() {
        return span().start();
    }

    /** Returns the offset after its last character; -1 likewise. */
    public int end() {
        return span().end();
    }

    Span span() {
        return readings instanceof ReadingsInText found ? found.span : Span.NONE;
    }

    /** Holds the offsets. As further components of the record, they would break the patterns that take it apart. */
    private static final class ReadingsInText extends AbstractList<Map<String, String>> {
        private final String surface;
        private final List<Reading> readings;
        private final Span span;

        ReadingsInText(RewriteToken token) {
            surface = token.surface();
            readings = token.readings();
            span = token.span();
        }

        @Override
        public Map<String, String> get(int index) {
            return readings.get(index);
        }

        @Override
        public int size() {
            return readings.size();
        }
    }
}
