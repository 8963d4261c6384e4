package org.teleia.tokens;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A token in a sentence that is being rewritten, and the input that it came from. The paper says segment. */
public final class RewriteToken {
    static final RewriteToken START = new RewriteToken("", List.of(), -1, true);
    static final RewriteToken END = new RewriteToken("", List.of(), -1, true);

    final String surface;
    /** The surface as rules see it. */
    final String composed;
    final List<Reading> readings;
    /** The first and the last of the input's tokens that it stands for. */
    final int first;
    final int last;
    final boolean spaceAfter;
    final Span span;
    /** The tokens that a rule joined into it, if one did. */
    List<RewriteToken> parts = List.of();
    /** The layer that made it, and how many rewritings in that layer led to it. */
    int layer = -1;
    int depth;
    /** What the index files it under; null until it is first looked up. */
    int @Nullable [] keys;
    /** Those of them that depend on the surface alone, and so pass to a token that differs only in its readings. */
    int @Nullable [] surfaceKeys;
    private @Nullable String shape;

    /** The token at this position of an input that has no text. */
    RewriteToken(String surface, List<Reading> readings, int position, boolean spaceAfter) {
        this(surface, readings, position, spaceAfter, Span.NONE);
    }

    /** The token at this position of the input. */
    public RewriteToken(String surface, List<Reading> readings, int position, boolean spaceAfter, Span span) {
        this(surface, Spelling.composed(surface), readings, position, position, spaceAfter, span);
    }

    /** One that stands for all from one token to another. */
    RewriteToken(String surface, List<Reading> readings, RewriteToken from, RewriteToken to, boolean spaceAfter,
            Span span) {
        this(surface, Spelling.composed(surface), readings, from.first, to.last, spaceAfter, span);
    }

    private RewriteToken(String surface, String composed, List<Reading> readings, int first, int last,
            boolean spaceAfter, Span span) {
        this.span = span;
        this.surface = surface;
        this.composed = composed;
        this.readings = readings;
        this.first = first;
        this.last = last;
        this.spaceAfter = spaceAfter;
    }

    public String surface() {
        return surface;
    }

    public List<Reading> readings() {
        return readings;
    }

    public Span span() {
        return span;
    }

    boolean isEdge() {
        return first < 0;
    }

    String shape() {
        if (shape == null) {
            shape = Spelling.shape(composed);
        }
        return shape;
    }

    /** An attribute of its first reading. */
    @Nullable String leading(String attribute) {
        return readings.isEmpty() ? null : readings.get(0).get(attribute);
    }

    RewriteToken with(List<Reading> others) {
        RewriteToken token = new RewriteToken(surface, composed, others, first, last, spaceAfter, span);
        token.parts = parts;
        token.surfaceKeys = surfaceKeys;
        return token;
    }

    /** The surface of a token that joins these, unless its rule names one. */
    static String joined(List<RewriteToken> tokens) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            text.append(i > 0 && tokens.get(i - 1).spaceAfter ? " " : "").append(tokens.get(i).surface);
        }
        return text.toString();
    }

    /** The tokens that it was before any join. */
    List<RewriteToken> unjoined() {
        List<RewriteToken> tokens = new ArrayList<>();
        for (Deque<RewriteToken> rest = new ArrayDeque<>(List.of(this)); !rest.isEmpty();) {
            RewriteToken token = rest.pop();
            if (token.parts.isEmpty()) {
                tokens.add(token);
            }
            for (int i = token.parts.size() - 1; i >= 0; i--) {
                rest.push(token.parts.get(i));
            }
        }
        return tokens;
    }

    boolean saysTheSameAs(RewriteToken other) {
        return surface.equals(other.surface) && readings.equals(other.readings);
    }

    @Override
    public String toString() {
        return Spelling.quoted(surface) + readings.stream().map(Reading::bracket).collect(Collectors.joining());
    }
}
