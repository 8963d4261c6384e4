package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.teleia.Evaluation;
import org.teleia.Learner;
import org.teleia.MarkedCorpus;
import org.teleia.ReadOptions;
import org.teleia.io.AtomicFile;
import org.teleia.io.BadInputException;
import org.teleia.io.Folders;
import org.teleia.io.Inputs;
import org.teleia.io.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rebuild",
        description = "Learn and cross-validate a rule file for each language folder, and und from all.",
        footer = "  teleia rebuild my-corpora -o learned-rules")
final class RebuildCommand implements Job {
    static final String LEFT_OUT = " when that source is left out";

    private static final int FOLDS = 10;

    @Parameters(paramLabel = "FOLDER", description = "Holds a folder of corpus files for each language code.")
    Path root = Path.of("");

    @Option(names = {"-o", "--output"}, paramLabel = "FOLDER", required = true,
            description = "Where to write CODE.csv.")
    Path output = Path.of("");

    @Override
    public int run(Console console) throws IOException {
        ReadOptions options = ReadOptions.defaults().withWarnings(console);
        List<Path> folders = languageFolders();
        Files.createDirectories(output);
        List<Path> inputs = MarkedCorpus.filesAt(folders);
        for (Path folder : folders) {
            if (output.toRealPath().startsWith(folder.toRealPath())) {
                throw new IllegalArgumentException(output + " lies in " + folder + ", so the rules would become part of"
                        + " the corpus. Write them to another folder.");
            }
            AtomicFile.checkIsNoInput(output.resolve(folder.getFileName() + ".csv"), inputs);
        }
        AtomicFile.checkIsNoInput(output.resolve("und.csv"), inputs);
        TextTable table = new TextTable("code", "sentences", "lower bound", "F1");
        try (Progress progress = Progress.ofSteps(console, "Learning", (folders.size() + 1L) * FOLDS)) {
            for (Path folder : folders) {
                build(String.valueOf(folder.getFileName()), List.of(folder), options, progress, table);
            }
            build("und", folders, options, progress, table);
        }
        console.print(table.toString());
        return 0;
    }

    private List<Path> languageFolders() throws IOException {
        List<Path> folders = new ArrayList<>();
        try (Stream<Path> entries = Files.isDirectory(root) ? Files.list(root) : Stream.empty()) {
            for (Path entry : entries.sorted().toList()) {
                if (Files.isDirectory(entry) && String.valueOf(entry.getFileName()).matches("[a-z]{2,3}([-_]\\w+)?")
                        && !Folders.files(List.of(entry)).isEmpty()) {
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

    private void build(String code, List<Path> folders, ReadOptions options, Progress progress, TextTable table)
            throws IOException {
        Path[] paths = folders.toArray(new Path[0]);
        MarkedCorpus corpus = MarkedCorpus.read(options, paths);
        Learner learner = Learner.forLanguage(code).reading(options);
        Evaluation folded = corpus.crossValidate(learner, FOLDS, progress::step);
        learner.score("F1 " + TextTable.decimal(folded.f1()) + " in " + FOLDS + "-fold cross-validation on the corpus");
        if (folders.size() == 1 && corpus.fileCount() > 1) {
            corpus.leaveFilesOut(learner, () -> { }).byFile().forEach((file, own) ->
                    learner.score("F1 " + TextTable.decimal(own.f1()) + " on " + Inputs.lastName(file) + LEFT_OUT));
        }
        learner.learn(paths).save(output.resolve(code + ".csv"));
        table.row(code, folded.sentences(), folded.lowerBound(), folded.f1());
    }
}
