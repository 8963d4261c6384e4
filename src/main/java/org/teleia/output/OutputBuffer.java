package org.teleia.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.teleia.text.Chars;

/** UTF-8 output that is gathered for one write. */
final class OutputBuffer extends OutputStream {
    private static final int MOST_BYTES_FOR_CHAR = 3;

    private static final int MOST_BYTES_FOR_ESCAPE = 6;
    private static final String SHORT_ESCAPES = "\"\\\b\t\n\f\r";
    /** The characters that are one byte in a JSON string. Testing eight bytes at once is slower than this table. */
    private static final boolean[] PLAIN_IN_JSON = new boolean[Character.MAX_VALUE + 1];

    static {
        for (char c = ' '; c < 0x80; c++) {
            PLAIN_IN_JSON[c] = SHORT_ESCAPES.indexOf(c) < 0;
        }
    }

    private byte[] bytes = new byte[1024];
    /** Holds a part of a string, since a loop over an array is faster. */
    private final char[] part = new char[1024];
    private int length;

    /** Adds the text as one line: each line break inside it becomes a space. */
    void addLine(char[] chars, int from, int to) {
        reserve((to - from) * MOST_BYTES_FOR_CHAR + 1);
        byte[] out = bytes;
        int n = length;
        int i = from;
        while (i < to) {
            int shift = n - i;
            for (; i < to && chars[i] >= ' ' && chars[i] < 0x80; i++) {
                out[i + shift] = (byte) chars[i];
            }
            n = i + shift;
            for (; i < to && (chars[i] < ' ' || chars[i] >= 0x80); i++) {
                char c = chars[i];
                if (Chars.is(c, Chars.NEWLINE)) {
                    out[n] = ' ';
                    n += c == '\r' && i + 1 < to && chars[i + 1] == '\n' ? 0 : 1;
                } else if (!Character.isSurrogate(c)) {
                    n = encode(c, out, n);
                } else if (Character.isHighSurrogate(c) && i + 1 < to && Character.isLowSurrogate(chars[i + 1])) {
                    n = encode(Character.toCodePoint(c, chars[++i]), out, n);
                } else {
                    // Half a pair, which the JDK lets through from UTF-32, has no UTF-8.
                    n = encode(0xFFFD, out, n);
                }
            }
        }
        out[n] = '\n';
        length = n + 1;
    }

    /** Adds the text as a JSON string. */
    void addJson(String text) {
        write('"');
        for (int from = 0; from < text.length();) {
            int to = Math.min(text.length(), from + part.length);
            to -= to < text.length() && Character.isHighSurrogate(text.charAt(to - 1)) ? 1 : 0;
            text.getChars(from, to, part, 0);
            addEscaped(part, to - from);
            from = to;
        }
        write('"');
    }

    private void addEscaped(char[] chars, int to) {
        reserve(to * MOST_BYTES_FOR_ESCAPE);
        byte[] out = bytes;
        int n = length;
        int i = 0;
        while (i < to) {
            int shift = n - i;
            i = copyPlain(chars, i, to, out, shift);
            n = i + shift;
            for (; i < to && !PLAIN_IN_JSON[chars[i]]; i++) {
                char c = chars[i];
                if (Character.isHighSurrogate(c) && i + 1 < to && Character.isLowSurrogate(chars[i + 1])) {
                    n = encode(Character.toCodePoint(c, chars[++i]), out, n);
                } else {
                    // Half a pair has no UTF-8. JSON allows the last three, but many readers break lines there.
                    n = c < 0x80 || Character.isSurrogate(c) || c == 0x85 || c == 0x2028 || c == 0x2029
                            ? escape(c, out, n) : encode(c, out, n);
                }
            }
        }
        length = n;
    }

    /** A loop by itself compiles to faster code. */
    private static int copyPlain(char[] chars, int from, int to, byte[] out, int shift) {
        for (int i = from; i < to; i++) {
            char c = chars[i];
            if (!PLAIN_IN_JSON[c]) {
                return i;
            }
            out[i + shift] = (byte) c;
        }
        return to;
    }

    private static int escape(char c, byte[] out, int position) {
        int n = position;
        int index = SHORT_ESCAPES.indexOf(c);
        out[n++] = '\\';
        out[n++] = (byte) "u\"\\btnfr".charAt(index + 1);
        String digits = Character.isSurrogate(c) ? "0123456789abcdef" : "0123456789ABCDEF";
        for (int shift = 12; index < 0 && shift >= 0; shift -= 4) {
            out[n++] = (byte) digits.charAt(c >> shift & 0xF);
        }
        return n;
    }

    private static int encode(int c, byte[] out, int position) {
        int n = position;
        if (c < 0x80) {
            out[n] = (byte) c;
            return n + 1;
        }
        if (c < 0x800) {
            out[n++] = (byte) (0xC0 | c >> 6);
        } else {
            if (c < 0x10000) {
                out[n++] = (byte) (0xE0 | c >> 12);
            } else {
                out[n++] = (byte) (0xF0 | c >> 18);
                out[n++] = (byte) (0x80 | (c >> 12 & 0x3F));
            }
            out[n++] = (byte) (0x80 | (c >> 6 & 0x3F));
        }
        out[n] = (byte) (0x80 | (c & 0x3F));
        return n + 1;
    }

    void add(String text) {
        add(text.getBytes(StandardCharsets.UTF_8));
    }

    void add(byte[] all) {
        write(all, 0, all.length);
    }

    /** Adds one that is not negative. */
    void addNumber(long number) {
        int digits = 1;
        for (long next = 10; digits < 19 && next <= number; next *= 10) {
            digits++;
        }
        reserve(digits);
        long rest = number;
        for (int i = length + digits - 1; i >= length; i--, rest /= 10) {
            bytes[i] = (byte) ('0' + rest % 10);
        }
        length += digits;
    }

    int size() {
        return length;
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, length);
    }

    @Override
    public void write(int b) {
        reserve(1);
        bytes[length++] = (byte) b;
    }

    @Override
    public void write(byte[] source, int offset, int count) {
        reserve(count);
        System.arraycopy(source, offset, bytes, length, count);
        length += count;
    }

    /** Writes what was gathered, and starts afresh. */
    void drainTo(Destination destination) throws IOException {
        if (length > 0) {
            destination.write(bytes, length);
            length = 0;
        }
    }

    private void reserve(int count) {
        if (bytes.length - length < count) {
            bytes = Arrays.copyOf(bytes, Math.max(length + count, bytes.length + bytes.length / 2));
        }
    }
}
