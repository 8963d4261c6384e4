package org.teleia.evaluate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.corpus.LanguageFolder;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.identify.ProfileLearner;
import org.teleia.identify.Profiles;
import org.teleia.io.AtomicFile;
import org.teleia.io.BadInputException;
import org.teleia.io.Folders;
import org.teleia.rules.RuleFile;
import org.teleia.rules.Shipped;

/**
 * The folders that {@link ShippedRulesBuilder} learns from and writes to. If they hold the corpora of the
 * {@link Recipe}, that says what is read. Otherwise every file is.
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
        Path documentFolder = documents != null ? documents
                : corpora.toAbsolutePath().normalize().resolveSibling("documents");
        Map<List<String>, List<Path>> domainFiles = domainFiles(documentFolder);
        if (documents != null && domainFiles.isEmpty()) {
            throw new BadInputException(documents.toString(), "it holds no marked documents",
                    "Name each file by its language and domain, as in en-legal.jsonl");
        }
        List<Path> folders = LanguageFolder.folders(corpora);
        if (folders.isEmpty()) {
            throw new BadInputException(corpora.toString(), "it holds no language folder with a corpus",
                    "Put each language's files in a folder named by its code, such as en");
        }
        Recipe recipe = new Recipe(corpora, documentFolder);
        Files.createDirectories(output);
        List<Path> inputs = Stream.concat(Credits.filesWithIndexes(folders).stream(), recipe.files().stream()).toList();
        for (Path folder : folders) {
            if (output.toRealPath().startsWith(folder.toRealPath())) {
                throw new IllegalArgumentException(output + " lies in " + folder + ", so the rules would become part of"
                        + " the corpus. Write them to another folder.");
            }
            AtomicFile.checkIsNoInput(output.resolve(folder.getFileName() + ".csv"), inputs);
        }
        boolean followsRecipe = recipe.fits();
        List<Source> sources = followsRecipe ? recipe.read(reader, warnings) : new ArrayList<>();
        if (!followsRecipe) {
            for (Path folder : folders) {
                addAll(String.valueOf(folder.getFileName()), "", Folders.files(List.of(folder)), reader, sources);
            }
            for (Map.Entry<List<String>, List<Path>> domain : domainFiles.entrySet()) {
                addAll(domain.getKey().get(0), domain.getKey().get(1), domain.getValue(), reader, sources);
            }
        }
        String scores = new ShippedRulesBuilder(sources, followsRecipe, warnings).run((name, rules) -> {
            Path file = output.resolve(name);
            Files.createDirectories(file.resolveSibling(""));
            AtomicFile.checkIsNoInput(file, inputs);
            AtomicFile.write(file, RuleFile.format(rules));
            progress.accept(file);
        });
        if (followsRecipe) {
            AtomicFile.write(output.resolve(Shipped.RECIPE_FILE), Recipe.text());
            AtomicFile.write(output.resolve(Profiles.FILE), profiles(sources));
        }
        return scores;
    }

    private static String profiles(List<Source> sources) {
        ProfileLearner learner = new ProfileLearner();
        sources.stream().filter(source -> source.isLearned() && source.domain().isEmpty() && !source.isExamples())
                .forEach(source -> learner.add(source.language(),
                        String.join(" ", source.text().entries().stream().map(MemoryCorpus.Entry::text).toList())));
        return learner.format();
    }

    private static void addAll(String language, String domain, List<Path> files, Function<List<Path>, Corpus> reader,
            List<Source> sources) throws IOException {
        Corpus corpus = reader.apply(files);
        MemoryCorpus all = MemoryCorpus.read(corpus);
        for (int i = 0; i < files.size(); i++) {
            String[] credit = Credits.of(reader.apply(files.subList(i, i + 1))).get(0).split(": ", 2);
            if (!all.files().get(i).isEmpty()) {
                sources.add(new Source(language, domain, 1, true, credit[0], credit.length > 1 ? credit[1] : "",
                        new MemoryCorpus(files.get(i).toString(), all.files().subList(i, i + 1))));
            }
        }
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
