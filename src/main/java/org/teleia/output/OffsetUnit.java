package org.teleia.output;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** What offsets and the sizes of chunks count. */
public enum OffsetUnit {
    CODE_POINTS, UTF_16, BYTES;

    /** The length of a text. Bytes are those of UTF-8, where half a surrogate pair takes the three of U+FFFD. */
    long length(char[] chars, int from, int to) {
        if (this != BYTES) {
            return this == UTF_16 ? to - from : Character.codePointCount(chars, from, to - from);
        }
        long bytes = (long) to - from;
        for (int i = from; i < to; i++) {
            char c = chars[i];
            if (c >= 0x80 && !(i > from && Character.isSurrogatePair(chars[i - 1], c))) {
                bytes += c < 0x800 ? 1 : 2;
            }
        }
        return bytes;
    }

    /** The same, with the bytes of any encoding. */
    int length(String text, Charset encoding) {
        if (this != BYTES) {
            return this == UTF_16 ? text.length() : text.codePointCount(0, text.length());
        }
        return !encoding.equals(StandardCharsets.UTF_8) && encoding.canEncode()
                ? text.getBytes(encoding).length : (int) length(text.toCharArray(), 0, text.length());
    }
}
