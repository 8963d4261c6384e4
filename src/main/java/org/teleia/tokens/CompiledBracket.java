package org.teleia.tokens;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.tokens.Bracket.Pair;

/** A bracket that is ready to test tokens: its plain values as bit masks, and the rest as patterns. */
final class CompiledBracket {
    final Bracket bracket;
    /** Whether a match may give variables their values, so that it matters which reading matched. */
    final boolean hasVariables;

    private final AttributeBits attributeBits;
    private final boolean needsReading;
    /** A reading must have a bit of each of these, and none of the forbidden. */
    private final BitSet[] needed;
    private final BitSet forbidden = new BitSet(0);
    private final Pair[] patterns;

    CompiledBracket(Bracket bracket, AttributeBits attributeBits) {
        this.bracket = bracket;
        this.attributeBits = attributeBits;
        List<BitSet> masks = new ArrayList<>();
        List<Pair> others = new ArrayList<>();
        for (Pair pair : bracket.pairs()) {
            if (pair.isOfToken() || !pair.isLiteral()) {
                others.add(pair);
                continue;
            }
            BitSet mask = new BitSet();
            pair.literals().forEach(value -> (pair.negated() ? forbidden : mask)
                    .set(attributeBits.number(pair.attribute(), value)));
            if (pair.negated()) {
                mask.set(attributeBits.present(pair.attribute()));
            }
            masks.add(mask);
        }
        this.needed = masks.toArray(new BitSet[0]);
        this.patterns = others.toArray(new Pair[0]);
        this.needsReading = bracket.describesReading();
        this.hasVariables = others.stream().flatMap(pair -> pair.values().stream())
                .flatMap(value -> value.parts().stream()).anyMatch(part -> part.variable() >= 0);
    }

    /** In how many ways the token could match: once for each reading that counts. */
    int ways(RewriteToken token) {
        return !needsReading ? 1 : bracket.scope() == Bracket.Scope.FIRST ? Math.min(1, token.readings.size())
                : token.readings.size();
    }

    /** Whether the token matches by its reading of this number, with no regard to {@code ~} before the bracket. */
    boolean test(RewriteToken token, int way, @Nullable String[] bound) {
        return switch (bracket.scope()) {
            case START -> token == RewriteToken.START;
            case END -> token == RewriteToken.END;
            case UNKNOWN -> token.readings.isEmpty() && !token.isEdge();
            case SPACE_AFTER -> token.spaceAfter && !token.isEdge();
            case SOME, FIRST -> !token.isEdge() && (!needsReading || hasBits(token.readings.get(way)))
                    && fitsPatterns(token, way, bound);
        };
    }

    private boolean hasBits(Reading reading) {
        BitSet held = reading.bits(attributeBits).held();
        for (BitSet mask : needed) {
            if (!held.intersects(mask)) {
                return false;
            }
        }
        return !held.intersects(forbidden);
    }

    private boolean fitsPatterns(RewriteToken token, int way, @Nullable String[] bound) {
        for (Pair pair : patterns) {
            boolean isSurface = pair.attribute().equals(Bracket.SURFACE);
            String text = isSurface ? token.composed : pair.isOfToken() ? token.shape()
                    : token.readings.get(way).get(pair.attribute());
            if (text == null || fitsAny(pair, isSurface ? text : Spelling.composed(text), isSurface, bound)
                    == pair.negated()) {
                return false;
            }
        }
        return true;
    }

    private static boolean fitsAny(Pair pair, String text, boolean isSurface, @Nullable String[] bound) {
        for (Value value : pair.values()) {
            if (value.match(text, isSurface, bound)) {
                return true;
            }
        }
        return false;
    }
}
