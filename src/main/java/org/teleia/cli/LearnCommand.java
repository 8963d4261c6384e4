package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Mark;
import org.teleia.corpus.Corpus;
import org.teleia.io.AtomicFile;
import org.teleia.io.TextTable;
import org.teleia.learn.Learned;
import org.teleia.learn.Learning;
import org.teleia.rules.Action;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "learn", description = "Learn a rule file from marked text.", footer = {
    "  teleia learn corpora/el/sample.txt --lang el -o el.csv",
    "  teleia learn reports.txt --base en -o reports.csv --raw archive/"})
final class LearnCommand implements Job {
    @Parameters(paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    List<Path> paths = new ArrayList<>();

    @Option(names = {"-o", "--output"}, paramLabel = "RULES.csv", required = true,
            description = "The rule file to write; - means standard output.")
    Path output = Path.of("-");

    @Option(names = "--lang", paramLabel = "CODE",
            description = "The language, any code. If a word list is shipped for it, the default method uses it.")
    @Nullable String language;

    @Option(names = "--abbreviations", paramLabel = "FILE",
            description = "Words that end no sentence, one on each line; they become rules in the file.")
    List<Path> abbreviations = new ArrayList<>();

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
        Corpus corpus = reading.corpus(paths, console);
        List<Path> inputs = new ArrayList<>(corpus.files());
        inputs.addAll(learning.raw);
        inputs.addAll(abbreviations);
        refuseToOverwrite(output, inputs);
        Learned learned = Learning.learn(corpus, learning.recipe(language, abbreviations, reading.inputs(console)));
        save(output, RuleFile.format(learned.rules()), console);
        console.err().print(summary(learned));
        return 0;
    }

    static void refuseToOverwrite(Path output, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                throw new IllegalArgumentException(output + " is also an input. Write to another file, outside any"
                        + " corpus folder.");
            }
        }
    }

    static void save(Path output, String text, Console console) throws IOException {
        if (output.toString().equals("-")) {
            console.print(text);
        } else {
            AtomicFile.write(output, text);
        }
    }

    private String summary(Learned learned) {
        RuleSet rules = learned.rules();
        TextTable table = new TextTable("mark", "candidates", "boundaries", "remove rules", "insert rules");
        learned.candidates().forEach((mark, counts) -> table.row(mark, counts.total(), counts.n2(),
                count(rules, mark, Action.REMOVE), count(rules, mark, Action.INSERT)));
        return learned.sentences() + " sentences, " + learned.allCandidates().total() + " candidates, lower bound "
                + TextTable.decimal(learned.allCandidates().lowerBound()) + "%, marks " + rules.marks() + "\n" + table
                + "Wrote " + rules.rules().size() + " rules to " + output + "\n";
    }

    private static long count(RuleSet rules, Mark mark, Action action) {
        return rules.rules().stream().filter(rule -> rule.isFor(mark) && rule.action() == action).count();
    }
}
