package org.teleia.annotate;

import org.teleia.text.Chars;
import org.teleia.text.Lexicon;
import org.teleia.text.Sign;
import org.teleia.text.Word;

/**
 * Sums up a mark between two plain words in one number, without measuring it. Candidates with the same number end at
 * the
 * same distance from their marks, and agree in all features that it {@link #fixes}; so what was decided for one holds
 * for all. Immutable.
 */
public final class Glance {
    /** What a place gets that is not of the plain kind. */
    public static final int NONE = -1;
    /** Every other number is below this. */
    public static final int COUNT = 1 << 18;

    private static final String KINDS = ".?!…。．";
    private static final int LONGEST_WORD = 40;
    private static final int AHEAD = 3;
    // From the lowest bit: the word's shape, length and vowel; whether a word and a space stand before it; the kind of
    // character that starts the next; whether a space, an opening quote, a closing one or a bracket lie between.
    private static final int LENGTH_SHIFT = 4;
    private static final int VOWEL_SHIFT = 7;
    private static final int AFTER_WORD = 1 << 8;
    private static final int FIRST_SHIFT = 9;
    private static final int SPACED = 1 << 12;
    private static final int OPENED = 1 << 13;
    private static final int QUOTED = 2 << 13;
    private static final int BRACKETED = 3 << 13;
    private static final int MARK_SHIFT = 15;
    private static final int PART = Chars.LETTER | Chars.DIGIT;

    /** For each of the marks, one more than the index of its kind. */
    private final byte[] kinds = new byte[Character.MAX_VALUE + 1];
    private final Lexicon named;

    /** No word that the lexicon may hold is plain. */
    public Glance(MarkSet marks, Lexicon named) {
        this.named = named;
        for (int i = 0; i < Chars.TERMINALS.length(); i++) {
            char c = Chars.TERMINALS.charAt(i);
            kinds[c] = (byte) (marks.contains(c) ? KINDS.indexOf(Mark.kindOfTerminal(c)) + 1 : 0);
        }
    }

    /** Whether all candidates with this number have the same value of the feature. */
    public static boolean fixes(int number, Feature feature) {
        return switch (feature) {
            case BREAK, LAST, SPACE, NEXT_FIRST, CLOSE, OPEN, WORD_SHAPE, WORD, WORD_LENGTH, WORD_VOWEL, INNER,
                    NEXT_LINE_COLUMNS, LINE_FILL, LINE_LENGTH, LINE_COLUMNS -> true;
            case WORD_BEFORE -> (number & AFTER_WORD) != 0;
            default -> false;
        };
    }

    /** The number for the character at a position of {@code chars[0, limit)}. */
    public int at(char[] chars, int position, int limit) {
        int kind = kinds[chars[position]];
        if (kind == 0 || position + AHEAD >= limit || position == 0) {
            return NONE;
        }
        int left = left(chars, position);
        int first = start(chars[position + 2]);
        int right = chars[position + 1] == ' ' && first != NONE ? first | SPACED : rarerRight(chars, position, kind);
        return left | right | kind << MARK_SHIFT;
    }

    private static int rarerRight(char[] chars, int position, int kind) {
        char second = chars[position + 1];
        if (second == ' ') {
            Sign sign = Chars.sign(chars[position + 2]);
            return sign == Sign.QUOTE || sign == Sign.OPEN_QUOTE ? start(chars[position + 3]) | SPACED | OPENED : NONE;
        }
        if (start(second) != NONE) {
            // Digits after a word's period may be a footnote's.
            return kind == 1 && Chars.is(second, Chars.DIGIT) && !Chars.is(chars[position - 1], Chars.DIGIT) ? NONE
                    : start(second);
        }
        Sign sign = Chars.sign(second);
        int closer = sign == Sign.CLOSE_BRACKET ? BRACKETED : sign == Sign.CLOSE_QUOTE || sign == Sign.QUOTE ? QUOTED
                : NONE;
        return chars[position + 2] == ' ' ? start(chars[position + 3]) | SPACED | closer
                : sign == Sign.QUOTE ? NONE : start(chars[position + 2]) | closer;
    }

    private static int start(char c) {
        int kind = Chars.ifKnown(c) & Chars.ALPHANUMERIC;
        return kind == 0 || c >= Character.MIN_SURROGATE ? NONE : Integer.numberOfTrailingZeros(kind) << FIRST_SHIFT;
    }

    private int left(char[] chars, int position) {
        int floor = Math.max(0, position - LONGEST_WORD);
        int start = position;
        int hash = 0;
        int flags = 0;
        int first = 0;
        int before = Chars.ifKnown(chars[position - 1]);
        while ((before & PART) != 0) {
            hash = Word.hashWith(hash, before);
            flags |= before;
            first = before;
            if (--start == floor) {
                return NONE;
            }
            before = Chars.ifKnown(chars[start - 1]);
        }
        int letters = position - start;
        int afterWord = 0;
        char joiner = chars[start - 1];
        if (letters == 0) {
            if ((before & Chars.IDEOGRAPH) == 0) {
                return NONE;
            }
            hash = Word.hashWith(0, before);
            flags = before;
            letters = 1;
        } else if (joiner == ' ') {
            afterWord = start > 1 && (Chars.ifKnown(chars[start - 2]) & Chars.ALPHANUMERIC) != 0 ? AFTER_WORD : 0;
        } else if (before == 0 || (before & Chars.EXTEND) != 0 || joiner == '.' || joiner == '\'' || joiner == '’') {
            return NONE;
        }
        return named.mayHold(hash) ? NONE : Word.shapeOf(flags, letters, first) | Math.min(letters,
                Word.LONG) << LENGTH_SHIFT
                | ((flags & Chars.VOWEL) / Chars.VOWEL) << VOWEL_SHIFT | afterWord;
    }
}
