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
import org.teleia.markup.Syntax;
import org.teleia.markup.TooMuchMarkup;
import org.teleia.split.Options;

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
        Syntax syntax = Syntax.ofFile(name);
        if (!syntax.isMarkup()) {
            return plain(name, text);
        }
        try {
            StringBuilder prose = new StringBuilder();
            List<Passage> passages = Passage.allOf(syntax.read(text, Options.DEFAULT, (event, offset) -> { }), prose);
            return new RawFile(name, text, prose.toString(), passages);
        } catch (TooMuchMarkup e) {
            notes.accept("the lesson takes " + name + " for plain text, as " + e.getMessage() + ".");
            return plain(name, text);
        }
    }

    /** Reads files and folders up to {@link Limits#LESSON}, with a note if there was more. */
    public static List<RawFile> read(List<Path> paths, Inputs inputs) throws IOException {
        List<RawFile> files = new ArrayList<>();
        int room = Limits.LESSON;
        try (TextFiles texts = new TextFiles(paths, List.of(), inputs, null)) {
            for (TextInput input = texts.next(); input != null; input = texts.next()) {
                StringBuilder text = new StringBuilder();
                char[] chunk = new char[1 << 14];
                for (int count = 0; count >= 0 && text.length() <= room; count = input.read(chunk)) {
                    text.append(chunk, 0, count);
                }
                if (text.length() > room) {
                    int end = room > 0 && Character.isLowSurrogate(text.charAt(room)) ? room - 1 : room;
                    files.add(of(texts.name(), text.substring(0, end), inputs.notes()));
                    inputs.notes().accept("the lesson uses the first " + Limits.LESSON + " characters of the raw text,"
                            + " which end in " + texts.name() + ".");
                    break;
                }
                files.add(of(texts.name(), text.toString(), inputs.notes()));
                room -= text.length();
            }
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
