package org.teleia.io;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a file into batches of whole lines, and looks at no more of it than that takes. */
public final class LineBatchReader {
    private static final int LEAST_ROOM = 1 << 16;

    private final TextInput input;
    private final int limit;
    /** The start of a line that has not ended yet. */
    private byte[] rest = {};
    private long offset;
    private boolean afterReturn;
    private boolean ended;
    /** Held back until the lines before it have been given out. */
    private @Nullable IOException failure;

    /** A line of more characters than the limit is not kept in memory, if it is much longer. */
    public LineBatchReader(TextInput input, int limit) {
        this.input = input;
        this.limit = limit;
        this.offset = input.preamble();
    }

    /** Fills the batch to about the size, or with what a pipe has for now. Returns false after the last line. */
    public boolean read(LineBatch batch, int size) throws IOException {
        // The buffer of one very long line is not kept.
        if (batch.bytes.length < rest.length + size + LEAST_ROOM || batch.bytes.length > 8 * (rest.length + size)) {
            batch.bytes = new byte[rest.length + size + 2 * LEAST_ROOM];
        }
        System.arraycopy(rest, 0, batch.bytes, 0, rest.length);
        batch.length = rest.length;
        batch.startsTooLong = false;
        int whole = 0;
        while (!ended && (whole == 0 || (batch.length < size && input.ready()))) {
            int from = makeRoom(batch);
            readMore(batch);
            int end = batch.length;
            while (end > from && !LineBatch.endsLine(batch.bytes[end - 1])) {
                end--;
            }
            whole = end > from ? end : whole;
        }
        if (failure != null && whole == 0) {
            throw failure;
        }
        whole = ended && failure == null ? batch.length : whole;
        rest = Arrays.copyOfRange(batch.bytes, whole, batch.length);
        afterReturn = whole > 0 && rest.length == 0 && batch.bytes[whole - 1] == '\r';
        batch.length = whole;
        batch.offset = offset;
        offset += whole;
        return whole > 0;
    }

    /** Returns where the next bytes will go. */
    private int makeRoom(LineBatch batch) {
        if (batch.bytes.length - batch.length >= LEAST_ROOM) {
            return batch.length;
        }
        if (batch.startsTooLong || (batch.length > limit && Utf8.charCount(batch.bytes, 0, batch.length) > limit)) {
            batch.startsTooLong = true;
            offset += batch.length - 1;
            batch.length = 1;
        } else {
            batch.bytes = Arrays.copyOf(batch.bytes, batch.length + batch.length / 4 + 2 * LEAST_ROOM);
        }
        return batch.length;
    }

    private void readMore(LineBatch batch) {
        try {
            int count = input.readUtf8(batch.bytes, batch.length, LEAST_ROOM);
            ended = count < 0;
            // The batch before ended between the two halves of a line's end.
            if (afterReturn && count > 0 && batch.bytes[0] == '\n') {
                System.arraycopy(batch.bytes, 1, batch.bytes, 0, --count);
                offset++;
            }
            afterReturn = false;
            batch.length += Math.max(0, count);
        } catch (IOException e) {
            failure = e;
            ended = true;
        }
    }
}
