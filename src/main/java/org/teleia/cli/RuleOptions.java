package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.Inputs;
import org.teleia.rules.Shipped;
import org.teleia.srx.RuleStack;
import picocli.CommandLine.Option;

/** The options that choose rules. */
final class RuleOptions {
    @Option(names = "--lang", paramLabel = "CODE", completionCandidates = Codes.class,
            description = "Use the shipped rules for this language (default: und, for any language). With an SRX file,"
                    + " the code that it maps.")
    @Nullable String language;

    @Option(names = "--rules", paramLabel = "FILE",
            description = "A CSV or SRX rule file; each overrides those before it, and those of --lang.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--abbreviations", paramLabel = "FILE",
            description = "Words that end no sentence, one on each line, with or without the period.")
    List<Path> abbreviations = new ArrayList<>();

    RuleStack stack(Inputs inputs) throws IOException {
        RuleStack stack = RuleStack.of(language, files, inputs);
        for (Path file : abbreviations) {
            stack = stack.plus(RuleStack.Source.words(file, inputs));
        }
        return stack;
    }

    static final class Codes implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Shipped.languages().iterator();
        }
    }
}
