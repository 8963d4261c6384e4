package org.teleia.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tells where characters stood in a file that is not UTF-8. Encoding them again cannot, since an encoding may have
 * states, two codes for a character, or no encoder. So a second decoder takes the same bytes one at a time. A shift
 * sequence counts with the character after it. One thread may add while another asks.
 */
final class ByteOffsets {
    /** Its decoder holds a character back until it has seen the next; its encoder has no state. */
    private static final String LOOKS_AHEAD = "x-ISCII91";

    private final ByteBuffer pending = ByteBuffer.allocate(16);
    private final CharBuffer decoded = CharBuffer.allocate(16);
    private final Charset charset;
    /** The bytes of every character, or 0 if they differ. */
    private final int fixedWidth;
    private @Nullable CharsetDecoder follower;
    /** From {@link #head} to {@link #tail}, the bytes of each character from {@link #position} on. */
    private int[] widths = new int[1024];
    private int head;
    private int tail;
    private int bytesSinceCharacter;
    private long position;
    private long offset;

    /** Starts at this character and byte. Any characters before are ASCII. */
    ByteOffsets(Charset charset, long position, long offset) {
        this.charset = charset;
        this.position = position;
        this.offset = offset;
        if (charset.equals(StandardCharsets.UTF_16LE) || charset.equals(StandardCharsets.UTF_16BE)) {
            fixedWidth = 2;
        } else {
            fixedWidth = charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1 ? 1 : 0;
        }
    }

    /** Takes the bytes that the decoder has just consumed, and the characters that it made. */
    synchronized void add(CharsetDecoder decoder, ByteBuffer bytes, CharBuffer chars) {
        if (fixedWidth > 0) {
            return;
        }
        if (charset.name().equals(LOOKS_AHEAD)) {
            while (chars.hasRemaining()) {
                push(charset.encode(String.valueOf(chars.get())).remaining());
            }
        } else if (decoder.isAutoDetecting() && !decoder.isCharsetDetected()) {
            for (int i = 0; i < chars.remaining(); i++) {
                push(1);
            }
        } else {
            if (follower == null) {
                follower = (decoder.isAutoDetecting() ? decoder.detectedCharset() : charset).newDecoder();
            }
            follow(follower, bytes);
        }
    }

    /** The bytes before a character that has been added, or before the next. Positions must not go back. */
    synchronized long before(long character) {
        if (fixedWidth > 0 || character < position) {
            return offset + (character - position) * Math.max(1, fixedWidth);
        }
        for (; position < character; position++) {
            offset += widths[head++];
        }
        return offset;
    }

    private void follow(CharsetDecoder decoder, ByteBuffer bytes) {
        while (bytes.hasRemaining()) {
            decoder.decode(pending.put(bytes.get()).flip(), decoded.clear(), false);
            pending.compact();
            bytesSinceCharacter++;
            for (int i = 0; i < decoded.position(); i++) {
                push(bytesSinceCharacter);
                bytesSinceCharacter = 0;
            }
        }
    }

    private void push(int width) {
        if (tail == widths.length) {
            int count = tail - head;
            widths = Arrays.copyOfRange(widths, head, tail + count / 2 + 1024);
            head = 0;
            tail = count;
        }
        widths[tail++] = width;
    }
}
