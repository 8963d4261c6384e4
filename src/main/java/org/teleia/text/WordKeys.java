package org.teleia.text;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * The form in which words are compared: accents apart from their letters, one kind of apostrophe, and nothing
 * invisible. NFC and NFD text therefore give the same keys.
 */
public final class WordKeys {
    /** Pages of 256 characters, filled on first use; the race is harmless. */
    private static final @Nullable String[] @Nullable [] SPELLINGS = new String[256][];

    private WordKeys() {}

    public static String of(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (Chars.is(word.charAt(i), Chars.RESPELLED)) {
                return respell(word);
            }
        }
        return word;
    }

    /** A key as people write it. */
    public static String display(String key) {
        return Normalizer.normalize(key, Normalizer.Form.NFC);
    }

    /** The key as it stands at the start of a sentence. A single letter stays, since its capital is an initial. */
    public static String capitalized(String key) {
        return hasSeveralLetters(key) ? withFirst(key, Character.toUpperCase(key.charAt(0))) : key;
    }

    /** The lower-case spelling of which the key is the {@link #capitalized} form; the key itself if there is none. */
    public static String uncapitalized(String key) {
        if (!hasSeveralLetters(key)) {
            return key;
        }
        char lower = Character.toLowerCase(key.charAt(0));
        return Character.toUpperCase(lower) == key.charAt(0) ? withFirst(key, lower) : key;
    }

    /** The last three letters of a longer word, or else nothing. */
    public static String ending(String key) {
        return key.substring(Word.endingStart(key.toCharArray(), 0, key.length()));
    }

    /** So many letters from the start, with their accents; all of a shorter word. */
    public static String firstLetters(String key, int count) {
        return key.substring(0, Word.afterLetters(key.toCharArray(), 0, key.length(), count));
    }

    /** The same from the end. */
    public static String lastLetters(String key, int count) {
        return key.substring(Word.beforeLetters(key.toCharArray(), 0, key.length(), count));
    }

    /** What a {@link Chars#RESPELLED} character stands as. */
    public static String spelling(char c) {
        @Nullable String[] page = SPELLINGS[c >> 8];
        if (page == null) {
            page = new String[256];
            SPELLINGS[c >> 8] = page;
        }
        String spelling = page[c & 0xFF];
        if (spelling == null) {
            spelling = Chars.is(c, Chars.INVISIBLE) ? "" : c == '’' ? "'" : Chars.decomposed(c);
            page[c & 0xFF] = spelling;
        }
        return spelling;
    }

    private static String respell(String word) {
        StringBuilder key = new StringBuilder(word.length() + 4);
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (Chars.is(c, Chars.RESPELLED)) {
                key.append(spelling(c));
            } else {
                key.append(c);
            }
        }
        return key.toString();
    }

    private static boolean hasSeveralLetters(String key) {
        for (int i = 1; i < key.length(); i++) {
            if (!Chars.is(key.charAt(i), Chars.EXTEND)) {
                return true;
            }
        }
        return false;
    }

    private static String withFirst(String key, char first) {
        return first == key.charAt(0) ? key : String.valueOf(first).concat(key.substring(1));
    }
}
