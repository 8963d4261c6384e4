package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.ReadOptions;
import org.teleia.Rewriter;
import org.teleia.RuleLoader;
import org.teleia.text.Plural;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check",
        description = "Report faults in rule files, and rules that can never fire. Exits with 1 if any.",
        footer = "  teleia check --lang en mine.csv")
final class CheckCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*",
            description = "CSV or SRX files, each laid over those before it; or token rules.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--lang", paramLabel = "CODE", completionCandidates = RuleOptions.Codes.class,
            description = "The shipped rules that the files lie over, whose marks and lists they may use."
                    + " With an SRX file, a code that it must map.")
    @Nullable String language;

    @Option(names = "--domain", paramLabel = "NAME", description = "The domain of those shipped rules.")
    @Nullable String domain;

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public int run(Console console) throws IOException {
        boolean clean = true;
        for (RuleLoader.Report report : reports(input.options(console))) {
            int count = report.problems().size();
            for (String problem : report.problems()) {
                console.print(problem + "\n");
            }
            console.print(report.file() + ": " + Plural.of(report.rules(), "rule") + ", "
                    + (count == 0 ? "no problems" : Plural.of(count, "problem")) + "\n");
            clean &= count == 0;
        }
        return clean ? 0 : Main.BAD_INPUT;
    }

    private List<RuleLoader.Report> reports(ReadOptions options) throws IOException {
        List<Path> ofTokens = files.stream().filter(file -> RewriteCommand.areTokenRules(List.of(file))).toList();
        RuleLoader loader = RuleOptions.loader(language,
                files.stream().filter(file -> !ofTokens.contains(file)).toList(), options);
        List<RuleLoader.Report> reports = new ArrayList<>((domain == null ? loader : loader.domain(domain)).check());
        for (Path file : ofTokens) {
            reports.add(Rewriter.check(options, file));
        }
        return reports;
    }
}
