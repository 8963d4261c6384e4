package org.teleia.tokens;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Texts and variables joined by {@code +}. Before the arrow it is a pattern, and after it a template for a text. */
record Value(List<Part> parts) {
    enum Kind { TEXT, VARIABLE, LOWERED, ANY }

    /**
     * One of the things that are joined.
     *
     * @param variable its number in the rule, or -1
     * @param anyCase whether it is a text without capitals, which matches a surface in any case
     */
    record Part(Kind kind, String text, int variable, boolean anyCase) {
        static Part of(String text) {
            return new Part(Kind.TEXT, Spelling.composed(text), -1, !Spelling.hasCapital(text));
        }

        /** Null for what is not bound yet. */
        @Nullable String known(@Nullable String[] bound) {
            String value = kind == Kind.TEXT ? text : kind == Kind.ANY ? null : bound[variable];
            return (kind == Kind.LOWERED && value != null) ? Spelling.lowered(value) : value;
        }
    }

    /** The text, if that is all it is. */
    @Nullable String literal() {
        return parts.size() == 1 ? suffix() : null;
    }

    @Nullable String prefix() {
        return parts.get(0).kind == Kind.TEXT ? parts.get(0).text : null;
    }

    @Nullable String suffix() {
        Part last = parts.get(parts.size() - 1);
        return last.kind == Kind.TEXT ? last.text : null;
    }

    /** Takes whether the apostrophes of its texts are to be curly. */
    String spell(@Nullable String[] bound, boolean curly) {
        StringBuilder text = new StringBuilder();
        parts.forEach(part -> text.append(curly && part.kind == Kind.TEXT ? Spelling.curly(part.text)
                : part.known(bound)));
        return text.toString();
    }

    /**
     * Whether the text fits. Each unbound variable takes as little as it can, but a character at least; so a failure
     * may leave some bound.
     */
    boolean match(String text, boolean isSurface, @Nullable String[] bound) {
        int position = 0;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            String known = part.known(bound);
            int end = known == null ? endOfUnbound(i, text, position, isSurface, bound)
                    : Spelling.standsAt(known, text, position, isSurface && part.anyCase) ? position + known.length()
                    : -1;
            if (end < 0) {
                return false;
            }
            if (known == null && part.kind == Kind.VARIABLE) {
                bound[part.variable] = text.substring(position, end);
            }
            position = end;
        }
        return position == text.length();
    }

    private int endOfUnbound(int index, String text, int start, boolean isSurface, @Nullable String[] bound) {
        if (start == text.length()) {
            return -1;
        }
        int least = text.offsetByCodePoints(start, 1);
        int tail = 0;
        for (int i = index + 1; i < parts.size() && tail >= 0; i++) {
            String known = parts.get(i).known(bound);
            tail = known == null ? -1 : tail + known.length();
        }
        if (tail >= 0) {
            return text.length() - tail >= least ? text.length() - tail : -1;
        }
        Part next = parts.get(index + 1);
        String known = Objects.requireNonNullElse(next.known(bound), "");
        for (int end = least; end < text.length(); end++) {
            if (Spelling.standsAt(known, text, end, isSurface && next.anyCase)) {
                return end;
            }
        }
        return -1;
    }
}
