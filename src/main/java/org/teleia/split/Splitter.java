package org.teleia.split;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teleia.apply.Applier;
import org.teleia.apply.CompiledRules;
import org.teleia.identify.Identification;
import org.teleia.identify.LanguageIdentifier;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleSet;
import org.teleia.text.IntList;

/**
 * Compiled rules with the options that shape sentences. Immutable and thread-safe.
 *
 * @param rulesOfLanguage unless it is null, each text's language is identified, and this gives the rules for it
 */
public record Splitter(CompiledRules rules, Options options,
        @Nullable Function<String, CompiledRules> rulesOfLanguage) {
    public Splitter(CompiledRules rules, Options options) {
        this(rules, options, null);
    }

    public static Splitter of(RuleSet rules) {
        return new Splitter(new Applier(rules), Options.DEFAULT);
    }

    public Splitter with(Options others) {
        return new Splitter(rules, others, rulesOfLanguage);
    }

    public Splitter byLanguage(Function<String, CompiledRules> rulesOf) {
        return new Splitter(rules, options, rulesOf);
    }

    public boolean identifiesLanguage() {
        return rulesOfLanguage != null;
    }

    /** The splitter for a text that has been identified. */
    public Splitter in(Identification language) {
        return rulesOfLanguage == null ? this : new Splitter(rulesOfLanguage.apply(language.language()), options);
    }

    /** What the start of a text's prose says of its language. It loads no rules. */
    public Identification identify(String text) {
        SplitRun run = byLanguage(code -> rules).start((event, offset) -> { });
        run.boundaries(options.hasMarkup() ? text
                : text.substring(0, Math.min(text.length(), LanguageIdentifier.LONGEST)), true);
        return Objects.requireNonNull(run.language());
    }

    /** The same without markup or length limits, for one block of markup. The caller applies the limits. */
    public Splitter forProse() {
        return with(options.withLengths(0, Integer.MAX_VALUE).withMarkup(null).withChunkLimit(null));
    }

    /** Starts on a text. A warning of a cut goes to the log. */
    public SplitRun start() {
        return start(new Warnings(options, Inputs.LOG, ""));
    }

    public SplitRun start(SplitListener listener) {
        return new SplitRun(this, listener, false);
    }

    /** Starts on a text whose sentences are wanted as early as can be, even with markup. */
    public SplitRun startFeed() {
        return startFeed(new Warnings(options, Inputs.LOG, ""));
    }

    public SplitRun startFeed(SplitListener listener) {
        return new SplitRun(this, listener, true);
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
