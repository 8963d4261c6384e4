package org.teleia.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.teleia.io.CsvRows;
import org.teleia.io.Folders;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.io.TextInput;

/** Says where a corpus's files came from, for a rule file to pass on. */
public final class Credits {
    private static final String INDEX = "SOURCES.csv";
    private static final String LICENCE = " (licence: ";
    private static final int MOST_FILES = 100;

    private Credits() {}

    /**
     * A line for each file: its name, never its path; with its origin and licence if a {@code SOURCES.csv} in its
     * folder or the one above has the columns {@code file}, {@code source} and {@code licence}.
     */
    public static List<String> of(Corpus corpus) throws IOException {
        List<Path> files = corpus.files();
        List<String> credits = new ArrayList<>();
        for (Path file : files.subList(0, Math.min(files.size(), MOST_FILES))) {
            credits.add(file.toString().equals("-")
                    ? "standard input" : credit(corpus, file.toAbsolutePath().normalize()));
        }
        if (files.size() > MOST_FILES) {
            credits.add("and " + (files.size() - MOST_FILES) + " more files");
        }
        return credits;
    }

    /** What follows a file's name in its line. */
    public static String origin(String source, String licence) {
        return source + LICENCE + licence + ")";
    }

    /** Whether a rule file's line is for the same file as this one. It may say less of the source. */
    public static boolean isSame(String credit, String inRuleFile) {
        int licence = inRuleFile.indexOf(LICENCE);
        return licence < 0 ? credit.equals(inRuleFile) : credit.startsWith(inRuleFile.substring(0, licence));
    }

    /** The files at these paths, and the indexes that {@link #of} may read for them. */
    public static List<Path> filesWithIndexes(List<Path> paths) throws IOException {
        List<Path> files = Folders.files(paths);
        return Stream.concat(files.stream(), indexesFor(files).stream()).toList();
    }

    /** The indexes that {@link #of} may read for these files. */
    public static List<Path> indexesFor(List<Path> files) {
        return files.stream().flatMap(file -> Stream.iterate(file.toAbsolutePath().normalize().getParent(),
                Objects::nonNull, Path::getParent).limit(2)).distinct().map(folder -> folder.resolve(INDEX)).toList();
    }

    private static String credit(Corpus corpus, Path file) throws IOException {
        for (Path index : indexesFor(List.of(file))) {
            if (!Files.isRegularFile(index)) {
                continue;
            }
            String name = index.resolveSibling("").relativize(file).toString().replace('\\', '/');
            try (TextInput input = corpus.inputs().open(index)) {
                CsvRows rows = CsvRows.atHeader(new LineReader(input.name(), input, Limits.LINE),
                        row -> row.column("file") >= 0 && row.column("source") >= 0);
                CsvRows.Row header = rows == null ? null : rows.next();
                for (CsvRows.Row row = header; row != null && rows != null && header != null; row = rows.next()) {
                    if (row.text(header.column("file")).equals(name)) {
                        return name + ": " + origin(row.text(header.column("source")),
                                row.text(Math.max(header.column("licence"), header.column("license"))));
                    }
                }
            }
        }
        return String.valueOf(file.getFileName());
    }
}
