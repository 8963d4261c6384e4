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

    private static final int PART = Chars.LETTER | Chars.DIGIT | Chars.EXTEND;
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
    private int capitals;
    private int shape;

    public Word(Window window) {
        this.window = window;
    }

    /** The hash that {@link #hash()} gives for a word with this key. It ignores case and accents. */
    public static int hashOf(String key) {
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
    public static int hashWith(int hash, int entry) {
        return hash * 31 + (entry >>> 16);
    }

    public int hash() {
        return hash;
    }

    char[] chars() {
        return window.chars;
    }

    /** Whether the {@link #key()} of the word in {@code [start, end)} would be this one; makes no string. */
    static boolean hasKey(char[] chars, int start, int end, String key) {
        int matched = 0;
        for (int i = start; i < end; i++) {
            char c = chars[i];
            if (matched < key.length() && key.charAt(matched) == c) {
                matched++;
            } else if (Chars.is(c, Chars.RESPELLED) && key.startsWith(WordKeys.spelling(c), matched)) {
                matched += WordKeys.spelling(c).length();
            } else {
                return false;
            }
        }
        return matched == key.length();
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

    public int vowel() {
        return (flags & Chars.VOWEL) != 0 ? 1 : 0;
    }

    /** Measures the word that ends at the position, which is empty if no letter or digit stands there. */
    public void measureBack(int position) {
        measure(window.floor, position);
        char joiner = window.before(start);
        if ((joiner == '.' || joiner == '\'' || joiner == '’') && letters > 0 && (flags & Chars.IDEOGRAPH) == 0) {
            if (joiner == '.') {
                joinDottedParts();
            } else if (letters <= LONGEST_CLITIC && capitals == 0 && partEndsAt(start - 1)) {
                takePart(window.floor, start - 1);
                shape = plainShape();
            }
        }
    }

    /** Measures the word that starts at the position. */
    public void measureForward(int position) {
        int entry = Chars.of(window.at(position));
        int stop = position;
        if ((entry & Chars.ALPHANUMERIC) != 0) {
            stop = window.skip(position + 1, (entry & Chars.IDEOGRAPH) != 0 ? Chars.EXTEND : PART);
        }
        measure(position, stop);
    }

    public void measureEndingOf(Word whole) {
        measurePart(endingStart(window.chars, whole.start, whole.end), whole.end);
    }

    public void measureLastLettersOf(Word whole, int count) {
        measurePart(beforeLetters(window.chars, whole.start, whole.end, count), whole.end);
    }

    public void measureFirstLettersOf(Word whole, int count) {
        measurePart(whole.start, afterLetters(window.chars, whole.start, whole.end, count));
    }

    private void measurePart(int from, int to) {
        start = from;
        end = to;
        hash = 0;
        for (int i = to - 1; i >= from; i--) {
            int entry = Chars.of(window.chars[i]);
            hash = (entry & Chars.ALPHANUMERIC) == 0 ? hash : hashWith(hash, entry);
        }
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

    private void measure(int floor, int position) {
        end = position;
        start = position;
        hash = 0;
        flags = 0;
        letters = 0;
        capitals = 0;
        takePart(floor, position);
        if (letters == 0) {
            int base = window.skipBack(position, Chars.EXTEND);
            if (base > floor && Chars.is(window.before(base), Chars.IDEOGRAPH)) {
                start = base - 1;
                flags = Chars.of(window.chars[start]);
                hash = flags >>> 16;
                letters = 1;
            }
        }
        shape = plainShape();
    }

    /** Adds the run of letters and digits that ends at the position. */
    private void takePart(int floor, int position) {
        char[] chars = window.chars;
        int partHash = hash;
        int partFlags = flags;
        int partLetters = letters;
        int partCapitals = capitals;
        int first = start;
        for (int i = position - 1; i >= floor; i--) {
            int entry = Chars.of(chars[i]);
            if ((entry & (Chars.LETTER | Chars.DIGIT)) != 0) {
                partHash = hashWith(partHash, entry);
                partFlags |= entry;
                partLetters++;
                partCapitals += (entry & Chars.UPPER) >> 1;
                first = i;
            } else if ((entry & Chars.EXTEND) == 0) {
                break;
            } else if ((entry & Chars.INVISIBLE) == 0) {
                partFlags |= Chars.NOT_ROMAN;
            }
        }
        hash = partHash;
        flags = partFlags;
        letters = partLetters;
        capitals = partCapitals;
        start = first;
    }

    private boolean partEndsAt(int position) {
        return Chars.is(window.before(window.skipBack(position, Chars.EXTEND)), Chars.LETTER | Chars.DIGIT);
    }

    /** Takes in the parts of {@code U.S} or {@code 9.11}; of {@code example.com} only the last part is the word. */
    private void joinDottedParts() {
        int shortest = letters;
        int longest = letters;
        int parts = 1;
        while (window.before(start) == '.' && partEndsAt(start - 1)) {
            int before = letters;
            takePart(window.floor, start - 1);
            shortest = Math.min(shortest, letters - before);
            longest = Math.max(longest, letters - before);
            parts++;
        }
        if (parts == 1) {
            return;
        }
        if ((flags & Chars.LETTER) == 0) {
            shape = Shape.DECIMAL.ordinal();
        } else if ((flags & Chars.DIGIT) == 0
                && (longest < LONGEST_DOTTED_PART || (longest == LONGEST_DOTTED_PART && shortest == 1))) {
            shape = Shape.DOTTED.ordinal();
        } else {
            measure(window.floor, end);
        }
    }

    /** The index of the shape of a word without periods. */
    private int plainShape() {
        return shapeOf(flags, letters, letters == 0 ? 0 : Chars.of(window.chars[start]));
    }

    /** The same from the entries of its letters in {@link Chars}: all together, and the first. */
    public static int shapeOf(int flags, int letters, int first) {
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
