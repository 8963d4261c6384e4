package org.teleia.corpus;

import org.teleia.text.Chars;

/** How sentences stand in running text. */
public final class Joining {
    private Joining() {}

    /** What follows the sentence: a space, or nothing if it is written in Han or kana. */
    public static String gapAfter(String sentence) {
        char last = sentence.charAt(sentence.length() - 1);
        if ("。！？｡．".indexOf(last) >= 0) {
            return "";
        }
        int ideographs = 0;
        for (int i = 0; i < sentence.length(); i++) {
            char c = sentence.charAt(i);
            ideographs += c >= 0x3000 && Chars.is(c, Chars.IDEOGRAPH) ? 1 : 0;
        }
        return ideographs * 3 > sentence.length() ? "" : " ";
    }
}
