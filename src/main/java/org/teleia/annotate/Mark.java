package org.teleia.annotate;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.teleia.text.Chars;

/** A kind of mark with rules of its own, known by its usual character: {@code ?}, {@code ？} and {@code ؟} are one. */
public record Mark(int codePoint) implements Comparable<Mark> {
    public static final Mark PERIOD = new Mark('.');
    public static final Mark QUESTION = new Mark('?');
    public static final Mark EXCLAMATION = new Mark('!');
    public static final Mark ELLIPSIS = new Mark('…');
    /** The full stops that, unlike the period, do nothing else: {@code 。 । ։ ។ ۔ ።}. */
    public static final Mark STOP = new Mark('。');
    public static final Mark WIDE_PERIOD = new Mark('．');

    // These six are gaps between words, and not punctuation. Each is known by a character that can be no other mark.
    /** Whitespace with a line break. */
    public static final Mark LINE = new Mark('\n');
    /** The space before a label that carries a list on inside a line. */
    public static final Mark ITEM = new Mark(0x1F);
    /** The space after a label that opens a line or a sentence, and any tab. */
    public static final Mark LABEL = new Mark('\t');
    /** The space after a bracket that follows a sentence mark. */
    public static final Mark ASIDE = new Mark(0x1E);
    /** Any whitespace that follows no sentence mark. */
    public static final Mark SPACE = new Mark(' ');
    /** The other side of a closer that could belong to either sentence. A boundary here moves that of its mark. */
    public static final Mark CLOSER = new Mark(0x1D);
    public static final List<Mark> GAPS = List.of(LINE, ITEM, LABEL, ASIDE, SPACE, CLOSER);

    public static final List<String> NAMES = List.of("period", "question", "exclamation", "ellipsis", "stop",
            "wide-period", "semicolon", "colon", "middle-dot", "line", "item", "label", "aside", "space", "closer");
    private static final String NAMED = ".?!…。．;:·\n\u001f\t\u001e \u001d";

    /** The kind of mark that the character is when it stands alone. */
    public static Mark of(int character) {
        return new Mark(character < 0x80 ? character : Chars.isTerminal(character) ? kindOfTerminal(character)
                : Chars.isStop(character) ? '。' : MarkSet.canonical(character));
    }

    static int kindOfTerminal(int character) {
        return character < 0x80 || character == '。' ? character : kindOfRarer(character);
    }

    private static int kindOfRarer(int character) {
        return switch (character) {
            case '．', '﹒' -> '．';
            case '?', '？', '؟', '፧', '⁇', '⁈', '⁉', '‽', '⸮', '﹖', '︖', '\u2e54', '\u1945', '\ua60f', '\ua6f7',
                    '\u2cfa', '\u2cfb' -> '?';
            case '!', '！', '‼', '﹗', '︕', '\u2e53', '\u2e60', '\u1944', '\u07f9' -> '!';
            case '…', '⋯' -> '…';
            default -> '。';
        };
    }

    /** Whether it is whitespace, and not punctuation. */
    public boolean isGap() {
        return isGap(codePoint);
    }

    public static boolean isGap(int mark) {
        return mark <= ' ';
    }

    /** The format version of the rule file with which it came. */
    public int formatVersion() {
        return equals(CLOSER) ? 3 : isGap() ? 2 : 1;
    }

    /** Reads a name, a single character, or {@code U+XXXX}. */
    public static Optional<Mark> parse(String name) {
        int index = NAMES.indexOf(name.toLowerCase(Locale.ROOT));
        if (index >= 0) {
            return Optional.of(new Mark(NAMED.charAt(index)));
        }
        int character = name.codePointCount(0, name.length()) == 1 ? name.codePointAt(0) : -1;
        if (character < 0 && name.matches("[Uu]\\+\\p{XDigit}{4,5}")) {
            character = Integer.parseInt(name.substring(2), 16);
        }
        return character >= 0 && MarkSet.canBeMark(character) ? Optional.of(of(character)) : Optional.empty();
    }

    @Override
    public int compareTo(Mark other) {
        return Integer.compare(rank(), other.rank());
    }

    private int rank() {
        int index = NAMED.indexOf(codePoint);
        return index >= 0 ? index : codePoint;
    }

    @Override
    public boolean equals(Object other) {
        // The generated equals and hashCode are linked at run time, which is slow at start-up.
        return other instanceof Mark mark && mark.codePoint == codePoint;
    }

    @Override
    public int hashCode() {
        return codePoint;
    }

    @Override
    public String toString() {
        int index = NAMED.indexOf(codePoint);
        return index >= 0 ? NAMES.get(index) : String.format(Locale.ROOT, "U+%04X", codePoint);
    }
}
