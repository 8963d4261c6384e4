package org.teleia.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print a script that completes commands and options in bash and zsh.",
        footer = "  source <(teleia completion)")
final class CompletionCommand implements Subcommand {
    @Override
    public int run(Console console) throws IOException {
        console.print(AutoComplete.bash("teleia", Commands.grammar()));
        return 0;
    }
}
