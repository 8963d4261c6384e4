package org.teleia.text;

import java.text.Normalizer;
import java.util.List;

/**
 * What Teleia knows about each UTF-16 unit, as one table look-up.
 *
 * <p>The low half of an entry holds the flags below. The high half holds a letter's or digit's base (lower case,
 * without accents), or else the {@link Sign}. A trailing surrogate counts as a combining mark, so no step that keeps
 * graphemes whole can cut a pair. Entries are filled on first use, which keeps start-up short; the race is harmless.
 */
public final class Chars {
    public static final int LOWER = 1;
    public static final int UPPER = 1 << 1;
    public static final int CASELESS = 1 << 2;
    public static final int DIGIT = 1 << 3;
    /** Belongs to the character before it. */
    public static final int EXTEND = 1 << 4;
    /** Han or kana: a word by itself, since those scripts have no spaces. */
    public static final int IDEOGRAPH = 1 << 5;
    public static final int SPACE = 1 << 6;
    public static final int NEWLINE = 1 << 7;
    /** A vowel, or any letter of a script whose vowels are not listed here. */
    public static final int VOWEL = 1 << 8;
    public static final int NOT_ROMAN = 1 << 9;
    /** A mark that ends sentences wherever it is used. */
    public static final int TERMINAL = 1 << 10;
    /** Direction marks, soft hyphens and the like, which no rule sees. */
    public static final int INVISIBLE = 1 << 11;
    /** Stands as something else in a word's key. */
    public static final int RESPELLED = 1 << 12;
    /** The period and the apostrophes, which may stand inside a word. */
    public static final int JOINER = 1 << 13;

    public static final int LETTER = LOWER | UPPER | CASELESS;
    public static final int ALPHANUMERIC = LETTER | DIGIT | IDEOGRAPH;

    /** Unicode's and Java's whitespace, less the line breaks. */
    public static final String BLANKS = "\t \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008"
            + "\u2009\u200a\u202f\u205f\u3000\u001c\u001d\u001e\u001f";

    /** The terminals beyond {@code . ? ! …}, by script: a corpus that shows one of a family implies the others. */
    public static final List<String> TERMINAL_FAMILIES = List.of(
            "。！？｡．", "।॥", "؟۔", "។៕", "።፧", "։", "။", "᙮", "།༎", "᠃᠉", "܀܁܂", "᱾᱿", "꯫꫰꫱", "꓿", "‼⁇⁈⁉‽", "⋯",
            // The rest of Unicode's Sentence_Terminal, as of version 18, less the Burmese comma and two
            // dots that end no sentence in print; and the vertical forms.
            "\u061d\u061e", "\u07f9", "\u0837\u0839\u083d\u083e", "\u1368", "\u1735\u1736", "\u1944\u1945",
            "\u1aa8\u1aa9\u1aaa\u1aab", "\u1b4e\u1b4f\u1b5a\u1b5b\u1b5e\u1b5f\u1b7d\u1b7e\u1b7f", "\u1c3b\u1c3c",
            "\u2cf9\u2cfa\u2cfb", "\u2e2e\u2e3c\u2e53\u2e54\u2e60", "\ua60e\ua60f", "\ua6f3\ua6f7", "\ua876\ua877",
            "\ua8ce\ua8cf", "\ua92f", "\ua9c8\ua9c9", "\uaa5d\uaa5e\uaa5f", "\ufe12\ufe15\ufe16\ufe52\ufe56\ufe57");
    /** Those beyond U+FFFF. They make no runs, so each is a mark by itself, of the kind of a stop. */
    public static final String RARE_STOPS = codePoints(0x10A56, 0x10A57, 0x10F55, 0x10F59, 0x10F86, 0x10F89, 0x11047,
            0x11048, 0x110BE, 0x110C1, 0x11141, 0x11143, 0x111C5, 0x111C6, 0x111CD, 0x111CD, 0x111DE, 0x111DF, 0x11238,
            0x11239, 0x1123B, 0x1123C, 0x112A9, 0x112A9, 0x113D4, 0x113D5, 0x1144B, 0x1144C, 0x115C2, 0x115C3, 0x115C9,
            0x115D7, 0x11641, 0x11642, 0x1173C, 0x1173E, 0x11944, 0x11944, 0x11946, 0x11946, 0x11A42, 0x11A43, 0x11A9B,
            0x11A9C, 0x11C41, 0x11C42, 0x11EF7, 0x11EF8, 0x11F43, 0x11F44, 0x16A6E, 0x16A6F, 0x16AF5, 0x16AF5, 0x16B37,
            0x16B38, 0x16B44, 0x16B44, 0x16D6E, 0x16D6F, 0x16E98, 0x16E98, 0x1BC9F, 0x1BC9F, 0x1DA88, 0x1DA88);
    public static final String TERMINALS = ".?!…" + String.join("", TERMINAL_FAMILIES);

    private static final int KNOWN = 1 << 15;
    private static final String VOWELS = "aeiouyæøœıəαεηιουωаеиоуыэюяіїєәөүұ";
    /** Ranges, first and last, in which nothing decomposes; asking the normaliser is slow at start-up. */
    private static final String UNDIVIDED = "\0\u00bf\u0391\u03a9\u03b1\u03c9\u0410\u0418\u041a\u0438\u043a\u044f"
            + "\u0627\u06bf\u0900\u0928\u092a\u0930\u0935\u0957\u0a80\u0b47\u0b95\u0bc9\u1100\u1b05\u3400\uabff";
    private static final int[] TABLE = new int[Character.MAX_VALUE + 1];
    private static final Sign[] SIGNS = Sign.values();

    static {
        // Whitespace is known from the start, so testing for it never has to fill an entry.
        for (char c : (BLANKS + Newlines.CHARACTERS).toCharArray()) {
            TABLE[c] = KNOWN | SPACE | (Newlines.is(c) ? NEWLINE : 0);
        }
    }

    private Chars() {}

    /** The characters of ranges that are given by their first and last. */
    private static String codePoints(int... ranges) {
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < ranges.length; i += 2) {
            for (int c = ranges[i]; c <= ranges[i + 1]; c++) {
                all.appendCodePoint(c);
            }
        }
        return all.toString();
    }

    public static int of(char c) {
        int entry = TABLE[c];
        return entry != 0 ? entry : fill(c);
    }

    /** The entry, or 0 if nobody has asked for it yet. A loop that cannot call out compiles to less. */
    public static int ifKnown(char c) {
        return TABLE[c];
    }

    public static boolean isTerminal(int character) {
        return TERMINALS.indexOf(character) >= 0;
    }

    /** Whether it ends a sentence in any text. The periods and the ellipses also do other things. */
    public static boolean isStop(int character) {
        return character > Character.MAX_VALUE ? RARE_STOPS.indexOf(character) >= 0
                : character > 0x7F && isTerminal(character) && "…⋯．﹒".indexOf(character) < 0;
    }

    public static boolean is(char c, int flags) {
        return (of(c) & flags) != 0;
    }

    public static boolean isSpace(char c) {
        return (TABLE[c] & SPACE) != 0;
    }

    public static Sign sign(char c) {
        int entry = of(c);
        return (entry & ALPHANUMERIC) != 0 ? Sign.OTHER : SIGNS[entry >>> 16];
    }

    /** The text without the spaces, of any kind, at its ends. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /**
     * Works out an entry. Keep this one long method: a short one is compiled into every caller of {@link #of}, which
     * slows the hot loop and delays its compilation by seconds.
     */
    private static int fill(char c) {
        int entry;
        if (Character.isLowSurrogate(c) || c == 0xDB40) {
            entry = EXTEND;
        } else if (Character.isHighSurrogate(c) && Sign.classify(c) != Sign.EMOJI) {
            entry = (c >= 0xD840 && c <= 0xD8BF ? IDEOGRAPH : CASELESS) | VOWEL | NOT_ROMAN | c << 16;
        } else if (isInvisible(c)) {
            entry = EXTEND | INVISIBLE | RESPELLED;
        } else if (extendsGrapheme(c)) {
            entry = EXTEND | (decomposed(c).equals(String.valueOf(c)) ? 0 : RESPELLED);
        } else if (Character.isLetterOrDigit(c)) {
            char bare = decomposed(c).charAt(0);
            char base = Character.toLowerCase(bare);
            entry = base << 16 | (bare != c ? RESPELLED : 0) | ("IVXL".indexOf(c) < 0 ? NOT_ROMAN : 0);
            boolean kana = (c >= 0x3005 && c <= 0x30FF) || (c >= 0xFF66 && c <= 0xFF9D);
            // Unicode calls Georgian letters lower case, but its sentences start without a capital.
            boolean georgian = c >= 0x10D0 && c <= 0x10FF;
            boolean upper = Character.isUpperCase(c) || Character.isTitleCase(c);
            if (Character.isDigit(c)) {
                entry |= DIGIT;
            } else if (kana || (c >= 0x3400 && Character.isIdeographic(c))) {
                entry |= IDEOGRAPH | VOWEL;
            } else if (georgian || !(upper || Character.isLowerCase(c))) {
                entry |= CASELESS | VOWEL;
            } else {
                entry |= (upper ? UPPER : LOWER) | (base >= 0x530 || VOWELS.indexOf(base) >= 0 ? VOWEL : 0);
            }
        } else {
            entry = (isTerminal(c) ? TERMINAL : 0) | (c == '’' ? RESPELLED : 0)
                    | (".'’".indexOf(c) >= 0 ? JOINER : 0) | Sign.classify(c).ordinal() << 16;
        }
        TABLE[c] = entry | KNOWN;
        return entry | KNOWN;
    }

    static String decomposed(char c) {
        for (int i = 0; i < UNDIVIDED.length(); i += 2) {
            if (c >= UNDIVIDED.charAt(i) && c <= UNDIVIDED.charAt(i + 1)) {
                return String.valueOf(c);
            }
        }
        return Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD);
    }

    private static boolean isInvisible(char c) {
        return c == 0xAD || c == 0x61C || c == 0x200B || c == 0x200E || c == 0x200F || c == 0xFEFF
                || (c >= 0x202A && c <= 0x202E) || (c >= 0x2060 && c <= 0x2069);
    }

    /** Whether it may start a word though it is a combining sign, as the Burmese ones do in the Zawgyi encoding. */
    public static boolean opensWord(int c) {
        return c >= 0x1000 && c <= 0x109F;
    }

    /** Whether the code point joins the grapheme before it. */
    public static boolean extendsGrapheme(int c) {
        int type = Character.getType(c);
        boolean hangulTail = (c >= 0x1160 && c <= 0x11FF) || (c >= 0xD7B0 && c <= 0xD7FB);
        boolean skinTone = c >= 0x1F3FB && c <= 0x1F3FF;
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK || hangulTail || skinTone
                || c == 0x200C || c == 0x200D || c == 0xE33 || c == 0xEB3 || c == 0xFF9E || c == 0xFF9F;
    }
}
