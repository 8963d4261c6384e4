package org.teleia;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.LinePolicy;
import org.teleia.explain.ExplainedPlace;
import org.teleia.explain.Explainer;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.split.Options;
import org.teleia.split.Splitter;
import org.teleia.srx.LayeredRules;

/**
 * What a segmenter makes of its files.
 *
 * @param rules those of the CSV files and word lists
 */
record LoadedRules(RuleSet rules, Splitter splitter) {
    /** Only a stack that holds SRX goes through that package. */
    static LoadedRules of(List<RuleSource> sources, @Nullable String language, Consumer<String> warnings)
            throws IOException {
        if (RuleSource.hasSrx(sources)) {
            LayeredRules stack = LayeredRules.of(sources, language, warnings);
            return new LoadedRules(stack.rules(), new Splitter(stack, Options.DEFAULT.withLines(LinePolicy.NONE)));
        }
        RuleSet rules = RuleSource.parseAll(sources);
        return new LoadedRules(rules, Splitter.of(rules));
    }

    LoadedRules with(Options options) {
        return new LoadedRules(rules, splitter.with(options));
    }

    List<ExplainedPlace> explain(String text) {
        return Explainer.explain(splitter, layers(), text);
    }

    LayeredRules layers() {
        return splitter.rules() instanceof LayeredRules stack ? stack : LayeredRules.of(rules);
    }
}
