package org.teleia.count;

import java.io.Serializable;
import org.eclipse.collections.impl.map.mutable.primitive.LongLongHashMap;
import org.teleia.text.Chars;
import org.teleia.text.WordKeys;

/**
 * How each word is written away from sentence marks: evidence for telling abbreviations from ordinary words, and
 * starters from names. Words are known by a 64-bit hash of their lower-case key, so counting makes no strings.
 */
public final class WordCounts implements Serializable {
    /** At this many words, the rarest are forgotten until half are left. */
    static final int MOST_WORDS = 2_000_000;

    private static final long serialVersionUID = 1;
    private static final int BITS = 21;
    private static final long FULL = (1L << BITS) - 1;
    private static final int PART = Chars.LETTER | Chars.DIGIT | Chars.EXTEND;

    /** The counts are packed into one long, in this order, and stop at {@link #FULL}. */
    public enum Use {
        /** Without a period after it, in lower case or in a script without case. */
        BARE_LOWER,
        /** Without a period after it, with a capital. */
        BARE_CAPITAL,
        /** With a capital straight after another word, as names stand. */
        NAME
    }

    private LongLongHashMap counts = new LongLongHashMap();

    long count(String key, Use use) {
        long hash = 0;
        for (int i = 0; i < key.length(); i++) {
            hash = mix(hash, Character.toLowerCase(key.charAt(i)));
        }
        return counts.get(hash) >>> (BITS * use.ordinal()) & FULL;
    }

    void addSentence(char[] chars, int start, int end) {
        int i = start;
        while (i < end) {
            // What ends a word starts none, so it is passed over.
            i = 1 + (Chars.is(chars[i], Chars.LETTER) ? add(chars, start, i, end) : i);
        }
    }

    /** Counts the word that starts with a letter at {@code start} in a sentence, and returns where it ends. */
    private int add(char[] chars, int sentenceStart, int start, int sentenceEnd) {
        int end = start;
        long hash = 0;
        for (; end < sentenceEnd; end++) {
            char c = chars[end];
            int entry = Chars.of(c);
            if ((entry & PART) == 0 || Character.isSurrogate(c)) {
                break;
            }
            hash = (entry & (Chars.RESPELLED | Chars.EXTEND)) == 0 ? mix(hash, entry >>> 16) : mixKey(hash, c);
        }
        if (end == start || (start > sentenceStart && !Chars.isSpace(chars[start - 1]))) {
            return end;
        }
        boolean bare = end == sentenceEnd || Chars.isSpace(chars[end]) || chars[end] == ',';
        long uses = bare ? unit(Use.BARE_LOWER) : 0;
        if (Chars.is(chars[start], Chars.UPPER)) {
            boolean name = start - sentenceStart > 1 && (Chars.is(chars[start - 2], PART) || chars[start - 2] == ',');
            uses = (bare ? unit(Use.BARE_CAPITAL) : 0) + (name ? unit(Use.NAME) : 0);
        }
        if (uses != 0) {
            add(hash, uses);
        }
        return end;
    }

    void addAll(WordCounts other) {
        other.counts.forEachKeyValue(this::add);
    }

    private void add(long hash, long uses) {
        long total = counts.addToValue(hash, uses);
        // A count's top bit warns that it is about to run into its neighbour.
        if ((total & (unit(Use.BARE_LOWER) + unit(Use.BARE_CAPITAL) + unit(Use.NAME)) << (BITS - 1)) != 0) {
            long capped = 0;
            for (Use use : Use.values()) {
                capped += Math.min(total >>> (BITS * use.ordinal()) & FULL, FULL >> 1) * unit(use);
            }
            counts.put(hash, capped);
        }
        if (total == uses && counts.size() >= MOST_WORDS) {
            for (long rarest = 1; counts.size() > MOST_WORDS / 2; rarest *= 2) {
                long threshold = rarest;
                counts = counts.select((word, packed) -> (packed & FULL) + (packed >>> BITS & FULL) > threshold);
            }
        }
    }

    private static long unit(Use use) {
        return 1L << (BITS * use.ordinal());
    }

    private static long mixKey(long hash, char c) {
        if (!Chars.is(c, Chars.RESPELLED)) {
            return mix(hash, c);
        }
        long mixed = hash;
        String spelling = WordKeys.spelling(c);
        for (int i = 0; i < spelling.length(); i++) {
            mixed = mix(mixed, Character.toLowerCase(spelling.charAt(i)));
        }
        return mixed;
    }

    private static long mix(long hash, int c) {
        return (hash + c) * 0x9E3779B97F4A7C15L;
    }
}
