package org.teleia.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Recognises a rule file or word list whose letters a program has spoiled, as spreadsheets do with UTF-8. */
public final class EncodingDamage {
    private static final String[] CODE_PAGES = {"windows-1252", "windows-1250", "windows-1251", "windows-1253",
        "windows-1254", "windows-1257", "windows-1256", "windows-1255", "x-MacRoman"};
    private static final String REMEDY = "Go back to the original. Open that as UTF-8 (in Excel: Data, From Text/CSV),"
            + " and save it as CSV UTF-8";

    private EncodingDamage() {}

    /** The file was saved in a code page, which put question marks for the characters that it lacks. */
    public static BadInputException lostLetters(String file, long line, String sample) {
        return new BadInputException(file, line, "the file is garbled: characters were lost when it was saved, as in "
                + BadInputException.quote(sample), REMEDY);
    }

    /** Refuses UTF-8 that was read as a code page and saved again: then all that is beyond ASCII can be turned back. */
    static void check(String file, String text) throws BadInputException {
        int first = runStart(text, 0);
        // Each character would have become several, which settles nearly all files at once.
        for (int i = 0; runEnd(text, first) - first > 1 && i < CODE_PAGES.length; i++) {
            if (Charset.isSupported(CODE_PAGES[i]) && isUtf8In(Charset.forName(CODE_PAGES[i]), text, i == 0 ? 1 : 2)) {
                String run = text.substring(first, runEnd(text, first));
                throw new BadInputException(file, text.substring(0, first + 1).lines().count(), "the file is garbled:"
                        + " it was UTF-8, but was read as " + CODE_PAGES[i] + " and saved again, so that "
                        + BadInputException.quote(restored(Charset.forName(CODE_PAGES[i]), run)) + " became "
                        + BadInputException.quote(run), REMEDY);
            }
        }
    }

    private static boolean isUtf8In(Charset codePage, String text, int leastCharacters) {
        int characters = 0;
        int spoiled = 0;
        for (int start = runStart(text, 0); start < text.length(); start = runStart(text, runEnd(text, start))) {
            for (char c : restored(codePage, text.substring(start, runEnd(text, start))).toCharArray()) {
                // A short word may be valid UTF-8 by chance, but hardly that of a letter.
                boolean plausible = c != '\ufffd' && (c >= 0x800 || Character.isLetter(c) || c < 0xC0);
                characters += !plausible ? 0 : c >= 0x800 ? 2 : 1;
                spoiled += plausible ? 0 : 1;
            }
        }
        // A few may have been dropped or edited since.
        return characters >= leastCharacters && characters > spoiled * 4;
    }

    private static String restored(Charset codePage, String run) {
        byte[] bytes = new byte[run.length()];
        for (int i = 0; i < bytes.length; i++) {
            char c = run.charAt(i);
            // A byte that the code page lacks becomes a control character in Windows, and elsewhere is lost.
            byte encoded = c < 0xA0 ? (byte) c : c == '\ufffd' ? (byte) 0x83 : String.valueOf(c).getBytes(codePage)[0];
            bytes[i] = encoded < 0 ? encoded : (byte) 0xFF;
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static int runStart(String text, int from) {
        int i = from;
        while (i < text.length() && text.charAt(i) < 0x80) {
            i++;
        }
        return i;
    }

    private static int runEnd(String text, int start) {
        int i = start;
        while (i < text.length() && text.charAt(i) >= 0x80) {
            i++;
        }
        return i;
    }
}
