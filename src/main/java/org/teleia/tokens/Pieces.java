package org.teleia.tokens;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.teleia.split.Splitter;
import org.teleia.text.Chars;
import org.teleia.text.IntList;
import org.teleia.text.ThaiWords;

/**
 * The initial annotator for tokens. It cuts a sentence into pieces: runs of letters, of digits and of whitespace, and
 * single signs. A candidate is a place between two pieces of a written word, or a space between digits. Break rules see
 * each piece as a token with one reading, and spaces before and after the sentence.
 */
final class Pieces extends AbstractList<RewriteToken> implements RandomAccess {
    /** So many spaces stand on either side of the sentence, and a learned rule sees so many pieces on either side. */
    static final int REACH = 3;

    static final String KIND = "kind";
    static final String LENGTH = "length";
    static final String ADDRESS = "address";
    /** Whether it comes after the sentence's last letter or digit. */
    static final String FINAL = "final";
    /** Whether a period follows it after which the sentence rules would end no sentence, even before a name. */
    static final String ABBREVIATION = "abbreviation";
    static final List<String> KINDS = List.of("letters", "digits", "sign", "space", "ideograph");
    static final List<String> LENGTHS = List.of("1", "2", "3", "4", "5", "6+");
    static final List<String> ANSWERS = List.of("no", "yes");
    /** The attributes of a piece's reading, with the values that each can have. */
    static final Map<String, List<String>> ATTRIBUTES =
            Map.of(KIND, KINDS, LENGTH, LENGTHS, ADDRESS, ANSWERS, FINAL, ANSWERS, ABBREVIATION, ANSWERS);

    // Indexes into KINDS.
    static final int LETTERS = 0;
    static final int DIGITS = 1;
    static final int SIGN = 2;
    static final int SPACE = 3;
    static final int IDEOGRAPH = 4;

    private static final String SPACES_IN_NUMBERS = " \u00a0\u2009\u202f";
    private static final int ZERO_WIDTH_SPACE = 0x200B;
    private static final int ZERO_WIDTH_JOINER = 0x200D;
    /** In how many ways the three attributes that say yes or no can be combined. */
    private static final int FLAGS = 8;
    /** Every reading that a piece can have. Shared ones are measured once. */
    private static final List<List<Reading>> READINGS = KINDS.stream().flatMap(kind -> LENGTHS.stream()
            .flatMap(length -> IntStream.range(0, FLAGS).mapToObj(flags -> List.of(new Reading(Map.of(KIND, kind,
                    LENGTH, length, ABBREVIATION, ANSWERS.get(flags / 4), ADDRESS, ANSWERS.get(flags / 2 % 2),
                    FINAL, ANSWERS.get(flags % 2))))))).toList();

    private final Splitter sentences;
    private final String text;
    /** Where each piece starts, and last the end of the text. */
    private final IntList starts = new IntList();
    private final IntList kinds = new IntList();
    private final BitSet addresses;
    private final @Nullable RewriteToken[] made;
    private int lastWord;
    private int unspacedLetter;

    /** The splitter is the one that found the sentence. */
    Pieces(String sentence, Splitter splitter) {
        sentences = splitter;
        text = sentence;
        addresses = Addresses.in(sentence);
        pad(0);
        for (int start = 0; start < text.length();) {
            int kind = kindOf(text.codePointAt(start));
            int end = endOfPiece(start, kind);
            if (kind == LETTERS && ThaiWords.isThai(text.charAt(start))) {
                int from = start;
                ThaiWords.starts(text.substring(start, end)).forEach(word -> add(from + word, LETTERS));
            } else {
                add(start, kind);
            }
            start = end;
        }
        pad(text.length());
        starts.add(text.length());
        made = new RewriteToken[kinds.size()];
    }

    private void pad(int position) {
        for (int i = 0; i < REACH; i++) {
            add(position, SPACE);
        }
    }

    private void add(int start, int kind) {
        if (kind != SIGN && kind != SPACE) {
            lastWord = kinds.size();
            unspacedLetter = kind == IDEOGRAPH || (kind == LETTERS && isLaoKhmerOrBurmese(text.charAt(start)))
                    ? text.codePointAt(start) : unspacedLetter;
        }
        starts.add(start);
        kinds.add(kind);
    }

    private static int kindOf(int c) {
        if (c > Character.MAX_VALUE) {
            return Character.isIdeographic(c) ? IDEOGRAPH : Character.isLetter(c) ? LETTERS
                    : Character.isDigit(c) ? DIGITS : SIGN;
        }
        int flags = Chars.of((char) c);
        return (flags & Chars.LETTER) != 0 ? LETTERS : (flags & Chars.SPACE) != 0 ? SPACE
                : (flags & Chars.DIGIT) != 0 ? DIGITS : (flags & Chars.IDEOGRAPH) != 0 ? IDEOGRAPH
                : (flags & Chars.EXTEND) != 0 && Chars.opensWord(c) ? LETTERS : SIGN;
    }

    /** A piece holds whole graphemes, so that no accent or emoji is torn. */
    private int endOfPiece(int start, int kind) {
        int before = text.codePointAt(start);
        int end = start + Character.charCount(before);
        while (end < text.length()) {
            int c = text.codePointAt(end);
            int next = kindOf(c);
            boolean goesOn = next == kind && kind != SIGN && kind != IDEOGRAPH && before != ZERO_WIDTH_SPACE;
            if (!goesOn && (kind == SPACE || next == SPACE || !sharesGrapheme(before, c, end - start))) {
                break;
            }
            before = c;
            end += Character.charCount(c);
        }
        return end;
    }

    private static boolean sharesGrapheme(int before, int c, int lengthSoFar) {
        boolean endsFlag = lengthSoFar == 2 && isHalfOfFlag(before) && isHalfOfFlag(c);
        return endsFlag || before == ZERO_WIDTH_JOINER || (c >= 0xAD && (Chars.extendsGrapheme(c)
                || Character.getType(c) == Character.FORMAT));
    }

    private static boolean isHalfOfFlag(int c) {
        return c >= 0x1F1E6 && c <= 0x1F1FF;
    }

    private static boolean isLaoKhmerOrBurmese(char c) {
        return c >= 0xE80 && (c <= 0xEFF || (c >= 0x1780 && c <= 0x17FF) || Chars.opensWord(c));
    }

    /** What to say of a file if this is in a script whose words no candidate finds; or else null. */
    @Nullable String warning() {
        if (unspacedLetter == 0) {
            return null;
        }
        boolean ideographs = kindOf(unspacedLetter) == IDEOGRAPH;
        return "has " + (ideographs ? "Chinese or Japanese" : "Lao, Khmer or Burmese") + " text, which has no spaces"
                + " between its words, and Teleia has no dictionary to find them. Each "
                + (ideographs ? "character" : "run of letters") + " is a token, unless your rules join or split them."
                + " For words, run a word segmenter first, and give its result as CoNLL-U.";
    }

    /** Whether rules decide if a token ends before this piece. */
    boolean isCandidate(int piece) {
        return kind(piece) != SPACE ? kind(piece - 1) != SPACE
                : kind(piece - 1) == DIGITS && kind(piece + 1) == DIGITS && start(piece + 1) == start(piece) + 1
                        && SPACES_IN_NUMBERS.indexOf(text.charAt(start(piece))) >= 0;
    }

    int kind(int piece) {
        return kinds.get(piece);
    }

    int start(int piece) {
        return starts.get(piece);
    }

    @Override
    public int size() {
        return kinds.size();
    }

    /** Most pieces are whole words, which no rule looks at; so each is made when it is asked for. */
    @Override
    public RewriteToken get(int piece) {
        RewriteToken token = made[piece];
        if (token == null) {
            String surface = kind(piece) == SPACE ? " " : text.substring(start(piece), start(piece + 1));
            int length = Math.min(LENGTHS.size(), surface.codePointCount(0, surface.length()));
            int flags = (isAbbreviation(piece, surface) ? 4 : 0)
                    + (kind(piece) != SPACE && addresses.get(start(piece)) ? 2 : 0) + (piece > lastWord ? 1 : 0);
            token = new RewriteToken(surface, READINGS.get((kind(piece) * LENGTHS.size() + length - 1) * FLAGS + flags),
                    piece, kind(Math.min(piece + 1, size() - 1)) == SPACE);
            made[piece] = token;
        }
        return token;
    }

    /** Asking the rules serves for word lists, taught rules and SRX alike. */
    private boolean isAbbreviation(int piece, String word) {
        return kind(piece) == LETTERS && piece < lastWord && text.charAt(start(piece + 1)) == '.'
                && sentences.forProse().boundaries("with " + word + ". Kovan").length == 1;
    }
}
