package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.teleia.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write rules as SRX 2.0, for OmegaT, Okapi or LanguageTool.",
        footer = "  teleia export --lang en --abbreviations mine.txt -o en.srx")
final class ExportCommand implements Subcommand {
    @Option(names = {"-o", "--output"}, paramLabel = "RULES.srx", required = true,
            description = "The SRX file to write; - means standard output.")
    Path output = Path.of("-");

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public int run(Console console) throws IOException {
        RuleOptions.checkIsNotAuto(rules.language);
        AtomicFile.checkIsNoInput(output, Stream.concat(rules.files.stream(), rules.abbreviations.stream()).toList());
        console.save(output, rules.load(input.options(console)).toSrx(console));
        return 0;
    }
}
