package org.teleia.corpus;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.io.TextInput;

/** A sentence on each line: the one format whose files can be cut between any two lines and read in parts. */
public final class PlainLines implements Format {
    private static final Pattern LINE_SEPARATOR = Pattern.compile("[\\u2028\\u2029\\u0085]");

    PlainLines() {}

    /** Reads the start of the text to see whether it has this format. */
    public static boolean isFormatOf(TextInput input) throws IOException {
        return Format.recognise(new LineReader(input.name(), input, Limits.LINE), null, null, note -> { })
                instanceof PlainLines;
    }

    /** The line's sentence; none for a blank line, and several if Unicode's own line separators divide it. */
    public static List<String> sentencesIn(String line) {
        if (line.indexOf(0x2028) < 0 && line.indexOf(0x2029) < 0 && line.indexOf(0x85) < 0) {
            String sentence = FileSink.trimmed(line);
            return sentence.isEmpty() ? List.of() : List.of(sentence);
        }
        return Arrays.stream(LINE_SEPARATOR.split(line)).flatMap(part -> sentencesIn(part).stream()).toList();
    }

    @Override
    public void read(LineReader lines, FileSink sentences) throws IOException {
        for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
            for (String sentence : sentencesIn(line.text())) {
                sentences.add(sentence, line.number());
            }
        }
    }
}
