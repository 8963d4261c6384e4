package org.teleia.learn;

import java.util.Arrays;
import java.util.Locale;

/** How rules are selected. */
public enum Method {
    /** A remove set, then an insert set, by net gain, from one tally. */
    ONE_PASS,
    /** The paper's features and criteria. */
    PAPER,
    /** Classic transformation-based learning. */
    TBL;

    public static Method named(String name) {
        return Arrays.stream(values()).filter(method -> method.toString().equalsIgnoreCase(name)).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Unknown method '" + name + "'; choose from "
                        + Arrays.toString(values())));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
