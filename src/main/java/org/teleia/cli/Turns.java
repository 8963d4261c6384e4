package org.teleia.cli;

import java.io.InterruptedIOException;

/** Lets threads through one at a time, in the order of their tickets. */
final class Turns {
    private long current;

    synchronized void await(long ticket) throws InterruptedIOException {
        try {
            while (current != ticket) {
                wait();
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }

    synchronized void pass() {
        current++;
        notifyAll();
    }
}
