package org.teleia.srx;

import org.teleia.io.BadInputException;

/**
 * One rule of an SRX file. An empty side matches anywhere.
 *
 * @param breaks true for a break rule, false for an exception
 * @param set the name of its {@code languagerule}
 * @param number its place in that set, from 1
 */
public record SrxRule(boolean breaks, String before, String after, String file, int line, String set, int number) {
    /** How messages name the rule. */
    public String name() {
        return "rule " + number + " of " + BadInputException.quote(set);
    }

    BadInputException fault(String cause, String remedy) {
        return new BadInputException(file, line, name() + ": " + cause, remedy);
    }
}
