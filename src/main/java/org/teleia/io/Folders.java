package org.teleia.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the texts in folders. */
public final class Folders {
    private static final Pattern NO_TEXT = Pattern.compile(
            "(?i)(readme|licen[cs]e|contributing|changelog)(\\..*)?|sources\\.csv|words\\.txt|stats\\.xml|eval\\.log");

    private Folders() {}

    /** The files, with each folder replaced by all that it holds, in the order of their names. */
    public static List<Path> files(List<Path> paths) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(Files.isDirectory(path) ? filesIn(path) : List.of(path));
        }
        return files;
    }

    /** Whether a file in a folder, named by its path from there, is text: not hidden, and no README or such. */
    public static boolean isText(String path) {
        return !("/" + path).contains("/.") && !NO_TEXT.matcher(Inputs.lastName(path)).matches();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> isText(folder.relativize(file).toString().replace('\\', '/')))
                    .sorted(Comparator.comparing(Path::toString)).toList();
        } catch (UncheckedIOException e) {
            throw new BadInputException(folder.toString(), "cannot list all of it", "Check its permissions and links");
        }
    }
}
