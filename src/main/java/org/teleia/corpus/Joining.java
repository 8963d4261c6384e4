package org.teleia.corpus;

import org.teleia.text.Chars;

/** How sentences stand in running text. */
public final class Joining {
    private static final int TELLING_END = 24;

    private Joining() {}

    /** What follows the sentence: a space, or nothing if its end is written in Han or kana. */
    public static String gapAfter(String sentence) {
        char last = sentence.charAt(sentence.length() - 1);
        if ("。！？｡．".indexOf(last) >= 0) {
            return "";
        }
        int from = Math.max(0, sentence.length() - TELLING_END);
        int ideographs = 0;
        for (int i = from; i < sentence.length(); i++) {
            char c = sentence.charAt(i);
            ideographs += c >= 0x3000 && Chars.is(c, Chars.IDEOGRAPH) ? 1 : 0;
        }
        return ideographs * 3 > sentence.length() - from ? "" : " ";
    }
}
