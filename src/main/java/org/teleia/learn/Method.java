package org.teleia.learn;

import java.util.Locale;

/** How rules are selected. */
public enum Method {
    /** A remove set, then an insert set, by net gain, from one tally. */
    ONE_PASS,
    /** The paper's features and criteria. */
    PAPER,
    /** Classic transformation-based learning. */
    TBL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
