package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.teleia.ReadOptions;
import org.teleia.Rewriter;
import org.teleia.io.AtomicFile;
import org.teleia.io.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rewrite", description = "Join, split and disambiguate tokens by token rules.", footer = {
    "  teleia rewrite --rules pt.rules --lang pt notes.txt",
    "  teleia rewrite --rules sq.csv sq.rules --abbreviations mine.txt page.html",
    "  teleia rewrite --rules joins.rules tags.rules -o out.conllu in.conllu"})
final class RewriteCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "CoNLL-U or RuDriCo's XML, which come out as such; or text,"
            + " which comes out as CoNLL-U. None, or -, means standard input.")
    List<Path> files = new ArrayList<>();

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    TextOptions layout = new TextOptions();

    @Mixin
    SentenceOptions sentences = new SentenceOptions();

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", description = "Write here, and not to standard output.")
    Path output = Path.of("-");

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public int run(Console console) throws IOException {
        List<Path> inputs = InputOptions.orStandardInput(files);
        AtomicFile.checkIsNoInput(output, Stream.of(inputs, rules.files, rules.abbreviations).flatMap(List::stream)
                .toList());
        ReadOptions options = input.options(console);
        Rewriter rewriter = load(rules, options)
                .withSegmenter(sentences.applyTo(layout.applyTo(rules.loadBesideTokenRules(options))));
        if (output.toString().equals("-")) {
            rewriter.rewrite(inputs, console.results());
        } else {
            AtomicFile.write(output, out -> rewriter.rewrite(inputs, out));
        }
        return 0;
    }

    /** The token rules among the files of {@code --rules}. */
    static Rewriter load(RuleOptions rules, ReadOptions options) throws IOException {
        if (rules.files.isEmpty()) {
            throw new IllegalArgumentException("Name a file of token rules with --rules.");
        }
        Path[] files = rules.files.stream().filter(file -> !RuleOptions.isForSentences(file)).toArray(Path[]::new);
        if (files.length == 0) {
            throw new BadInputException(rules.files.get(0).toString(), "it holds rules for sentences, not for tokens",
                    "Give it to 'teleia split', or name a file of token rules beside it");
        }
        return Rewriter.load(options, files);
    }

    /** Whether any of the files holds token rules. A pipe is not looked into, which would use it up. */
    static boolean areTokenRules(List<Path> files) {
        return files.stream().anyMatch(file -> Files.isRegularFile(file) && Rewriter.isRuleFile(file));
    }
}
