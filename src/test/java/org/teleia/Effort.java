package org.teleia;

/** How much a test tries. {@code mvn test} is the usual run, and {@code mvn -Pfull test} does what that leaves out. */
public final class Effort {
    /** The tag of tests that only the full run includes: checks on whole corpora, and long runs. */
    public static final String SLOW = "slow";
    /** The tag of tests that both runs include, the usual one with fewer cases. */
    public static final String SAMPLED = "sampled";

    private static final boolean FULL = Boolean.getBoolean("tests.full");

    private Effort() {}

    /** A test that calls this needs the tag {@link #SAMPLED}, or the full run leaves it out. */
    public static <T> T choose(T usual, T full) {
        return FULL ? full : usual;
    }
}
