package org.teleia.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import org.teleia.Learner;
import org.teleia.LineBreaks;
import org.teleia.RuleLoader;
import org.teleia.SentenceWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The full command-line grammar, with its help. */
@Command(name = "teleia", scope = ScopeType.INHERIT, mixinStandardHelpOptions = true, sortOptions = false,
        usageHelpWidth = 100, abbreviateSynopsis = true, versionProvider = Commands.Version.class,
        description = "Finds where sentences end, with readable rules learned from a marked corpus.",
        footerHeading = "%nExample:%n", footer = "  echo 'Dr. Lee is in. Knock first.' | teleia split --lang en",
        subcommands = {
            SplitCommand.class,
            LearnCommand.class,
            TeachCommand.class,
            EvaluateCommand.class,
            CompareCommand.class,
            ExplainCommand.class,
            ExportCommand.class,
            CheckCommand.class,
            RewriteCommand.class,
            LanguagesCommand.class,
            RebuildCommand.class,
            CompletionCommand.class,
        })
final class Commands {
    private Commands() {}

    static CommandLine grammar() {
        return new CommandLine(new Commands()).setExpandAtFiles(false)
                .registerConverter(Charset.class, Commands::charset)
                .registerConverter(Learner.Method.class, choice(Learner.Method.class))
                .registerConverter(LineBreaks.class, choice(LineBreaks.class))
                .registerConverter(SentenceWriter.Format.class, choice(SentenceWriter.Format.class))
                .registerConverter(SentenceWriter.Offsets.class, choice(SentenceWriter.Offsets.class))
                .registerConverter(SentenceOptions.Quotes.class, choice(SentenceOptions.Quotes.class))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    static int run(String[] args, Console console) throws IOException {
        StringWriter help = new StringWriter();
        CommandLine grammar = grammar().setOut(new PrintWriter(help));
        try {
            ParseResult parsed = grammar.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                console.print(help.toString());
                return 0;
            }
            if (!parsed.hasSubcommand()) {
                console.err().print(grammar.getUsageMessage());
                return Main.BAD_USAGE;
            }
            return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(console);
        } catch (ParameterException e) {
            console.accept(String.valueOf(e.getMessage()));
            CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
            console.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Main.BAD_USAGE;
        }
    }

    /** How an enum constant is typed. */
    static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <E extends Enum<E>> CommandLine.ITypeConverter<E> choice(Class<E> type) {
        return text -> Arrays.stream(type.getEnumConstants())
                .filter(constant -> spelling(constant).replace("-", "").equalsIgnoreCase(text.replace("-", "")))
                .findFirst().orElseThrow(() -> new TypeConversionException("'" + text + "' is none of "
                        + String.join(", ", Arrays.stream(type.getEnumConstants()).map(Commands::spelling).toList())));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException("'" + name + "' is no known encoding; try UTF-8, UTF-16 or windows-1252");
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Commands.class.getPackage().getImplementationVersion();
            return new String[] {"teleia " + (version == null ? "(unpackaged)" : version) + ", rule format "
                    + RuleLoader.formatVersion()};
        }
    }
}
