package org.teleia.corpus;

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
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Inputs;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.io.TextInput;

/**
 * Files of marked text, in any of the formats, read as a stream.
 *
 * @param paths files and folders; {@code -} is standard input
 * @param marker what follows each sentence in running text
 * @param column the name or number of the sentence column in a table
 */
public record Corpus(List<Path> paths, Inputs inputs, @Nullable String marker, @Nullable String column) {
    private static final Pattern NOT_A_CORPUS = Pattern.compile(
            "(?i)(readme|licen[cs]e|contributing|changelog)(\\..*)?|sources\\.csv|words\\.txt|stats\\.xml|eval\\.log");

    public Corpus {
        if (marker != null && marker.isBlank()) {
            throw new IllegalArgumentException("The marker is empty; give the text that follows each sentence.");
        }
    }

    public static Corpus of(List<Path> paths) {
        return new Corpus(List.copyOf(paths), Inputs.logged(), null, null);
    }

    /** The files, with each folder replaced by all that it holds, in the order of their names. */
    public List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(Files.isDirectory(path) ? filesIn(path) : List.of(path));
        }
        return files;
    }

    /** Reads every file once; a corpus without a sentence is an error. */
    public void read(SentenceSink sink) throws IOException {
        long sentences = 0;
        for (Path file : files()) {
            try (TextInput input = open(file)) {
                sentences += read(input, sink);
            }
        }
        if (sentences == 0) {
            throw new BadInputException(name(), 1, "the corpus is empty",
                    "Give it text with one sentence on each line");
        }
    }

    /** Reads one file's text, and returns how many sentences it held. */
    public long read(TextInput input, SentenceSink sink) throws IOException {
        LineReader lines = new LineReader(input.name(), input, Limits.LINE);
        FileSink sentences = new FileSink(input.name(), sink);
        Format.recognise(lines, marker, column).read(lines, sentences);
        sink.endOfFile();
        return sentences.count();
    }

    public TextInput open(Path file) throws IOException {
        return file.toString().equals("-") ? inputs.open(Inputs.STANDARD_INPUT, System.in) : inputs.open(file);
    }

    /** How messages name the whole corpus. */
    public String name() {
        return String.join(", ", paths.stream().map(Path::toString).toList());
    }

    /** Whether a file in a corpus folder, named by its path from there, is text: not hidden, and no README or such. */
    public static boolean belongsToCorpus(String path) {
        return !("/" + path).contains("/.")
                && !NOT_A_CORPUS.matcher(path.substring(path.lastIndexOf('/') + 1)).matches();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> belongsToCorpus(folder.relativize(file).toString().replace('\\', '/')))
                    .sorted(Comparator.comparing(Path::toString)).toList();
        } catch (UncheckedIOException e) {
            throw new BadInputException(folder.toString(), "cannot list all of it", "Check its permissions and links");
        }
    }
}
