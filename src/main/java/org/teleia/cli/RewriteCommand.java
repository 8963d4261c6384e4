package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.ReadOptions;
import org.teleia.Rewriter;
import org.teleia.RuleLoader;
import org.teleia.io.AtomicFile;
import org.teleia.io.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rewrite", description = "Join, split and disambiguate tokens by token rules.", footer = {
    "  teleia rewrite --rules pt.rules --lang pt notes.txt",
    "  teleia rewrite --rules joins.rules tags.rules -o out.conllu in.conllu"})
final class RewriteCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "CoNLL-U or RuDriCo's XML, which come out as such; or plain text,"
            + " which comes out as CoNLL-U. None, or -, means standard input.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--rules", paramLabel = "FILE", required = true,
            description = "One or more files of token rules. All layers of one run before those of the next.")
    List<Path> rules = new ArrayList<>();

    @Option(names = "--lang", paramLabel = "CODE", completionCandidates = RuleOptions.Codes.class,
            description = "The shipped rules that find the sentences of plain text (default: und).")
    @Nullable String language;

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", description = "Write here, and not to standard output.")
    Path output = Path.of("-");

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public int run(Console console) throws IOException {
        List<Path> inputs = InputOptions.orStandardInput(files);
        AtomicFile.checkIsNoInput(output, Stream.concat(inputs.stream(), rules.stream()).toList());
        Rewriter rewriter = load(rules, language, input.options(console));
        if (output.toString().equals("-")) {
            rewriter.rewrite(inputs, console.results());
        } else {
            AtomicFile.write(output, out -> rewriter.rewrite(inputs, out));
        }
        return 0;
    }

    static Rewriter load(List<Path> rules, @Nullable String language, ReadOptions options) throws IOException {
        for (Path file : rules) {
            if (Files.isRegularFile(file) && RuleLoader.isRuleFile(file)) {
                throw new BadInputException(file.toString(), "it holds rules for sentences, not for tokens",
                        "Give it to 'teleia split', or give only token rules here");
            }
        }
        Rewriter rewriter = Rewriter.load(options, rules.toArray(new Path[0]));
        return language == null ? rewriter
                : rewriter.withSegmenter(RuleOptions.loader(language, List.of(), options).load());
    }

    /** Whether any of the files holds token rules. A pipe is not looked into, which would use it up. */
    static boolean areTokenRules(List<Path> files) {
        return files.stream().anyMatch(file -> Files.isRegularFile(file) && Rewriter.isRuleFile(file));
    }
}
