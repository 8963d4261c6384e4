package org.teleia.evaluate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.rules.Shipped;

/** The list of all that the shipped rules are learned from and tested on: {@code learned-rules/recipe.tsv}. */
final class Recipe {
    /** Model-written text is in the jar, and not among the corpora. */
    static final String EXAMPLES = "examples/";

    private record Row(String file, String language, String domain, double weight, boolean scored, String origin) {}

    private final List<Row> rows = new ArrayList<>();
    private final Path corpora;
    private final Path documents;

    /** Files outside these two folders lie beside the corpora. */
    Recipe(Path corpora, Path documents) {
        this.corpora = corpora;
        this.documents = documents;
        text().lines().skip(1).map(line -> line.split("\t", -1)).forEach(cells -> rows.add(new Row(cells[0], cells[1],
                cells[2], Double.parseDouble(cells[3]), cells[4].equals("yes"),
                cells.length > 6 ? Credits.origin(cells[5], cells[6]) : cells[5])));
    }

    static String text() {
        return Shipped.text(Shipped.RECIPE_FILE).orElseThrow();
    }

    /** Whether the corpora are the recipe's, and not somebody's own: most of those that it names are there. */
    boolean fits() {
        List<Row> named = rows.stream().filter(row -> row.file.startsWith("corpora/") && row.weight > 0).toList();
        return named.stream().filter(row -> Files.isRegularFile(pathOf(row))).count() * 2 > named.size();
    }

    List<Path> files() {
        return rows.stream().map(this::pathOf).filter(Files::isRegularFile).toList();
    }

    /** Reads each source that is there, and warns of the others. */
    List<Source> read(Function<List<Path>, Corpus> reader, Consumer<String> warnings) throws IOException {
        List<Source> sources = new ArrayList<>();
        List<Path> missing = new ArrayList<>();
        for (Row row : rows) {
            boolean packed = row.file.startsWith(EXAMPLES);
            if (!packed && !Files.isRegularFile(pathOf(row))) {
                missing.add(pathOf(row));
                continue;
            }
            MemoryCorpus text = packed ? examples(row.file) : MemoryCorpus.read(reader.apply(List.of(pathOf(row))));
            sources.add(new Source(row.language, row.domain, row.weight, row.scored,
                    packed ? row.file : row.file.substring(row.file.indexOf('/') + 1), row.origin, text));
        }
        if (!missing.isEmpty()) {
            warnings.accept("warning: " + missing.size() + " files of the recipe are missing, the first being "
                    + missing.get(0) + ". The rules will differ from the shipped ones.");
        }
        return sources;
    }

    private static MemoryCorpus examples(String file) {
        List<String> lines = Shipped.text(file).orElseThrow().lines().toList();
        return new MemoryCorpus(file, List.of(IntStream.range(0, lines.size())
                .mapToObj(line -> new MemoryCorpus.Entry(lines.get(line), file, line + 1L)).toList()));
    }

    private Path pathOf(Row row) {
        String folder = row.file.substring(0, row.file.indexOf('/'));
        return (folder.equals("corpora") ? corpora : folder.equals("documents") ? documents
                : corpora.toAbsolutePath().normalize().resolveSibling(folder))
                .resolve(row.file.substring(folder.length() + 1));
    }
}
