package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.evaluate.CrossValidation;
import org.teleia.evaluate.Score;
import org.teleia.io.AtomicFile;
import org.teleia.io.BadInputException;
import org.teleia.io.Inputs;
import org.teleia.io.TextTable;
import org.teleia.learn.Learning;
import org.teleia.learn.Recipe;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rebuild",
        description = "Learn and cross-validate a rule file for each language folder, and und from all.",
        footer = "  teleia rebuild my-corpora -o learned-rules")
final class RebuildCommand implements Job {
    private static final int FOLDS = 10;

    @Parameters(paramLabel = "FOLDER", description = "Holds a folder of corpus files for each language code.")
    Path root = Path.of("");

    @Option(names = {"-o", "--output"}, paramLabel = "FOLDER", required = true,
            description = "Where to write CODE.csv.")
    Path output = Path.of("");

    @Override
    public int run(Console console) throws IOException {
        Inputs inputs = new Inputs(null, console);
        List<Path> folders = languageFolders(inputs);
        Files.createDirectories(output);
        TextTable table = new TextTable("code", "sentences", "lower bound", "F1");
        try (Progress progress = Progress.ofSteps(console, "Learning", (folders.size() + 1L) * FOLDS)) {
            for (Path folder : folders) {
                build(String.valueOf(folder.getFileName()), new Corpus(List.of(folder), inputs, null, null), progress,
                        table);
            }
            build(Shipped.ANY_LANGUAGE, new Corpus(folders, inputs, null, null), progress, table);
        }
        console.print(table.toString());
        return 0;
    }

    private List<Path> languageFolders(Inputs inputs) throws IOException {
        List<Path> folders = new ArrayList<>();
        try (Stream<Path> entries = Files.isDirectory(root) ? Files.list(root) : Stream.empty()) {
            for (Path entry : entries.sorted().toList()) {
                if (Files.isDirectory(entry) && String.valueOf(entry.getFileName()).matches("[a-z]{2,3}([-_]\\w+)?")
                        && !new Corpus(List.of(entry), inputs, null, null).files().isEmpty()) {
                    folders.add(entry);
                }
            }
        }
        if (folders.isEmpty()) {
            throw new BadInputException(root.toString(), "it holds no language folder with a corpus",
                    "Put each language's files in a folder named by its code, such as en");
        }
        return folders;
    }

    private void build(String code, Corpus corpus, Progress progress, TextTable table) throws IOException {
        Recipe recipe = new Recipe().language(code).shippedWordList(true);
        Score score = CrossValidation.run(MemoryCorpus.read(corpus), FOLDS, recipe, progress::step).score();
        RuleSet.Fact fact = new RuleSet.Fact(RuleSet.Fact.SCORE,
                "F1 " + TextTable.decimal(score.f1()) + " in " + FOLDS + "-fold cross-validation on the corpus");
        RuleSet rules = Learning.learn(corpus, recipe).rules().with(List.of(fact));
        AtomicFile.write(output.resolve(code + ".csv"), RuleFile.format(rules));
        table.row(code, score.sentences(), score.lowerBound(), score.f1());
    }
}
