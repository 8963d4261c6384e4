package org.teleia;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.LinePolicy;
import org.teleia.apply.SpanFinder;
import org.teleia.io.Inputs;
import org.teleia.markup.Syntax;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.srx.LayeredRules;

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
            LayeredRules stack = LayeredRules.of(sources, language, warnings);
            return new LoadedRules(stack.rules(), new SpanFinder(stack, LinePolicy.NONE, false, SpanFinder.MAX_LENGTH));
        }
        RuleSet rules = RuleSource.parseAll(sources);
        return new LoadedRules(rules, SpanFinder.of(rules));
    }

    /** Rules that were made in memory, with the lines that their file would have. */
    static Segmenter segmenter(RuleSet learned, String language) throws IOException {
        return Segmenter.of(List.of(new RuleSource(RuleSource.Kind.CSV, "learned", RuleFile.format(learned))), language,
                Inputs.LOG);
    }

    /** The options are named as the serial form holds them. */
    LoadedRules with(String lines, boolean keepQuotes, int maxLength, int minLength, @Nullable String markup) {
        return new LoadedRules(rules, new SpanFinder(finder.rules(), LinePolicy.valueOf(lines), keepQuotes, maxLength,
                minLength, markup == null ? null : Syntax.valueOf(markup)));
    }

    LayeredRules tiers() {
        return finder.rules() instanceof LayeredRules stack ? stack : LayeredRules.of(rules);
    }
}
