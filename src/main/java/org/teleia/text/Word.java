package org.teleia.text;

/**
 * A word beside a candidate, measured where it stands; each measurement replaces the one before.
 *
 * <p>A word is a run of letters and digits. Before a mark it also takes in the periods of {@code U.S} and
 * {@code 3.14}, and the apostrophe of {@code can't}. A Han or kana character is a word by itself.
 */
public final class Word {
    /** The length of all words that have so many letters or more. */
    public static final int LONG = 6;

    /** Every {@link #form()} is below this. */
    public static final int FORMS = 1 << 7;

    private static final int PART = Chars.LETTER | Chars.DIGIT | Chars.EXTEND;
    private static final int HASH_FACTOR = 31;
    private static final int ENDING_LETTERS = 3;
    private static final int LONGEST_DOTTED_PART = 3;
    private static final int LONGEST_CLITIC = 2;
    private static final byte[] SHAPES = shapes();

    private final Window window;
    private int start;
    private int end;
    private int hash;
    private int flags;
    private int letters;
    private int shape;

    public Word(Window window) {
        this.window = window;
    }

    /** The hash that {@link #hash()} gives for a word with this key. It ignores case and accents. */
    static int hashOf(String key) {
        int hash = 0;
        for (int i = key.length() - 1; i >= 0; i--) {
            int entry = Chars.of(key.charAt(i));
            if ((entry & Chars.ALPHANUMERIC) != 0) {
                hash = hashWith(hash, entry);
            }
        }
        return hash;
    }

    /** A word's hash with one more letter in front, given by its entry in {@link Chars}. */
    private static int hashWith(int hash, int entry) {
        return hash * HASH_FACTOR + (entry >>> 16);
    }

    int hash() {
        return hash;
    }

    /** Whether its {@link #key()} is this one; makes no string. */
    boolean hasKey(char[] key) {
        char[] chars = window.chars;
        int same = 0;
        while (same < key.length && start + same < end && key[same] == chars[start + same]) {
            same++;
        }
        return start + same == end ? same == key.length : isRespelledAs(key, same);
    }

    private boolean isRespelledAs(char[] key, int same) {
        int matched = same;
        for (int i = start + same; i < end; i++) {
            char c = window.chars[i];
            String spelling = Chars.is(c, Chars.RESPELLED) ? WordKeys.spelling(c) : null;
            for (int k = 0; k < (spelling == null ? 1 : spelling.length()); k++) {
                if (matched == key.length || key[matched++] != (spelling == null ? c : spelling.charAt(k))) {
                    return false;
                }
            }
        }
        return matched == key.length;
    }

    public String key() {
        return start == end ? "" : WordKeys.of(new String(window.chars, start, end - start));
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public int shape() {
        return shape;
    }

    public int length() {
        return Math.min(letters, LONG);
    }

    public boolean hasVowel() {
        return (flags & Chars.VOWEL) != 0;
    }

    /** Its shape and its length, as one number. */
    public int form() {
        return shape | length() << 4;
    }

    /** Measures the word that ends at the position, which is empty if no letter or digit stands there. */
    public void measureBack(int position) {
        clear(position);
        takeLetters(position);
        int before = Chars.ifKnown(window.before(start));
        // Nearly all words are one run of letters, or one ideograph. Another thread may just have made a letter known.
        if (letters > 0 && before != 0 && (before & (PART | Chars.JOINER)) == 0) {
            shape = plainShape();
        } else if (letters == 0 && (before & Chars.IDEOGRAPH) != 0) {
            takeIdeograph(position - 1);
        } else {
            measureInFull(position);
        }
    }

    /** It is one long method so as to stay out of the hot loop. */
    private void measureInFull(int position) {
        clear(position);
        takePart(position);
        int base = window.skipBack(position, Chars.EXTEND);
        if (Chars.is(window.before(base), Chars.IDEOGRAPH)) {
            takeIdeograph(base - 1);
            return;
        }
        char joiner = letters == 0 ? ' ' : window.before(start);
        boolean isApostrophe = joiner != '.' && Chars.is(joiner, Chars.JOINER);
        if (isApostrophe && letters <= LONGEST_CLITIC && (flags & Chars.UPPER) == 0 && partEndsAt(start - 1)) {
            takePart(start - 1);
        }
        // The parts of U.S or 9.11 are one word; of example.com only the last part is the word.
        int last = letters;
        int shortest = letters;
        int longest = letters;
        while (joiner == '.' && window.before(start) == '.' && partEndsAt(start - 1)) {
            int before = letters;
            takePart(start - 1);
            shortest = Math.min(shortest, letters - before);
            longest = Math.max(longest, letters - before);
        }
        if (letters == last) {
            shape = plainShape();
        } else if ((flags & Chars.LETTER) == 0) {
            shape = Shape.DECIMAL.ordinal();
        } else if ((flags & Chars.DIGIT) == 0
                && (longest < LONGEST_DOTTED_PART || (longest == LONGEST_DOTTED_PART && shortest == 1))) {
            shape = Shape.DOTTED.ordinal();
        } else {
            clear(position);
            takePart(position);
            shape = plainShape();
        }
    }

    /** Measures the word that starts at the position. */
    public Word measureForward(int position) {
        int first = Chars.of(window.at(position));
        int parts = (first & Chars.IDEOGRAPH) != 0 ? Chars.EXTEND : PART;
        int i = position;
        int sum = 0;
        int all = 0;
        int count = 0;
        // The hash is that of reading backward, so each letter weighs more than the one before.
        for (int entry = first, weight = 1; (entry & (i == position ? Chars.ALPHANUMERIC : parts)) != 0;
                entry = Chars.of(window.at(++i))) {
            if ((entry & Chars.EXTEND) == 0) {
                sum += weight * (entry >>> 16);
                weight *= HASH_FACTOR;
                all |= entry;
                count++;
            } else if ((entry & Chars.INVISIBLE) == 0) {
                all |= Chars.NOT_ROMAN;
            }
        }
        start = position;
        end = i;
        hash = sum;
        flags = all;
        letters = count;
        shape = plainShape();
        return this;
    }

    public Word measureEndingOf(Word whole) {
        return measurePart(endingStart(window.chars, whole.start, whole.end), whole.end);
    }

    public Word measureLastLettersOf(Word whole, int count) {
        return measurePart(beforeLetters(window.chars, whole.start, whole.end, count), whole.end);
    }

    public Word measureFirstLettersOf(Word whole, int count) {
        return measurePart(whole.start, afterLetters(window.chars, whole.start, whole.end, count));
    }

    private Word measurePart(int from, int to) {
        start = from;
        end = to;
        hash = 0;
        for (int i = to - 1; i >= from; i--) {
            int entry = Chars.of(window.chars[i]);
            hash = (entry & Chars.ALPHANUMERIC) == 0 ? hash : hashWith(hash, entry);
        }
        return this;
    }

    /** Where so many letters before the end start; none is sought past a period or an apostrophe. */
    static int beforeLetters(char[] chars, int start, int end, int count) {
        int first = end;
        int found = 0;
        for (int i = end - 1; i >= start && found < count && Chars.is(chars[i], PART | Chars.IDEOGRAPH); i--) {
            if (!Chars.is(chars[i], Chars.EXTEND)) {
                found++;
                first = i;
            }
        }
        return first;
    }

    static int afterLetters(char[] chars, int start, int end, int count) {
        int found = 0;
        for (int i = start; i < end; i++) {
            if (!Chars.is(chars[i], Chars.EXTEND) && ++found > count) {
                return i;
            }
        }
        return end;
    }

    /** Where the last three letters start, or {@code end} unless a fourth letter stands before them. */
    static int endingStart(char[] chars, int start, int end) {
        int found = 0;
        int ending = end;
        for (int i = end - 1; i >= start && Chars.is(chars[i], PART); i--) {
            if (!Chars.is(chars[i], Chars.EXTEND)) {
                if (++found > ENDING_LETTERS) {
                    return ending;
                }
                ending = i;
            }
        }
        return end;
    }

    private void clear(int position) {
        end = position;
        start = position;
        hash = 0;
        flags = 0;
        letters = 0;
    }

    private void takeIdeograph(int position) {
        start = position;
        flags = Chars.ifKnown(window.chars[position]);
        hash = hashWith(0, flags);
        letters = 1;
        shape = Shape.CASELESS.ordinal();
    }

    /** Adds the run of letters and digits that ends at the position, with their accents. */
    private void takePart(int position) {
        int i = takeLetters(position);
        for (int entry = Chars.of(window.before(i)); (entry & PART) != 0; entry = Chars.of(window.before(i))) {
            boolean accent = (entry & Chars.EXTEND) != 0;
            flags |= accent && (entry & Chars.INVISIBLE) == 0 ? Chars.NOT_ROMAN : 0;
            i = takeLetters(accent ? i - 1 : i);
        }
    }

    /** The hot loop: adds letters and digits up to any other character, or one that is not known yet. */
    private int takeLetters(int position) {
        int i = position;
        int sum = hash;
        int all = flags;
        for (int entry = Chars.ifKnown(window.before(i)); (entry & (Chars.LETTER | Chars.DIGIT)) != 0;
                entry = Chars.ifKnown(window.before(--i))) {
            sum = hashWith(sum, entry);
            all |= entry;
        }
        hash = sum;
        flags = all;
        letters += position - i;
        start = i < position ? i : start;
        return i;
    }

    private boolean partEndsAt(int position) {
        return Chars.is(window.before(window.skipBack(position, Chars.EXTEND)), Chars.LETTER | Chars.DIGIT);
    }

    /** The index of the shape of a word without periods. */
    private int plainShape() {
        int first = letters == 0 ? 0 : Chars.ifKnown(window.chars[start]);
        return SHAPES[(flags & Chars.ALPHANUMERIC) | (letters == 1 ? 1 << 6 : 0) | (first & Chars.UPPER) << 6
                | (flags & Chars.NOT_ROMAN) >> 1];
    }

    /** A table spares the hot loop branches that it could not predict. */
    private static byte[] shapes() {
        byte[] shapes = new byte[1 << 9];
        for (int i = 0; i < shapes.length; i++) {
            shapes[i] = (byte) shape(i & Chars.ALPHANUMERIC, (i & 1 << 6) != 0, (i & 1 << 7) != 0, (i & 1 << 8) == 0)
                    .ordinal();
        }
        return shapes;
    }

    private static Shape shape(int kinds, boolean single, boolean capitalFirst, boolean roman) {
        if (kinds == Chars.LOWER) {
            return single ? Shape.LETTER : Shape.LOWER;
        }
        if (kinds == (Chars.LOWER | Chars.UPPER)) {
            return capitalFirst ? Shape.CAPITALIZED : Shape.CAMEL;
        }
        if (kinds == Chars.UPPER) {
            return single ? Shape.INITIAL : roman ? Shape.ROMAN : Shape.UPPER;
        }
        if (kinds == Chars.CASELESS || kinds == Chars.IDEOGRAPH) {
            return Shape.CASELESS;
        }
        return kinds == 0 ? Shape.NONE : kinds == Chars.DIGIT ? Shape.NUMBER : Shape.MIXED;
    }
}
