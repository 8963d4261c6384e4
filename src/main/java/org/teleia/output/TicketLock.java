package org.teleia.output;

import java.io.InterruptedIOException;

/** Lets threads through one at a time, in the order of their tickets. */
final class TicketLock {
    /** Waking a core is slow, so the shortest waits stay awake; a longer one would keep it from the compiler. */
    private static final long AWAKE_NANOS = 100_000;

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
