package org.teleia.baseline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.text.Chars;
import org.teleia.text.Sign;
import org.teleia.text.WordKeys;

/**
 * A word, a sign, or a candidate with its closers. Periods inside {@code 3.14} or {@code U.S} belong to the word, and
 * quotes are dropped, as by the tokenizers in the Bondec paper.
 *
 * @param candidate the candidate, if it is one
 */
record Observation(String text, @Nullable BaselineCandidate candidate) {
    private static final int WORD_PART = Chars.LETTER | Chars.DIGIT | Chars.EXTEND;

    static List<Observation> allIn(String text, List<BaselineCandidate> candidates) {
        List<Observation> tokens = new ArrayList<>();
        int from = 0;
        for (BaselineCandidate candidate : candidates) {
            if (candidate.spaced() && candidate.start() >= from) {
                addWords(text, from, candidate.start(), tokens);
                tokens.add(new Observation("<" + candidate.mark() + ">", candidate));
                from = candidate.end();
            }
        }
        addWords(text, from, text.length(), tokens);
        return tokens;
    }

    private static void addWords(String text, int from, int to, List<Observation> tokens) {
        int start = from;
        while (start < to) {
            char c = text.charAt(start);
            int end = start + 1;
            int part = Chars.is(c, Chars.LETTER | Chars.DIGIT) ? WORD_PART : Chars.EXTEND;
            while (end < to && (Chars.is(text.charAt(end), part) || (part == WORD_PART && text.charAt(end) == '.'
                    && end + 1 < to && Chars.is(text.charAt(end + 1), WORD_PART)))) {
                end++;
            }
            Sign sign = Chars.sign(c);
            if (!Chars.is(c, Chars.SPACE | Chars.INVISIBLE) && !sign.isQuote()) {
                tokens.add(new Observation(WordKeys.of(text.substring(start, end)), null));
            }
            start = end;
        }
    }

    boolean startsWith(int flags) {
        return Chars.is(text.charAt(0), flags);
    }
}
