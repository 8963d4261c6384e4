package org.teleia.io;

import java.nio.ByteBuffer;
import org.teleia.text.IntList;

/** Whole lines of UTF-8 that have not been decoded or checked. One object is filled again and again. */
public final class LineBatch {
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
            i = lineEnd(words, i);
            lines.add(i);
            i += i + 1 < length && bytes[i] == '\r' && bytes[i + 1] == '\n' ? 2 : 1;
        }
        return lines;
    }

    private int lineEnd(ByteBuffer words, int from) {
        for (int i = from; i < length; i++) {
            while (i + Long.BYTES < length && EightBytes.areAtLeast(words.getLong(i), '\r' + 1)) {
                i += Long.BYTES;
            }
            if (endsLine(bytes[i])) {
                return i;
            }
        }
        return length;
    }

    static boolean endsLine(byte b) {
        return b == '\n' || b == '\r';
    }
}
