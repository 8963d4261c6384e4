package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.teleia.io.Limits;
import org.teleia.io.TextInput;
import org.teleia.srx.RuleStack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "explain",
        description = "Show, for each mark, the rules that fired and the line that would reverse them.",
        footer = "  echo 'Ask Brgm. Vale. She knows.' | teleia explain --lang en")
final class ExplainCommand implements Job {
    @Parameters(paramLabel = "FILE", description = "Text. None, or -, means standard input.")
    List<Path> files = new ArrayList<>();

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public int run(Console console) throws IOException {
        RuleStack.Compiled compiled = rules.stack(input.inputs(console)).compile(console);
        for (Path file : InputOptions.orStandardInput(files)) {
            try (TextInput text = input.open(file, console)) {
                new Explanation(compiled, text.name(), text.readAll(Limits.RECORD)).print(console);
            }
        }
        return 0;
    }
}
