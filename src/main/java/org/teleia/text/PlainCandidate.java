package org.teleia.text;

import org.teleia.text.Traits.Before;
import org.teleia.text.Traits.Close;
import org.teleia.text.Traits.Inner;
import org.teleia.text.Traits.Open;
import org.teleia.text.Traits.Shape;

/**
 * The usual candidate, measured without objects at a fraction of the cost: one mark, then at most a closer, a space
 * and an opener, then a word. Whatever it answers, {@link Candidate} would answer too; of anything harder it says
 * {@link #UNKNOWN}.
 */
public final class PlainCandidate {
    public static final int UNKNOWN = -1;
    public static final int TRAITS = 1 << 9;

    private static final int LONGEST_WORD = 60;
    private static final int WORD_CHARACTER = Chars.LETTER | Chars.DIGIT;
    // A measured word's traits are its shape in the lowest four bits, and these; its size stands above them.
    private static final int LENGTH_SHIFT = 4;
    private static final int VOWEL = 1 << 7;
    /** A space and another word come before the word; or, with no word, a closing bracket before the mark. */
    private static final int USUAL_LEFT = 1 << 8;

    private PlainCandidate() {}

    /** Whether the mark at the position is followed by another, and so is no candidate yet. */
    public static boolean isInsideRun(char[] chars, int position, int limit) {
        return position + 1 < limit
                && (Chars.known(chars[position]) & Chars.known(chars[position + 1]) & Chars.TERMINAL) != 0;
    }

    /** The {@link Candidate#frame()} of the mark at the position. */
    public static int frame(char[] chars, int position, int limit) {
        if (position == 0 || position + 4 >= limit || (Chars.known(chars[position]) & Chars.TERMINAL) == 0) {
            return UNKNOWN;
        }
        int before = Chars.known(chars[position - 1]);
        if (before == 0 || (before & (Chars.TERMINAL | Chars.SPACE)) != 0) {
            return UNKNOWN;
        }
        int i = position + 1;
        int frame = 0;
        char c = chars[i];
        if (c == '”' || c == '」' || ((c == '"' || c == ')' || c == '»') && chars[i + 1] == ' ')) {
            frame = (c == ')' ? Close.BRACKET : Close.QUOTE).ordinal() << Candidate.CLOSE_SHIFT;
            c = chars[++i];
        }
        if (c == ' ') {
            frame |= 1;
            c = chars[++i];
        }
        // A digit that touches a mark after a letter may be a footnote.
        int wordStarts = Chars.LETTER | Chars.IDEOGRAPH | (frame != 0 ? Chars.DIGIT : before & Chars.DIGIT);
        if (c == '“' || c == '(' || c == '«' || c == '「' || (c == '"' && (frame & 1) != 0)) {
            frame |= (c == '(' ? Open.BRACKET : Open.QUOTE).ordinal() << Candidate.OPEN_SHIFT;
            c = chars[++i];
        }
        int entry = Chars.known(c);
        return (entry & wordStarts) == 0 || c >= Character.MIN_SURROGATE ? UNKNOWN
                : frame | RightSide.firstOfWord(entry) << Candidate.FIRST_SHIFT;
    }

    /** The {@link Mark#codePoint()} of a mark that has a frame. */
    public static int mark(char c) {
        return Mark.kindOfTerminal(c);
    }

    /** The {@link Candidate#end()} of a mark that has a frame. */
    public static int end(int position, int frame) {
        return position + ((frame >> Candidate.CLOSE_SHIFT & 7) == 0 ? 1 : 2);
    }

    /** Where the next word starts. */
    public static int nextStart(int position, int frame) {
        return end(position, frame) + (frame & 1) + (frame >> Candidate.OPEN_SHIFT == 0 ? 0 : 1);
    }

    /** Where the word that starts at the position ends. */
    public static int wordEnd(char[] chars, int start, int limit) {
        int ceiling = Math.min(limit, start + LONGEST_WORD);
        for (int i = start; i < ceiling; i++) {
            int entry = Chars.known(chars[i]);
            if ((entry & WORD_CHARACTER) == 0) {
                return i == start || entry == 0 || (entry & Chars.EXTEND) != 0 ? UNKNOWN : i;
            }
        }
        return UNKNOWN;
    }

    /** The {@link Word#hash()} of letters and digits. */
    public static int hash(char[] chars, int start, int end) {
        int hash = 0;
        for (int i = end - 1; i >= start; i--) {
            hash = hash * 31 + (Chars.known(chars[i]) >>> 16);
        }
        return hash;
    }

    /** Measures the word that ends at the position: its hash goes into the high half, its traits into the low. */
    public static long word(char[] chars, int end) {
        int floor = Math.max(1, end - LONGEST_WORD);
        int hash = 0;
        int flags = 0;
        int entry = 0;
        int start = end;
        for (; start > floor && ((entry = Chars.known(chars[start - 1])) & WORD_CHARACTER) != 0; start--) {
            hash = hash * 31 + (entry >>> 16);
            flags |= entry;
        }
        char c = chars[start - 1];
        if (start <= floor || entry == 0 || (entry & Chars.EXTEND) != 0 || c == '.' || c == '\'' || c == '’') {
            return UNKNOWN;
        }
        if (start == end) {
            return (entry & Chars.IDEOGRAPH) != 0
                    ? pack(entry >>> 16, Shape.CASELESS.ordinal(), 1, entry, false)
                    : pack(0, Shape.NONE.ordinal(), 0, 0, c == ')');
        }
        boolean afterWord = c == ' ' && (Chars.known(chars[start - 2]) & Chars.ALPHANUMERIC) != 0;
        return pack(hash, Word.shapeOf(flags, end - start, Chars.known(chars[start])), end - start, flags, afterWord);
    }

    /** How many characters a measured word has. */
    public static int size(long word) {
        return (int) word / TRAITS;
    }

    /** How many characters its {@link Feature#WORD_ENDING} has. */
    public static int endingSize(long word) {
        return size(word) > Word.ENDING_LETTERS ? Word.ENDING_LETTERS : 0;
    }

    /** The {@link Word#hash()} of a measured word. */
    public static int hash(long word) {
        return (int) (word >> 32);
    }

    /** All that is known of a measured word but its letters, as a number below {@link #TRAITS}. */
    public static int traits(long word) {
        return (int) word & (TRAITS - 1);
    }

    /** The index of a feature's value, or {@link #UNKNOWN} if measuring the word did not tell. */
    public static int trait(long word, Feature feature) {
        int traits = traits(word);
        int shape = traits & 15;
        boolean usual = (traits & USUAL_LEFT) != 0;
        return switch (feature) {
            case WORD_SHAPE -> shape;
            case WORD_LENGTH -> traits >> LENGTH_SHIFT & 7;
            case WORD_VOWEL -> (traits & VOWEL) == 0 ? 0 : 1;
            case INNER -> shape != Shape.NONE.ordinal() ? Inner.NONE.ordinal() : usual
                    ? Inner.BRACKET.ordinal() : UNKNOWN;
            case WORD_BEFORE -> shape != Shape.NONE.ordinal() && usual ? Before.SPACE.ordinal() : UNKNOWN;
            default -> UNKNOWN;
        };
    }

    private static long pack(int hash, int shape, int size, int flags, boolean usualLeft) {
        return (long) hash << 32 | (long) size * TRAITS | (usualLeft ? USUAL_LEFT : 0) | ((flags & Chars.VOWEL) == 0
                ? 0 : VOWEL)
                | Math.min(size, Word.LONG) << LENGTH_SHIFT | shape;
    }
}
