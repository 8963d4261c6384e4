package org.teleia.annotate;

import org.teleia.text.Chars;
import org.teleia.text.Lexicon;
import org.teleia.text.Text;
import org.teleia.text.Word;

/**
 * Sums up a mark in three numbers, without measuring it: the signs on either side, letter for letter, and the kind of
 * word beyond them. Places with the same numbers are the same candidate in all features that it {@link #fixes}, so what
 * was decided for one holds for all. One object moves from mark to mark. Not thread-safe.
 */
public final class Glance {
    private static final int MOST_SIGNS = 3;
    private static final int LONGEST_WORD = 40;
    private static final int PART = Chars.LETTER | Chars.DIGIT;
    // The word, from the lowest bit: its shape, length and vowel; whether a word and a space stand before it; the kind
    // of its last letter; its number among the named.
    private static final int LENGTH_SHIFT = 4;
    private static final int VOWEL_SHIFT = 7;
    private static final int AFTER_WORD = 1 << 8;
    private static final int LAST_SHIFT = 9;
    private static final int NAME_SHIFT = 32;
    /** What stands before an empty word is among the signs. */
    private static final int NO_WORD = AFTER_WORD;
    // Above the signs on the left: the kind of the next letter, how far that is, and how many those signs are.
    private static final int FIRST_SHIFT = 48;
    private static final int DISTANCE_SHIFT = 56;
    private static final int COUNT_SHIFT = 60;

    private final Lexicon named;
    private long right;
    private long left;
    private long word;

    /** The lexicon holds the words that must be told apart. */
    public Glance(Lexicon named) {
        this.named = named;
    }

    public long right() {
        return right;
    }

    public long left() {
        return left;
    }

    public long word() {
        return word;
    }

    /** Moves to a position of {@code chars[0, limit)}. Returns false if the place is too odd to be summed up. */
    public boolean moveTo(char[] chars, int position, int limit) {
        if (position + MOST_SIGNS + 1 >= limit || position <= MOST_SIGNS) {
            return false;
        }
        long signs = chars[position];
        int next = position + 1;
        int first = Chars.ifKnown(chars[next]) & Chars.ALPHANUMERIC;
        while (first == 0) {
            if (next > position + MOST_SIGNS) {
                return false;
            }
            signs = signs << Character.SIZE | chars[next];
            first = Chars.ifKnown(chars[++next]) & Chars.ALPHANUMERIC;
        }
        right = signs;
        left = (long) (next - position) << DISTANCE_SHIFT | (long) first << FIRST_SHIFT;
        int last = Chars.ifKnown(chars[position - 1]);
        return chars[next] < Character.MIN_SURROGATE
                && ((last & Chars.ALPHANUMERIC) != 0 ? takeWord(chars, position, last) : takeSigns(chars, position));
    }

    private boolean takeSigns(char[] chars, int position) {
        int start = position;
        int outer = 0;
        int before = Chars.ifKnown(chars[start - 1]);
        while ((before & Chars.ALPHANUMERIC) == 0) {
            if (position - start == MOST_SIGNS || before == 0 || (before & (Chars.EXTEND | Chars.NEWLINE)) != 0) {
                return false;
            }
            left |= (long) chars[start - 1] << ((position - start) * Character.SIZE);
            outer = before;
            before = Chars.ifKnown(chars[--start - 1]);
        }
        left |= (long) (position - start) << COUNT_SHIFT;
        word = NO_WORD;
        // Only a run of marks has a word before it.
        return (outer & Chars.TERMINAL) == 0 || takeWord(chars, start, before);
    }

    private boolean takeWord(char[] chars, int end, int last) {
        int floor = Math.max(0, end - LONGEST_WORD);
        int start = end;
        int hash = 0;
        int flags = 0;
        int first = 0;
        int before = last;
        while ((before & PART) != 0) {
            hash = Word.hashWith(hash, before);
            flags |= before;
            first = before;
            if (--start == floor) {
                return false;
            }
            before = Chars.ifKnown(chars[start - 1]);
        }
        int afterWord = 0;
        char joiner = chars[start - 1];
        if (start == end) {
            hash = Word.hashWith(0, last);
            flags = last;
            start--;
        } else if (joiner == ' ') {
            afterWord = start > 1 && (Chars.ifKnown(chars[start - 2]) & Chars.ALPHANUMERIC) != 0 ? AFTER_WORD : 0;
        } else if (before == 0 || (before & Chars.EXTEND) != 0 || joiner == '.' || joiner == '\'' || joiner == '’') {
            return false;
        }
        word = (long) named.find(chars, start, end, hash) << NAME_SHIFT | (last & Chars.ALPHANUMERIC) << LAST_SHIFT
                | afterWord | ((flags & Chars.VOWEL) / Chars.VOWEL) << VOWEL_SHIFT
                | Math.min(end - start, Word.LONG) << LENGTH_SHIFT | Word.shapeOf(flags, end - start, first);
        return true;
    }

    /**
     * The text as far as it was seen from the position. What holds there holds for all places with these numbers,
     * unless the candidate is {@link Candidate#starved} or {@link Candidate#hasOddCloser odd}.
     */
    public Text seen(char[] chars, int position) {
        return new Text(chars, position + (int) (left >>> DISTANCE_SHIFT & 7) + 1, false);
    }

    /** Whether all candidates with these numbers have the value of the feature that this one has. */
    public boolean fixes(Feature feature, Candidate candidate) {
        return switch (feature) {
            case BREAK, LAST, SPACE, NEXT_FIRST, CLOSE, OPEN, WORD_SHAPE, WORD, WORD_LENGTH, WORD_VOWEL, INNER -> true;
            case NEXT_LINE_COLUMNS, LINE_FILL, LINE_LENGTH, LINE_COLUMNS -> candidate.trait(Feature.BREAK) == 0;
            case WORD_ENDING, WORD_LAST1, WORD_LAST2 -> word == NO_WORD;
            case WORD_BEFORE -> (word & AFTER_WORD) != 0;
            default -> false;
        };
    }
}
