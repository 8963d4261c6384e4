package org.teleia.tokens;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One test of a token. After the arrow it describes a reading, or picks some.
 *
 * @param negated whether the token must fail it
 */
record Bracket(Scope scope, boolean negated, List<Pair> pairs) {
    static final String SURFACE = "surface";
    static final String SHAPE = "shape";

    /** Which readings it looks at; or what a keyword asks in place of that. */
    enum Scope { SOME, FIRST, UNKNOWN, START, END, SPACE_AFTER }

    /**
     * An attribute and the values that it may have.
     *
     * @param negated whether it must have another value instead
     */
    record Pair(String attribute, boolean negated, List<Value> values) {
        /** Whether it is about the token, and not about a reading. */
        boolean isOfToken() {
            return attribute.equals(SURFACE) || attribute.equals(SHAPE);
        }

        boolean isLiteral() {
            return values.stream().allMatch(value -> value.literal() != null);
        }

        List<String> literals() {
            return values.stream().map(value -> Objects.requireNonNull(value.literal())).toList();
        }

        /** Whether it says just what a new reading would hold. */
        boolean isDefinite() {
            return !negated && values.size() == 1 && !attribute.equals(SHAPE)
                    && values.get(0).parts().stream().noneMatch(part -> part.kind() == Value.Kind.ANY);
        }
    }

    static Bracket keyword(Scope scope) {
        return new Bracket(scope, false, List.of());
    }

    @Nullable Pair pair(String attribute) {
        for (Pair pair : pairs) {
            if (pair.attribute.equals(attribute)) {
                return pair;
            }
        }
        return null;
    }

    boolean describesReading() {
        return pairs.stream().anyMatch(pair -> !pair.isOfToken());
    }

    /** The reading that it describes. Its lemma is the given one, unless it names its own. */
    Reading reading(String lemma, @Nullable String[] bound) {
        Map<String, String> attributes = new LinkedHashMap<>();
        attributes.put(Reading.LEMMA, lemma);
        for (Pair pair : pairs) {
            if (!pair.isOfToken()) {
                attributes.put(pair.attribute, pair.values.get(0).spell(bound, false));
            }
        }
        return new Reading(attributes);
    }
}
