package org.teleia.split;

import org.teleia.apply.Applier;
import org.teleia.apply.CompiledRules;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleSet;
import org.teleia.text.IntList;

/** Compiled rules with the options that shape sentences. Immutable and thread-safe. */
public record Splitter(CompiledRules rules, Options options) {
    public static Splitter of(RuleSet rules) {
        return new Splitter(new Applier(rules), Options.DEFAULT);
    }

    public Splitter with(Options others) {
        return new Splitter(rules, others);
    }

    /** The same without markup or length limits, for one block of markup. The caller applies the limits. */
    public Splitter forProse() {
        return with(options.withLengths(0, Integer.MAX_VALUE).withMarkup(null));
    }

    /** Starts on a text. A warning of a cut goes to the log. */
    public SplitRun start() {
        return start(new CutWarning(options, Inputs.LOG, ""));
    }

    public SplitRun start(SplitListener listener) {
        return new SplitRun(this, listener, false);
    }

    /** Starts on a text whose sentences are wanted as early as can be, even with markup. */
    public SplitRun startFeed() {
        return new SplitRun(this, new CutWarning(options, Inputs.LOG, ""), true);
    }

    /** The start and the end of each sentence, in turn. */
    public IntList spans(String text) {
        IntList spans = new IntList();
        start().push(text, true, batch -> spans.addAll(batch.spans, 0, 1, (int) batch.offset));
        return spans;
    }

    /** The end of each sentence. */
    public int[] boundaries(String text) {
        return start().boundaries(text, true);
    }
}
