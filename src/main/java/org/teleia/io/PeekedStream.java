package org.teleia.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** A stream whose first bytes can be looked at. Unlike a pushback stream, it hands them over without waiting. */
final class PeekedStream extends InputStream {
    private final InputStream source;
    private final byte[] bytes = new byte[4096];
    private String head = "";
    private int position;

    PeekedStream(InputStream source) throws IOException {
        this.source = source;
        while (Signatures.needsMore(head)) {
            int count = source.read(bytes, head.length(), bytes.length - head.length());
            if (count < 0) {
                break;
            }
            head = new String(bytes, 0, head.length() + count, StandardCharsets.ISO_8859_1);
        }
    }

    /** The first bytes, one character each. */
    String head() {
        return head;
    }

    @Override
    public int read() throws IOException {
        return position < head.length() ? bytes[position++] & 0xFF : source.read();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (position == head.length()) {
            return source.read(target, offset, length);
        }
        int count = Math.min(length, head.length() - position);
        System.arraycopy(bytes, position, target, offset, count);
        position += count;
        return count;
    }

    /** Never zero for gzip: told that nothing is ready, its reader drops the rest of a file of several members. */
    @Override
    public int available() throws IOException {
        return position < head.length() || head.startsWith(Signatures.GZIP) ? 1 : source.available();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
