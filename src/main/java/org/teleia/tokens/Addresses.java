package org.teleia.tokens;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds web and mail addresses, without the punctuation that follows them. */
final class Addresses {
    private static final String WEB_START = "(?i:[a-z][a-z0-9+]{1,15}://|www[.]|mailto:)"
            + "|(?:[a-zA-Z0-9-]{1,63}+[.]){1,5}(?:com|org|net|gov|edu|[a-z]{2})/";
    private static final String IN_WEB = "[\\p{L}\\p{M}\\p{Graph}&&[^<>\"\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]";
    private static final String IN_NAME = "[\\p{IsLatin}0-9_+-]";
    /** Each kind looks behind itself, so that a long word is tried only once. */
    private static final Pattern ADDRESS = Pattern.compile("(?<![a-zA-Z0-9])(?:" + WEB_START + ")" + IN_WEB + "++|(?<!"
            + IN_NAME + "|" + IN_NAME + "[.])" + IN_NAME + "[." + IN_NAME + "]*+@" + IN_NAME + "[." + IN_NAME + "]*+");
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    private Addresses() {}

    /** The characters that belong to one. */
    static BitSet in(String text) {
        BitSet inside = new BitSet(0);
        if (text.indexOf('@') >= 0 || text.indexOf('/') >= 0 || text.contains("www.") || text.contains("WWW.")) {
            for (Matcher address = ADDRESS.matcher(text); address.find();) {
                inside.set(address.start(), end(text, address.start(), address.end()));
            }
        }
        return inside;
    }

    /** An address ends before a bracket that it did not open, and in no punctuation. */
    private static int end(String text, int start, int limit) {
        int end = start;
        int depth = 0;
        for (int i = start; i < limit && depth >= 0; i++) {
            char c = text.charAt(i);
            depth += OPENERS.indexOf(c) >= 0 ? 1 : CLOSERS.indexOf(c) >= 0 ? -1 : 0;
            end = depth == 0 && ".,;:!?'*".indexOf(c) < 0 ? i + 1 : end;
        }
        return end;
    }
}
