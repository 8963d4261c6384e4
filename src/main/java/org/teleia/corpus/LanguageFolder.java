package org.teleia.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teleia.io.Folders;

/** Finds the languages in a folder that has a folder, or one file, for each, named by its code. */
public final class LanguageFolder {
    private static final Pattern CODE = Pattern.compile("([a-z]{2,3})(?:[-_]\\w+)?");
    private static final Pattern FILE = Pattern.compile("([a-z]{2,3})\\.[a-z.]+");
    private static final Set<String> KNOWN = Stream.of(Locale.getISOLanguages())
            .flatMap(code -> Stream.of(code, Locale.forLanguageTag(code).getISO3Language()))
            .collect(Collectors.toUnmodifiableSet());

    private LanguageFolder() {}

    /** The folders inside that have a code for a name and hold a corpus, in order. */
    public static List<Path> folders(Path root) throws IOException {
        List<Path> folders = new ArrayList<>();
        try (Stream<Path> entries = Files.isDirectory(root) ? Files.list(root) : Stream.empty()) {
            for (Path entry : entries.sorted().toList()) {
                if (Files.isDirectory(entry) && CODE.matcher(String.valueOf(entry.getFileName())).matches()
                        && !Folders.files(List.of(entry)).isEmpty()) {
                    folders.add(entry);
                }
            }
        }
        return folders;
    }

    /** The files of each language, if the paths are one folder of languages; or else nothing. */
    public static SortedMap<String, List<Path>> filesByLanguage(List<Path> paths) throws IOException {
        return paths.size() != 1 || !Files.isDirectory(paths.get(0)) ? new TreeMap<>()
                : byLanguage(Folders.files(paths), file -> paths.get(0).relativize(file).toString().replace('\\', '/'));
    }

    /**
     * The same for files that are known by their paths from the folder. Names such as {@code dev} and {@code doc} look
     * like codes, so most must be known ones; and there must be two languages.
     */
    public static <T> SortedMap<String, List<T>> byLanguage(List<T> files, Function<T, String> paths) {
        SortedMap<String, List<T>> languages = new TreeMap<>();
        for (T file : files) {
            String path = paths.apply(file);
            Matcher name = path.contains("/") ? CODE.matcher(path.substring(0, path.indexOf('/'))) : FILE.matcher(path);
            if (!name.matches()) {
                return new TreeMap<>();
            }
            languages.computeIfAbsent(name.group(1), code -> new ArrayList<>()).add(file);
        }
        long known = languages.keySet().stream().filter(KNOWN::contains).count();
        return known >= 2 && known * 2 > languages.size() ? languages : new TreeMap<>();
    }
}
