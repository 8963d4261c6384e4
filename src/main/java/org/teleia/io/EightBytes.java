package org.teleia.io;

/** Tests eight bytes at once, read as one number. */
final class EightBytes {
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = ONES << 7;

    private EightBytes() {}

    static boolean areAscii(long bytes) {
        return (bytes & HIGH_BITS) == 0;
    }

    /** The limit is at most 128. */
    static boolean areAtLeast(long bytes, int limit) {
        return ((bytes - ONES * limit) & ~bytes & HIGH_BITS) == 0;
    }
}
