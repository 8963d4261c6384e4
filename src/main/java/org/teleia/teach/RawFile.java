package org.teleia.teach;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.teleia.corpus.Answer;
import org.teleia.count.RawTextCounter;
import org.teleia.count.Tally;
import org.teleia.io.Inputs;
import org.teleia.io.Limits;
import org.teleia.io.TextFiles;
import org.teleia.io.TextInput;

/** Unmarked text in memory. */
public record RawFile(String name, String text) {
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
                    files.add(new RawFile(texts.name(), text.substring(0, end)));
                    inputs.notes().accept("the lesson uses the first " + Limits.LESSON + " characters of the raw text,"
                            + " which end in " + texts.name() + ".");
                    break;
                }
                files.add(new RawFile(texts.name(), text.toString()));
                room -= text.length();
            }
        }
        return files;
    }

    /** The text that answers hold, for want of any other. */
    public static List<RawFile> around(List<Answer> answers) {
        return answers.stream().map(answer -> new RawFile(answer.file(), answer.context())).distinct().toList();
    }

    /** What the text shows of abbreviations and starters. */
    public static Tally tally(List<RawFile> files) throws IOException {
        RawTextCounter raw = new RawTextCounter();
        for (RawFile file : files) {
            raw.add(file.name, new StringReader(file.text));
        }
        return raw.tally();
    }
}
