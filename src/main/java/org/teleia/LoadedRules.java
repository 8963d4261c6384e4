package org.teleia;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.LinePolicy;
import org.teleia.apply.SpanFinder;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.srx.TierStack;

/**
 * What a segmenter makes of its files.
 *
 * @param rules those of the CSV files and word lists
 */
record LoadedRules(RuleSet rules, SpanFinder finder) {
    /** Only a stack that holds SRX goes through that package. */
    static LoadedRules of(List<RuleSource> sources, @Nullable String language, Consumer<String> warnings)
            throws IOException {
        if (RuleSource.hasSrx(sources)) {
            TierStack stack = TierStack.of(sources, language, warnings);
            return new LoadedRules(stack.rules(), new SpanFinder(stack, LinePolicy.NONE, false, SpanFinder.MAX_LENGTH));
        }
        RuleSet rules = RuleSource.parseAll(sources);
        return new LoadedRules(rules, SpanFinder.of(rules));
    }

    LoadedRules with(LinePolicy lines, boolean keepQuotes, int maxLength) {
        return new LoadedRules(rules, new SpanFinder(finder.rules(), lines, keepQuotes, maxLength));
    }

    TierStack tiers() {
        return finder.rules() instanceof TierStack stack ? stack : TierStack.of(rules);
    }
}
