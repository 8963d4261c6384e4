package org.teleia.io;

import java.nio.ByteBuffer;
import org.teleia.text.IntList;

/** Whole lines of UTF-8 that have not been decoded or checked. One object is filled again and again. */
public final class LineBatch {
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    byte[] bytes = {};
    int length;
    long offset;
    boolean startsTooLong;

    public byte[] bytes() {
        return bytes;
    }

    /** Where it starts in its file, if that is in UTF-8. */
    public long offset() {
        return offset;
    }

    /** Whether its first line is what was left of one that is over the limit. */
    public boolean startsTooLong() {
        return startsTooLong;
    }

    /** The start and the end of each line, in turn. A line is ended by LF, CRLF or CR. */
    public IntList lines() {
        IntList lines = new IntList();
        ByteBuffer words = ByteBuffer.wrap(bytes);
        int i = 0;
        while (i < length) {
            lines.add(i);
            while (i < length && !endsLine(bytes[i])) {
                // This tests eight bytes at once for one that is as low as a carriage return.
                long word = i + Long.BYTES <= length ? words.getLong(i) : 0;
                i += ((word - ONES * ('\r' + 1)) & ~word & HIGH_BITS) == 0 ? Long.BYTES : 1;
            }
            lines.add(i);
            i += i + 1 < length && bytes[i] == '\r' && bytes[i + 1] == '\n' ? 2 : 1;
        }
        return lines;
    }

    static boolean endsLine(byte b) {
        return b == '\n' || b == '\r';
    }
}
