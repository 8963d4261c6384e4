package org.teleia.output;

import java.io.InterruptedIOException;

/** Lets threads through one at a time, in the order of their tickets. */
final class Turns {
    /** A virtual machine can take longer to wake a sleeping core than a whole turn lasts, so short waits stay awake. */
    private static final long AWAKE_NANOS = 10_000_000;

    private volatile long current;

    @SuppressWarnings("ThreadPriorityCheck") // Yielding only spares other threads; nothing depends on it.
    void await(long ticket) throws InterruptedIOException {
        long start = System.nanoTime();
        while (current != ticket) {
            if (System.nanoTime() - start > AWAKE_NANOS) {
                sleepUntil(ticket);
            }
            Thread.yield();
        }
    }

    synchronized void pass(long ticket) {
        current = ticket + 1;
        notifyAll();
    }

    private synchronized void sleepUntil(long ticket) throws InterruptedIOException {
        try {
            while (current != ticket) {
                wait();
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }
}
