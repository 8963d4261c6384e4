package org.teleia.evaluate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.io.AtomicFile;
import org.teleia.io.BadInputException;
import org.teleia.io.Folders;
import org.teleia.rules.RuleFile;

/**
 * The folders that {@link ShippedRulesBuilder} learns from and writes to.
 *
 * @param corpora holds a folder of corpus files for each language code
 * @param documents holds marked documents, in files named as {@code en-legal.jsonl}; null for the folder named
 *     {@code documents} beside the corpora, which may be missing
 */
public record ShippedRulesFolders(Path corpora, @Nullable Path documents, Path output) {
    /** The kinds of document that teach a domain of another name. */
    private static final Map<String, String> DOMAINS = Map.of("terms", "legal", "biomedical", "science");
    private static final Pattern DOCUMENTS = Pattern.compile("([a-z]{2,3})-([a-z]+)\\.jsonl(\\.gz)?");

    /**
     * Writes the files, each whole or not at all, and returns a table of their scores.
     *
     * @param progress hears of each file that has been written
     */
    public String rebuild(Function<List<Path>, Corpus> reader, Consumer<String> warnings, Consumer<Path> progress)
            throws IOException {
        Map<List<String>, List<Path>> domainFiles = domainFiles(documents != null ? documents
                : corpora.toAbsolutePath().normalize().resolveSibling("documents"));
        if (documents != null && domainFiles.isEmpty()) {
            throw new BadInputException(documents.toString(), "it holds no marked documents",
                    "Name each file by its language and domain, as in en-legal.jsonl");
        }
        List<Path> folders = languageFolders(corpora);
        Files.createDirectories(output);
        List<Path> inputs = Credits.filesWithIndexes(folders);
        for (Path folder : folders) {
            if (output.toRealPath().startsWith(folder.toRealPath())) {
                throw new IllegalArgumentException(output + " lies in " + folder + ", so the rules would become part of"
                        + " the corpus. Write them to another folder.");
            }
            AtomicFile.checkIsNoInput(output.resolve(folder.getFileName() + ".csv"), inputs);
        }
        SortedMap<String, ShippedRulesBuilder.Source> languages = new TreeMap<>();
        for (Path folder : folders) {
            languages.put(String.valueOf(folder.getFileName()),
                    ShippedRulesBuilder.Source.read(reader.apply(List.of(folder))));
        }
        List<ShippedRulesBuilder.Domain> domains = new ArrayList<>();
        for (Map.Entry<List<String>, List<Path>> domain : domainFiles.entrySet()) {
            domains.add(new ShippedRulesBuilder.Domain(domain.getKey().get(0), domain.getKey().get(1),
                    ShippedRulesBuilder.Source.read(reader.apply(domain.getValue()))));
        }
        return new ShippedRulesBuilder(languages, domains, warnings).run((name, rules) -> {
            Path file = output.resolve(name);
            Files.createDirectories(file.resolveSibling(""));
            AtomicFile.checkIsNoInput(file, inputs);
            AtomicFile.write(file, RuleFile.format(rules));
            progress.accept(file);
        });
    }

    private static List<Path> languageFolders(Path root) throws IOException {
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

    /** By language and domain. */
    private static Map<List<String>, List<Path>> domainFiles(Path folder) throws IOException {
        Map<List<String>, List<Path>> files = new LinkedHashMap<>();
        for (Path file : Files.isDirectory(folder) ? Folders.files(List.of(folder)) : List.<Path>of()) {
            Matcher name = DOCUMENTS.matcher(String.valueOf(file.getFileName()));
            if (name.matches()) {
                files.computeIfAbsent(List.of(name.group(1), DOMAINS.getOrDefault(name.group(2), name.group(2))),
                        key -> new ArrayList<>()).add(file);
            }
        }
        return files;
    }
}
