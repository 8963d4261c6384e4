package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.teleia.Explanation;
import org.teleia.Markup;
import org.teleia.ReadOptions;
import org.teleia.Segmenter;
import org.teleia.io.BadInputException;
import org.teleia.io.Inputs;
import org.teleia.io.Limits;
import org.teleia.io.TextInput;
import org.teleia.rules.LanguageCodes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "explain",
        description = "Show, for each mark, the rules that fired and the line that would reverse them."
                + " With token rules, show each rule that fired and what it did.",
        footer = "  echo 'Ask Brgm. Vale. She knows.' | teleia explain --lang en")
final class ExplainCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "Text. None, or -, means standard input.")
    List<Path> files = new ArrayList<>();

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    TextOptions layout = new TextOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public int run(Console console) throws IOException {
        if (RewriteCommand.areTokenRules(rules.files)) {
            ReadOptions options = input.options(console);
            RewriteCommand.load(rules, options).withSegmenter(layout.applyTo(rules.loadBesideTokenRules(options)))
                    .explain(InputOptions.orStandardInput(files), console.results());
            return 0;
        }
        Segmenter segmenter = layout.applyTo(rules.load(input.options(console)));
        for (Path file : InputOptions.orStandardInput(files)) {
            try (TextInput text = new Inputs(input.encoding, console, console.in()).open(file)) {
                explain(segmenter, text, console);
            }
        }
        return 0;
    }

    private void explain(Segmenter segmenter, TextInput input, Console console) throws IOException {
        String text = input.readAll(Limits.RECORD);
        try {
            print(layout.markup == null ? segmenter.withMarkup(Markup.ofFile(input.name())) : segmenter, text,
                    input.name(), console);
        } catch (IllegalArgumentException e) {
            String problem = Objects.requireNonNullElse(e.getCause(), e).getMessage();
            if (layout.markup != null) {
                throw new BadInputException(input.name(), String.valueOf(problem),
                        "Give a part of it, or --markup none");
            }
            console.accept("warning: " + input.name() + " is read as plain text, since " + problem + ".");
            print(segmenter, text, input.name(), console);
        }
    }

    private void print(Segmenter segmenter, String text, String name, Console console) throws IOException {
        if (LanguageCodes.isAuto(rules.language)) {
            console.print(name + ": " + segmenter.explainLanguage(text) + "\n\n");
        }
        for (Explanation explanation : segmenter.explain(text)) {
            console.print(name + ":" + explanation + "\n\n");
        }
    }
}
