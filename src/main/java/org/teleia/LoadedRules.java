package org.teleia;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.teleia.annotate.LinePolicy;
import org.teleia.explain.ExplainedPlace;
import org.teleia.explain.Explainer;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.rules.Shipped;
import org.teleia.rules.SourceStack;
import org.teleia.split.Options;
import org.teleia.split.Splitter;
import org.teleia.srx.LayeredRules;
import org.teleia.srx.SrxExport;

/**
 * What a segmenter makes of its files.
 *
 * @param rules those of the CSV files and word lists
 * @param languages the same files over the rules of other languages
 */
record LoadedRules(SourceStack stack, RuleSet rules, Splitter splitter, RulesByLanguage languages) {
    /** Only a stack that holds SRX goes through that package. */
    static LoadedRules of(SourceStack stack, Consumer<String> warnings) throws IOException {
        RuleSet rules;
        Splitter splitter;
        if (RuleSource.hasSrx(stack.sources())) {
            LayeredRules layers = LayeredRules.of(stack.sources(),
                    stack.isAuto() ? Shipped.ANY_LANGUAGE : stack.language(), warnings);
            rules = layers.rules();
            splitter = new Splitter(layers, Options.DEFAULT.withLines(LinePolicy.NONE));
        } else {
            rules = RuleSource.parseAll(stack.sources());
            splitter = Splitter.of(rules);
        }
        RulesByLanguage languages = new RulesByLanguage(stack, warnings);
        return new LoadedRules(stack, rules, stack.isAuto() ? splitter.byLanguage(languages::compiled) : splitter,
                languages);
    }

    LoadedRules with(Options options) {
        return new LoadedRules(stack, rules, splitter.with(options), languages);
    }

    /** Shipped rules under another tag. */
    LoadedRules withTag(String tag) {
        return new LoadedRules(new SourceStack(stack.sources(), tag), rules, splitter, languages);
    }

    /** The same files and options for a shipped language. */
    LoadedRules inLanguage(String code) {
        return languages.loaded(code).with(splitter.options());
    }

    List<ExplainedPlace> explain(String text) {
        return stack.isAuto() ? inLanguage(splitter.identify(text).language()).explain(text)
                : Explainer.explain(splitter, layers(), text);
    }

    String toCsv() {
        if (RuleSource.hasSrx(stack.sources())) {
            throw new IllegalStateException("SRX rules cannot be saved as a CSV rule file; keep the SRX file");
        }
        checkHasOneLanguage();
        return RuleFile.format(rules);
    }

    String toSrx(Consumer<String> warnings) {
        checkHasOneLanguage();
        return SrxExport.format(layers(), stack.language(), warnings);
    }

    private void checkHasOneLanguage() {
        if (stack.isAuto()) {
            throw new IllegalStateException("A rule file is for one language, so name one in place of auto");
        }
    }

    private LayeredRules layers() {
        return splitter.rules() instanceof LayeredRules layers ? layers : LayeredRules.of(rules);
    }
}
