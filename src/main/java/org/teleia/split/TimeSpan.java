package org.teleia.split;

import org.jspecify.annotations.Nullable;

/** When a sentence of subtitles starts and ends, in milliseconds. */
public record TimeSpan(long start, long end) {
    /** From the start of one to the end of another; null unless both have a time. */
    public static @Nullable TimeSpan covering(@Nullable TimeSpan first, @Nullable TimeSpan last) {
        return first == null || last == null ? null : new TimeSpan(first.start, Math.max(first.end, last.end));
    }
}
