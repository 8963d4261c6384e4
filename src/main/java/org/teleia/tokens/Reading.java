package org.teleia.tokens;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One analysis of a token: attribute-value pairs, of which the lemma is one. The paper says annotation. Immutable. */
public final class Reading extends AbstractMap<String, String> {
    public static final String LEMMA = "lemma";

    /** Names and values in turn, in the order in which they were written. */
    private final String[] pairs;
    /** The XML that it was read from, which is written again as it is. */
    private final @Nullable String source;
    private final int longest;
    private volatile AttributeBits.@Nullable Bits bits;

    Reading(Map<String, String> attributes) {
        this(attributes, null);
    }

    Reading(Map<String, String> attributes, @Nullable String source) {
        this.pairs = new String[2 * attributes.size()];
        this.source = source;
        int i = 0;
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            pairs[i++] = Objects.requireNonNull(attribute.getKey());
            pairs[i++] = Objects.requireNonNull(attribute.getValue());
        }
        this.longest = attributes.values().stream().mapToInt(String::length).max().orElse(0);
    }

    public static Reading of(Map<String, String> attributes) {
        return attributes instanceof Reading reading ? reading : new Reading(attributes);
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        return Collections.unmodifiableMap(attributes()).entrySet();
    }

    @Override
    public @Nullable String get(Object name) {
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i].equals(name)) {
                return pairs[i + 1];
            }
        }
        return null;
    }

    /** A copy of its pairs, in their order. */
    Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            attributes.put(pairs[i], pairs[i + 1]);
        }
        return attributes;
    }

    /** The length of its longest value. */
    int length() {
        return longest;
    }

    @Nullable String source() {
        return source;
    }

    /** Readings recur, so each keeps its bits for the rules that last asked. */
    AttributeBits.Bits bits(AttributeBits attributeBits) {
        AttributeBits.Bits known = bits;
        if (known == null || known.owner() != attributeBits) {
            known = attributeBits.measure(pairs);
            bits = known;
        }
        return known;
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Reading reading)) {
            return super.equals(other);
        }
        if (reading.pairs.length != pairs.length) {
            return false;
        }
        for (int i = 0; i < pairs.length; i += 2) {
            if (!pairs[i + 1].equals(reading.get(pairs[i]))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return attributes().hashCode();
    }

    /** As a rule writes it. */
    String bracket() {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < pairs.length; i += 2) {
            text.add(Spelling.name(pairs[i]) + "=" + Spelling.quoted(pairs[i + 1]));
        }
        return text.toString();
    }
}
