package org.teleia.corpus;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.io.LineReader;

/** A sentence on each line, after a number or a bullet that is no part of it. */
record LabelledLines(Pattern label) implements Format {
    private static final int FEWEST_LINES = 3;
    /** Only a label's number is a group, and only where it could also be the sentence's own. */
    private static final List<Pattern> LABELS = Stream.of(
            "\\d{1,9}(?:\\.\\d{1,4})*(?:\\.\\)?|[):|])(?:\\h+|(?=\\p{L}))",
            "\\d{1,9}[．、）]\\h*",
            "\\(\\d{1,9}\\)\\h*",
            "\\[\\d{1,9}]\\h*",
            "#\\d{1,9}[.:]?\\h+",
            "\\d{1,9}\\h+[-–|]\\h+",
            "(\\d{1,9})\\h+",
            "[*•]\\h+").map(label -> Pattern.compile("^\\h*" + label)).toList();

    /** The format, if nearly all lines start with a label of one style; else null. */
    static @Nullable LabelledLines recognise(List<String> sample) {
        List<String> lines = sample.stream().filter(line -> !line.isBlank()).toList();
        for (Pattern label : LABELS) {
            List<Matcher> found = lines.stream().map(label::matcher).filter(Matcher::find).toList();
            if (found.size() >= FEWEST_LINES && found.size() * 10 >= lines.size() * 8
                    && (found.get(0).groupCount() == 0 || counts(found))) {
                return new LabelledLines(label);
            }
        }
        return null;
    }

    /** Whether most numbers are one more than that before. */
    private static boolean counts(List<Matcher> labels) {
        return IntStream.range(1, labels.size()).filter(i -> Long.parseLong(labels.get(i).group(1))
                == Long.parseLong(labels.get(i - 1).group(1)) + 1).count() * 2 > labels.size();
    }

    @Override
    public void read(LineReader lines, FileSink sentences) throws IOException {
        for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
            for (String sentence : PlainLines.sentencesIn(line.text())) {
                sentences.add(label.matcher(sentence).replaceFirst(""), line.number());
            }
        }
    }
}
