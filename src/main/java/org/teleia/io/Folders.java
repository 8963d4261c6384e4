package org.teleia.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Finds the texts in folders. */
public final class Folders {
    private static final Pattern NO_TEXT = Pattern.compile(
            "(?i)(readme|licen[cs]e|contributing|changelog)(\\..*)?|sources\\.csv|words(-legal|-science)?\\.txt"
                    + "|stats\\.xml|eval\\.log");

    private Folders() {}

    /**
     * For a file that would otherwise be read as text by the next run.
     *
     * @throws IllegalArgumentException if it lies in one of the paths that is a folder
     */
    public static void checkIsOutside(Path file, List<Path> paths) throws IOException {
        Path real = AtomicFile.realPath(file);
        for (Path path : paths) {
            if (Files.isDirectory(path) && (real.startsWith(path.toRealPath())
                    || AtomicFile.realPath(file.resolveSibling(".")).startsWith(path.toRealPath()))) {
                throw new IllegalArgumentException(file + " lies in " + path
                        + ", so it would become part of the text. Write it to another folder.");
            }
        }
    }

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

    /**
     * Every file in the folder that is neither hidden nor empty, in the order of their names.
     *
     * @param passedOver gets what is hidden, or is neither file nor folder
     */
    public static List<Path> visibleFiles(Path folder, List<Path> passedOver) throws IOException {
        List<Path> files = new ArrayList<>();
        addVisible(folder, new ArrayList<>(), files, passedOver);
        files.sort(Comparator.comparing(Path::toString));
        return files;
    }

    /** Whether its first bytes, after unpacking, are those of an image, a PDF or another binary file. */
    public static boolean isBinary(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            PeekedStream bytes = new PeekedStream(in);
            if (!bytes.head().startsWith(Signatures.GZIP)) {
                return isBinary(bytes.head());
            }
            try (InputStream unpacked = new GZIPInputStream(bytes)) {
                return isBinary(new PeekedStream(unpacked).head());
            }
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isBinary(String head) {
        return Signatures.fileKind(head) != null || Signatures.isBinary(head);
    }

    private static void addVisible(Path folder, List<Path> around, List<Path> files, List<Path> passedOver)
            throws IOException {
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            entries = listed.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(folder.toString(), "cannot list it", "Check its permissions");
        }
        around.add(folder.toRealPath());
        for (Path entry : entries) {
            boolean hidden = entry.getFileName().toString().startsWith(".");
            // A link back to a folder around it would never end.
            if (!hidden && Files.isDirectory(entry) && !around.contains(entry.toRealPath())) {
                addVisible(entry, around, files, passedOver);
            } else if (hidden || !Files.isRegularFile(entry)) {
                passedOver.add(entry);
            } else if (Files.size(entry) > 0) {
                files.add(entry);
            }
        }
        around.remove(around.size() - 1);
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
