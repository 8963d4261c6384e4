package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.rules.RuleCheck;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.srx.RuleStack;
import org.teleia.srx.SrxCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check",
        description = "Report faults in rule files, and rules that can never fire. Exits with 1 if any.",
        footer = "  teleia check --lang en mine.csv")
final class CheckCommand implements Job {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "CSV or SRX files, each laid over those before it.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--lang", paramLabel = "CODE", completionCandidates = RuleOptions.Codes.class,
            description = "The shipped rules that the files lie over, whose marks and lists they may use."
                    + " With an SRX file, a code that it must map.")
    @Nullable String language;

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public int run(Console console) throws IOException {
        List<RuleStack.Source> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(RuleStack.Source.rules(file, input.inputs(console)));
        }
        RuleSet below = language == null || new RuleStack(sources, language).hasSrx() ? RuleSet.EMPTY
                : Shipped.rules(language);
        boolean clean = true;
        for (RuleStack.Source source : sources) {
            List<String> problems = new ArrayList<>();
            int ruleCount;
            if (source.kind() == RuleStack.Kind.SRX) {
                SrxCheck check = SrxCheck.of(source, language, console);
                problems.addAll(check.problems());
                ruleCount = check.ruleCount();
            } else {
                List<BadInputException> faults = new ArrayList<>();
                RuleSet rules = RuleFile.parse(source.name(), source.text(), below, faults);
                below = below.then(rules);
                faults.forEach(fault -> problems.add(String.valueOf(fault.getMessage())));
                for (RuleCheck.Finding finding : RuleCheck.check(rules.rules(), below.marks())) {
                    problems.add(source.name() + ", line " + finding.rule().line() + ": " + finding.problem() + ".");
                }
                ruleCount = rules.rules().size();
            }
            clean &= problems.isEmpty();
            problems.add(source.name() + ": " + ruleCount + (ruleCount == 1 ? " rule, " : " rules, ")
                    + (problems.isEmpty() ? "no" : problems.size())
                    + (problems.size() == 1 ? " problem" : " problems"));
            console.print(String.join("\n", problems) + "\n");
        }
        return clean ? 0 : Main.BAD_INPUT;
    }
}
