package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.teleia.ReadOptions;
import org.teleia.Rebuild;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rebuild",
        description = "Learn and score a rule file for each language folder and each domain, and und from all.",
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
            ReadOptions options = ReadOptions.defaults().withWarnings(console);
            table = documents == null ? Rebuild.run(root, output, options, file -> progress.step())
                    : Rebuild.run(root, documents, output, options, file -> progress.step());
        }
        console.print(table);
        return 0;
    }
}
