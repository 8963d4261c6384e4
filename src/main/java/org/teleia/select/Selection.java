package org.teleia.select;

/**
 * The paper's third step: a way from a tally to rules. Its string is its name in a rule file. {@link LayerOrder} sets
 * the rules of each among the priors.
 */
public abstract sealed class Selection permits ClassicTbl, NetGain, PaperCriteria {
    Selection() {}

    /** Whether it sees only what the paper saw, and so has no use for lists of words. */
    public abstract boolean hasPapersFeatures();
}
