package org.teleia.text;

import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;

/** The characters at which a rule file looks for a sentence end. Immutable. */
public final class Marks {
    /** Marks that go together: a corpus that shows one of a family implies the others. */
    private static final List<String> FAMILIES = List.of(
            "。！？｡．", "।॥", "؟۔", "។៕", "።፧", "։", "။", "᙮", "།༎", "᠃᠉", "܁܂", "᱾᱿", "꯫", "꓿", "‼⁇⁈⁉‽", "⋯");
    private static final String TERMINALS = ".?!…" + String.join("", FAMILIES);

    public static final Marks COMMON = of(".?!…");
    /** Every character that is a sentence mark wherever it is used. */
    public static final Marks TERMINAL = of(TERMINALS);

    private final BitSet characters;

    private Marks(BitSet characters) {
        this.characters = characters;
    }

    /**
     * The marks in the text; spaces are ignored.
     *
     * @throws IllegalArgumentException if one is a letter, a digit, a quote or a bracket
     */
    public static Marks of(String text) {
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
        return new Marks(characters);
    }

    /** The character with the other marks of its script. */
    public static Marks familyOf(int character) {
        for (String family : FAMILIES) {
            if (family.indexOf(character) >= 0) {
                return of(family);
            }
        }
        return of(Character.toString(character));
    }

    public static boolean isTerminal(int character) {
        return TERMINALS.indexOf(character) >= 0;
    }

    /** Whether the learner weighs the character as a mark without being told to. */
    public static boolean isPlausible(int character) {
        if (character < 0x80) {
            return ".?!;:|".indexOf(character) >= 0;
        }
        return isTerminal(character) || (Character.getType(character) == Character.OTHER_PUNCTUATION
                && "、，،¿¡•§¶′″".indexOf(character) < 0 && canBeMark(character));
    }

    static boolean canBeMark(int character) {
        int type = Character.getType(character);
        boolean punctuation = type == Character.OTHER_PUNCTUATION || type == Character.MATH_SYMBOL
                || type == Character.OTHER_SYMBOL || type == Character.DASH_PUNCTUATION;
        Sign sign = Sign.classify(Character.toChars(character)[0]);
        return punctuation && !sign.isQuote() && sign != Sign.STAR && sign != Sign.EMOJI && sign != Sign.SUPERSCRIPT;
    }

    /** Normalisation turns the Greek question mark and ano teleia into their look-alikes, so each pair is one. */
    public static int canonical(int character) {
        return character == 0x37E ? ';' : character == 0x387 ? '·' : character;
    }

    private static int greekForm(int character) {
        return character == ';' ? 0x37E : character == '·' ? 0x387 : character;
    }

    public boolean contains(int character) {
        return characters.get(character);
    }

    /** The first mark at or after the given code point, or -1. */
    public int next(int character) {
        return characters.nextSetBit(character);
    }

    public Marks plus(Marks other) {
        BitSet union = (BitSet) characters.clone();
        union.or(other.characters);
        return new Marks(union);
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
        return kinds;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Marks marks && marks.characters.equals(characters);
    }

    @Override
    public int hashCode() {
        return characters.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" ");
        for (Mark kind : kinds()) {
            for (int c = next(0); c >= 0; c = next(c + 1)) {
                if (c == canonical(c) && Mark.of(c).equals(kind)) {
                    text.add(Character.toString(c));
                }
            }
        }
        return text.toString();
    }
}
