package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.Corpus;
import org.teleia.evaluate.ShippedRulesFolders;
import org.teleia.io.Inputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rebuild", hidden = true,
        description = "Learn and score a rule file for each language folder and each domain, and und. If the folder"
                + " holds the corpora of learned-rules/recipe.tsv, that says what is read.",
        footer = "  teleia rebuild my-corpora -o learned-rules")
final class RebuildCommand implements Subcommand {
    @Parameters(paramLabel = "FOLDER", description = "Holds a folder of corpus files for each language code.")
    Path root = Path.of("");

    @Option(names = "--documents", paramLabel = "FOLDER", description = "Holds marked documents, as CODE-DOMAIN.jsonl"
            + " (default: the folder named documents beside the other, if it holds any).")
    @Nullable Path documents;

    @Option(names = {"-o", "--output"}, paramLabel = "FOLDER", required = true,
            description = "Where to write CODE.csv.")
    Path output = Path.of("");

    @Override
    public int run(Console console) throws IOException {
        String table;
        try (Progress progress = Progress.ofSteps(console, "Learning", -1)) {
            Inputs inputs = new Inputs(null, console, console.in());
            table = new ShippedRulesFolders(root, documents, output)
                    .rebuild(paths -> new Corpus(paths, inputs, null, null), console, file -> progress.step());
        }
        console.print(table);
        return 0;
    }
}
