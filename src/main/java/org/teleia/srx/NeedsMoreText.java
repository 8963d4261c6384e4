package org.teleia.srx;

/** Abandons a decision that needs text which has not arrived yet. It is made again after the next read. */
final class NeedsMoreText extends Exception {
    private static final long serialVersionUID = 1;

    NeedsMoreText() {
        super(null, null, false, false);
    }
}
