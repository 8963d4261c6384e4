package org.teleia.annotate;

import java.util.BitSet;
import java.util.Collections;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.teleia.text.Chars;
import org.teleia.text.Sign;

/** The characters, and the kinds of whitespace, at which a rule file looks for a sentence end. Immutable. */
public final class MarkSet {

    /** Stands for the unambiguous stops of all scripts, which are too many to spell out in each file. */
    private static final String STOPS_NAME = "stops";
    private static final long STOPS = 1;

    public static final MarkSet COMMON = of(".?!…");
    /** Every character that is a sentence mark wherever it is used. */
    public static final MarkSet TERMINAL = of(Chars.TERMINALS);

    private final BitSet characters;
    /** A bit at the code point of each of the {@link Mark#GAPS} that it has, and {@link #STOPS}. */
    private final long named;
    private volatile @Nullable MarkScanner scanner;

    private MarkSet(BitSet characters, long named) {
        this.characters = characters;
        this.named = named;
    }

    /**
     * The marks in the text; spaces are ignored.
     *
     * @throws IllegalArgumentException if one is a letter, a digit, a quote or a bracket
     */
    public static MarkSet of(String text) {
        BitSet characters = new BitSet();
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                continue;
            }
            if (!canBeMark(c)) {
                throw new IllegalArgumentException("'" + Character.toString(c)
                        + "' cannot be a mark; give punctuation other than quotes and brackets, such as . ? !");
            }
            characters.set(canonical(c));
            characters.set(greekForm(canonical(c)));
        }
        return new MarkSet(characters, 0);
    }

    /** Reads a rule file's row of marks, in which kinds of whitespace stand by name. */
    public static MarkSet parse(String row) {
        String characters = " " + row + " ";
        long named = 0;
        for (Mark gap : Mark.GAPS) {
            String name = " " + gap + " ";
            named |= characters.contains(name) ? 1L << gap.codePoint() : 0;
            characters = characters.replace(name, " ");
        }
        named |= characters.contains(" " + STOPS_NAME + " ") ? STOPS : 0;
        return new MarkSet(of(characters.replace(" " + STOPS_NAME + " ", " ")).characters, named);
    }

    /** As {@link #of}, for a user's choice, which must hold a mark. */
    public static MarkSet named(String text) {
        MarkSet marks = of(text);
        if (marks.next(0) < 0) {
            throw new IllegalArgumentException("No marks are given; name at least one, such as . ? !");
        }
        return marks;
    }

    /** The character with the other marks of its script. */
    public static MarkSet familyOf(int character) {
        for (String family : Chars.TERMINAL_FAMILIES) {
            if (family.indexOf(character) >= 0) {
                return of(family);
            }
        }
        return of(Character.toString(character));
    }

    /** The characters that the learner weighs as marks without being told to. */
    public static MarkSet plausible() {
        return Plausible.MARKS;
    }

    /** Worked out on first use, since splitting has no need of it. */
    private static final class Plausible {
        static final MarkSet MARKS = of(".?!;:|").plus(TERMINAL);

        static {
            for (int c = 0x80; c < 0x20000; c++) {
                if (Character.getType(c) == Character.OTHER_PUNCTUATION && "、，،¿¡•§¶′″".indexOf(c) < 0
                        && canBeMark(c)) {
                    MARKS.characters.set(c);
                }
            }
        }
    }

    static boolean canBeMark(int character) {
        int type = Character.getType(character);
        boolean punctuation = type == Character.OTHER_PUNCTUATION || type == Character.MATH_SYMBOL
                || type == Character.OTHER_SYMBOL || type == Character.DASH_PUNCTUATION;
        Sign sign = Sign.classify(Character.toChars(character)[0]);
        // A stop may be newer than this Java's tables.
        return Chars.isStop(character) || (punctuation && !sign.isQuote() && sign != Sign.STAR && sign != Sign.EMOJI
                && sign != Sign.SUPERSCRIPT);
    }

    /** Normalisation turns the Greek question mark and ano teleia into their look-alikes, so each pair is one. */
    public static int canonical(int character) {
        return character == 0x37E ? ';' : character == 0x387 ? '·' : character;
    }

    private static int greekForm(int character) {
        return character == ';' ? 0x37E : character == '·' ? 0x387 : character;
    }

    public boolean contains(int character) {
        return characters.get(character) || (hasAllStops() && Chars.isStop(character));
    }

    /** Whether it has this one of the {@link Mark#GAPS}. */
    public boolean has(Mark gap) {
        return (named & 1L << gap.codePoint()) != 0;
    }

    /** The lowest format version of the rule file that can say what it holds. */
    public int formatVersion() {
        return has(Mark.CLOSER) ? Mark.CLOSER.formatVersion() : named != 0 ? 2 : 1;
    }

    public boolean hasAllStops() {
        return (named & STOPS) != 0;
    }

    /** Just the characters that it spells out. */
    public MarkSet spelled() {
        return new MarkSet(characters, 0);
    }

    public boolean isEmpty() {
        return named == 0 && characters.isEmpty();
    }

    public MarkSet with(Mark gap, boolean wanted) {
        return new MarkSet(characters, wanted ? named | 1L << gap.codePoint() : named & ~(1L << gap.codePoint()));
    }

    public MarkSet onlyGaps() {
        return new MarkSet(new BitSet(), named & ~STOPS);
    }

    public MarkSet withoutGaps() {
        return named == 0 ? this : new MarkSet(characters, named & STOPS);
    }

    /** Made on first use, since its table is large. */
    MarkScanner scanner() {
        MarkScanner made = scanner;
        if (made == null) {
            made = new MarkScanner(this);
            scanner = made;
        }
        return made;
    }

    /** The first mark at or after the given code point, or -1. */
    public int next(int character) {
        return characters.nextSetBit(character);
    }

    public MarkSet plus(MarkSet other) {
        BitSet union = (BitSet) characters.clone();
        union.or(other.characters);
        return new MarkSet(union, named | other.named);
    }

    /** The kinds of candidate that these characters make; periods in a row make an ellipsis. */
    public SortedSet<Mark> kinds() {
        SortedSet<Mark> kinds = new TreeSet<>();
        for (int c = next(0); c >= 0; c = next(c + 1)) {
            kinds.add(Mark.of(c));
        }
        if (contains('.')) {
            kinds.add(Mark.ELLIPSIS);
        }
        if (hasAllStops()) {
            Collections.addAll(kinds, Mark.QUESTION, Mark.EXCLAMATION, Mark.STOP);
        }
        for (Mark gap : Mark.GAPS) {
            if (has(gap)) {
                kinds.add(gap);
            }
        }
        return kinds;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MarkSet marks && marks.characters.equals(characters) && marks.named == named;
    }

    @Override
    public int hashCode() {
        return characters.hashCode() + Long.hashCode(named);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" ");
        for (Mark kind : kinds()) {
            if (kind.isGap()) {
                text.add(kind.toString());
            }
            for (int c = next(0); c >= 0; c = next(c + 1)) {
                if (c == canonical(c) && Mark.of(c).equals(kind)) {
                    text.add(Character.toString(c));
                }
            }
        }
        return (hasAllStops() ? text.add(STOPS_NAME) : text).toString();
    }
}
