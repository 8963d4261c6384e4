package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.teleia.srx.SrxExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write rules as SRX 2.0, for OmegaT, Okapi or LanguageTool.",
        footer = "  teleia export --lang en --abbreviations mine.txt -o en.srx")
final class ExportCommand implements Job {
    @Option(names = {"-o", "--output"}, paramLabel = "RULES.srx", required = true,
            description = "The SRX file to write; - means standard output.")
    Path output = Path.of("-");

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public int run(Console console) throws IOException {
        List<Path> inputs = new ArrayList<>(rules.files);
        inputs.addAll(rules.abbreviations);
        LearnCommand.refuseToOverwrite(output, inputs);
        LearnCommand.save(output, SrxExport.format(rules.stack(input.inputs(console)), console), console);
        return 0;
    }
}
