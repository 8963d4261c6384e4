package org.teleia.srx;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.teleia.annotate.LinePolicy;
import org.teleia.rules.RuleSource;
import org.teleia.split.Options;
import org.teleia.split.Splitter;

/** Rule files, each over those before it, and the code that an SRX file among them maps. */
record Stack(List<RuleSource> sources, String language) {
    Splitter finder(Consumer<String> warnings) throws IOException {
        return RuleSource.hasSrx(sources) ? new Splitter(LayeredRules.of(sources, language, warnings),
                Options.DEFAULT.withLines(LinePolicy.NONE)) : Splitter.of(RuleSource.parseAll(sources));
    }

    String export(Consumer<String> warnings) throws IOException {
        return SrxExport.format(LayeredRules.of(sources, language, warnings), language, warnings);
    }
}
