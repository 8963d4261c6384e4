package org.teleia.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Folders;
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
        return Folders.files(paths);
    }

    /** Reads every file once; a corpus without a sentence is an error. */
    public void read(SentenceSink sink) throws IOException {
        long sentences = 0;
        for (Path file : files()) {
            try (TextInput input = inputs.open(file)) {
                sentences += read(input, sink);
            }
        }
        if (sentences == 0) {
            throw empty(name());
        }
    }

    public static BadInputException empty(String name) {
        return new BadInputException(name, 1, "the corpus is empty", "Give it text with one sentence on each line");
    }

    /** Reads one file's text, and returns how many sentences it held. */
    public long read(TextInput input, SentenceSink sink) throws IOException {
        LineReader lines = new LineReader(input.name(), input, Limits.LINE);
        FileSink sentences = new FileSink(input.name(), sink);
        Format.recognise(lines, marker, column, inputs.notes()).read(lines, sentences);
        sink.endOfFile();
        return sentences.count();
    }

    /** How messages name the whole corpus. */
    public String name() {
        return String.join(", ", paths.stream().map(Path::toString).toList());
    }
}
