package org.teleia.io;

import java.io.ByteArrayInputStream;

/** A stream like a slow pipe: each read gives one byte, and no more is ever said to be ready. */
public final class OneByteAtATime extends ByteArrayInputStream {
    public OneByteAtATime(byte[] bytes) {
        super(bytes);
    }

    @Override
    public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, 1));
    }

    @Override
    public synchronized int available() {
        return 0;
    }
}
