package org.teleia.select;

import java.io.IOException;

/** The paper's third step: a way from a tally to rules. Its string is its name in a rule file. */
public abstract sealed class Selection permits ClassicTbl, NetGain, PaperCriteria {
    Selection() {}

    /**
     * Adds the learned rules, and the firm priors in their places, to rules that hold {@link Priors#start}.
     *
     * @return how often the corpus was read or scored
     */
    abstract int select(PartialRuleSet partial, Priors priors) throws IOException;

    /** Whether it sees only what the paper saw, and so has no use for lists of words. */
    public abstract boolean hasPapersFeatures();
}
