package org.teleia.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * A head start for the JDK's UTF-8 decoder, which slows down for good at the first byte beyond ASCII. Only one thread
 * can decode a stream, so this bounds what more threads can gain.
 */
public final class Utf8 {
    private static final int LONG_RUN = 64;

    /** For runs of ASCII: this decoder copies with vector instructions. */
    private final CharsetDecoder widener = StandardCharsets.ISO_8859_1.newDecoder();

    /** Decodes up to the first character that is invalid or takes four bytes, or nearly to the end of either buffer. */
    @SuppressWarnings("ByteBufferBackingArray") // Both buffers cover whole arrays.
    void decodeCommon(ByteBuffer source, CharBuffer target) {
        byte[] in = source.array();
        char[] out = target.array();
        int i = source.position();
        int n = target.position();
        int end = i + Math.min(source.remaining(), target.remaining()) - Long.BYTES;
        while (i < end) {
            int first = in[i];
            if (first >= 0) {
                int runEnd = i;
                while (runEnd < end && EightBytes.areAscii(source.getLong(runEnd))) {
                    runEnd += Long.BYTES;
                }
                if (runEnd - i >= LONG_RUN) {
                    widener.decode(source.slice(i, runEnd - i), target.position(n), false);
                    n += runEnd - i;
                    i = runEnd;
                } else {
                    do {
                        out[n++] = (char) in[i++];
                    } while (i < end && in[i] >= 0);
                }
            } else if ((first & 0xFF) >= 0xC2 && (first & 0xFF) < 0xE0 && continues(in[i + 1])) {
                out[n++] = (char) ((first & 0x1F) << 6 | (in[i + 1] & 0x3F));
                i += 2;
            } else {
                char c = (char) ((first & 0x0F) << 12 | (in[i + 1] & 0x3F) << 6 | (in[i + 2] & 0x3F));
                if ((first & 0xF0) != 0xE0 || !continues(in[i + 1]) || !continues(in[i + 2]) || c < 0x800
                        || Character.isSurrogate(c)) {
                    break;
                }
                out[n++] = c;
                i += 3;
            }
        }
        source.position(i);
        target.position(n);
    }

    /** How many bytes in a row are ASCII, up to so many. */
    static int asciiLength(ByteBuffer bytes, int start, int most) {
        int count = 0;
        while (count + Long.BYTES <= most && EightBytes.areAscii(bytes.getLong(start + count))) {
            count += Long.BYTES;
        }
        while (count < most && bytes.get(start + count) >= 0) {
            count++;
        }
        return count;
    }

    /** Where the first character starts that is not valid; or -1. */
    public static int firstInvalid(byte[] bytes, int from, int to) {
        ByteBuffer words = ByteBuffer.wrap(bytes);
        int i = from;
        while (i < to) {
            int first = bytes[i] & 0xFF;
            if (first < 0x80) {
                i += asciiLength(words, i, to - i);
                continue;
            }
            int length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
            int second = i + length <= to ? bytes[i + 1] & 0xFF : 0;
            // These bounds keep out surrogates, needlessly long forms, and all beyond U+10FFFF.
            if (first < 0xC2 || first > 0xF4 || second < (first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80)
                    || second > (first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF)
                    || (length > 2 && !continues(bytes[i + 2])) || (length > 3 && !continues(bytes[i + 3]))) {
                return i;
            }
            i += length;
        }
        return -1;
    }

    /** How many UTF-16 units valid bytes make. */
    public static int charCount(byte[] bytes, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += continues(bytes[i]) ? 0 : (bytes[i] & 0xF8) == 0xF0 ? 2 : 1;
        }
        return count;
    }

    private static boolean continues(byte b) {
        return (b & 0xC0) == 0x80;
    }
}
