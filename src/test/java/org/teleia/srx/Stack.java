package org.teleia.srx;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.teleia.annotate.LinePolicy;
import org.teleia.apply.SpanFinder;
import org.teleia.rules.RuleSource;

/** Rule files, each over those before it, and the code that an SRX file among them maps. */
record Stack(List<RuleSource> sources, String language) {
    SpanFinder finder(Consumer<String> warnings) throws IOException {
        return RuleSource.hasSrx(sources) ? new SpanFinder(LayeredRules.of(sources, language, warnings),
                LinePolicy.NONE, false, SpanFinder.MAX_LENGTH) : SpanFinder.of(RuleSource.parseAll(sources));
    }

    String export(Consumer<String> warnings) throws IOException {
        return SrxExport.format(LayeredRules.of(sources, language, warnings), language, warnings);
    }
}
