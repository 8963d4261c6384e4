package org.teleia.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print a script that completes commands and options in bash and zsh.",
        footer = "  source <(teleia completion)")
final class CompletionCommand implements Subcommand {
    @Override
    public int run(Console console) throws IOException {
        CommandLine grammar = Commands.grammar();
        // A command that the help leaves out is still completed.
        grammar.getSubcommands().values().forEach(command -> command.getCommandSpec().usageMessage().hidden(false));
        console.print(AutoComplete.bash("teleia", grammar));
        return 0;
    }
}
