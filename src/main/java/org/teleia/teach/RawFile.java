package org.teleia.teach;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.teleia.corpus.Answer;
import org.teleia.count.RawTextCounter;
import org.teleia.count.Tally;
import org.teleia.io.Inputs;
import org.teleia.io.Limits;
import org.teleia.io.TextFiles;
import org.teleia.io.TextInput;
import org.teleia.markup.Prose;
import org.teleia.markup.Syntax;

/**
 * Unmarked text in memory.
 *
 * @param prose what a reader sees of it
 */
public record RawFile(String name, String text, String prose, List<Passage> passages) {
    private static RawFile plain(String name, String text) {
        return new RawFile(name, text, text, List.of(Passage.plain(text)));
    }

    /** With the markup that the name shows, since {@code split} will read it so. */
    private static RawFile of(String name, String text, Consumer<String> notes) {
        Prose prose = Syntax.proseOfFile(name, text, notes);
        if (prose == null) {
            return plain(name, text);
        }
        StringBuilder shown = new StringBuilder();
        List<Passage> passages = Passage.allOf(prose, shown);
        return new RawFile(name, text, shown.toString(), passages);
    }

    /** Reads files and folders up to {@link Limits#LESSON}, with a note if there was more. */
    public static List<RawFile> read(List<Path> paths, Inputs inputs) throws IOException {
        List<RawFile> files = new ArrayList<>();
        int room = Limits.LESSON;
        try (TextFiles texts = new TextFiles(paths, List.of(), inputs, null)) {
            for (TextInput input = texts.next(); input != null; input = texts.next()) {
                String text = input.readPast(room);
                if (text.length() > room) {
                    int end = room > 0 && Character.isLowSurrogate(text.charAt(room)) ? room - 1 : room;
                    files.add(of(texts.name(), text.substring(0, end), inputs.notes()));
                    inputs.notes().accept("the lesson uses the first " + Limits.LESSON + " characters of the raw text,"
                            + " which end in " + texts.name() + ".");
                    break;
                }
                files.add(of(texts.name(), text, inputs.notes()));
                room -= text.length();
            }
            texts.finish();
        }
        return files;
    }

    /** The text that answers hold, for want of any other. */
    public static List<RawFile> around(List<Answer> answers) {
        return answers.stream().map(answer -> List.of(answer.file(), answer.context())).distinct()
                .map(each -> plain(each.get(0), each.get(1))).toList();
    }

    /** What the text shows of abbreviations and starters. */
    public static Tally tally(List<RawFile> files) throws IOException {
        RawTextCounter raw = new RawTextCounter();
        for (RawFile file : files) {
            raw.add(file.name, new StringReader(file.passages.stream().map(Passage::seen)
                    .collect(Collectors.joining("\n\n"))));
        }
        return raw.tally();
    }
}
