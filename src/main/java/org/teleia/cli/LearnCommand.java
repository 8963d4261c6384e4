package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.Learner;
import org.teleia.MarkedCorpus;
import org.teleia.ReadOptions;
import org.teleia.Rewriter;
import org.teleia.Segmenter;
import org.teleia.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "learn", description = "Learn a rule file from marked text.", footer = {
    "  teleia learn corpora/el/sample.txt --lang el -o el.csv",
    "  teleia learn reports.txt --base en -o reports.csv --raw archive/",
    "  teleia learn languages/ -o shared.csv    (a folder or file for each code: what they share)",
    "  teleia learn --tokens treebank.conllu -o pt.rules"})
final class LearnCommand implements Subcommand {
    @Parameters(paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    List<Path> paths = new ArrayList<>();

    @Option(names = {"-o", "--output"}, paramLabel = "RULES.csv", required = true,
            description = "The rule file to write; - means standard output.")
    Path output = Path.of("-");

    @Option(names = "--lang", paramLabel = "CODE",
            description = "The language, any code. If a word list is shipped for it, that is one of the priors.")
    @Nullable String language;

    @Option(names = "--abbreviations", paramLabel = "FILE",
            description = "Words that end no sentence, one on each line; they become a prior in the file.")
    List<Path> abbreviations = new ArrayList<>();

    @Option(names = "--unmarked", description = "Also learn rules for the space, for sentences that end in no mark.")
    boolean unmarked;

    @Mixin
    TokenOptions tokens = new TokenOptions();

    @Mixin
    LearnOptions learning = new LearnOptions();

    @Mixin
    CorpusOptions reading = new CorpusOptions();

    @Override
    public int run(Console console) throws IOException {
        if (paths.isEmpty() && !learning.raw.isEmpty()) {
            throw new IllegalArgumentException("No corpus is given. Name it before --raw, which takes every file after"
                    + " it; - means standard input.");
        }

        List<Path> corpus = InputOptions.orStandardInput(paths);
        AtomicFile.checkIsNoInput(output, Stream.of(MarkedCorpus.filesAt(corpus), learning.inputs(), abbreviations)
                .flatMap(List::stream).toList());
        if (tokens.areWanted()) {
            TokenOptions.refuse(learning.isUsed() || learning.marks != null || unmarked || !abbreviations.isEmpty());
            ReadOptions options = reading.options(console);
            Segmenter sentences = RuleOptions.loader(language, List.of(), options).load();
            Rewriter learned = tokens.learner(options).segmenter(sentences).learn(corpus.toArray(new Path[0]));
            console.save(output, learned.text());
            console.err().print("Wrote " + learned.ruleCount() + " rules to " + output + "\n");
            return 0;
        }
        StringBuilder summary = new StringBuilder();
        Learner learner = learning.learner(language, abbreviations, reading.options(console)).report(summary::append);
        Segmenter learned = (unmarked ? learner.unmarked() : learner).learn(corpus.toArray(new Path[0]));
        console.save(output, learned.toCsv());
        console.err().print(summary + "Wrote " + learned.ruleCount() + " rules to " + output + "\n");
        return 0;
    }
}
