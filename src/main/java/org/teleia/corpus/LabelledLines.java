package org.teleia.corpus;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.ListLabel;
import org.teleia.io.LineReader;

/** A sentence on each line, after a number or a bullet that is no part of it. */
record LabelledLines(UnaryOperator<String> withoutLabel) implements Format {
    private static final int FEWEST_LINES = 3;
    /**
     * The ways to number lines. They are not those of {@link ListLabel}: a corpus counts past 999 and writes {@code
     * 1:}, while a letter or a dash that opens its lines belongs to the sentences. The number is a group only where it
     * could also be the sentence's own.
     */
    private static final List<Pattern> NUMBERS = Stream.of(
            "\\d{1,9}(?:\\.\\d{1,4})*(?:\\.\\)?|[):|])(?:\\h+|(?=\\p{L}))",
            "\\d{1,9}[．、）]\\h*",
            "\\(\\d{1,9}\\)\\h*",
            "\\[\\d{1,9}]\\h*",
            "#\\d{1,9}[.:]?\\h+",
            "\\d{1,9}\\h+[-–|]\\h+",
            "(\\d{1,9})\\h+").map(label -> Pattern.compile("^\\h*" + label)).toList();
    private static final Pattern FIRST_SIGN = Pattern.compile("\\h*(\\S)\\h+");

    /** The format, if nearly all lines start with a label of one style; else null. */
    static @Nullable LabelledLines recognise(List<String> sample) {
        List<String> lines = sample.stream().filter(line -> !line.isBlank()).toList();
        for (Pattern label : NUMBERS) {
            List<Matcher> found = lines.stream().map(label::matcher).filter(Matcher::find).toList();
            if (isNearlyAll(found.size(), lines) && !isOneNote(found) && (found.get(0).groupCount() == 0
                    || counts(found))) {
                return new LabelledLines(line -> label.matcher(line).replaceFirst(""));
            }
        }
        long bulleted = lines.stream().filter(line -> !withoutBullet(line).equals(line)).count();
        return isNearlyAll(bulleted, lines) ? new LabelledLines(LabelledLines::withoutBullet) : null;
    }

    private static boolean isNearlyAll(long labelled, List<String> lines) {
        return labelled >= FEWEST_LINES && labelled * 10 >= lines.size() * 8L;
    }

    private static String withoutBullet(String line) {
        Matcher sign = FIRST_SIGN.matcher(line);
        return sign.lookingAt() && (sign.group(1).equals("*") || ListLabel.isBullet(sign.group(1).charAt(0)))
                ? line.substring(sign.end()) : line;
    }

    /** A note such as {@code [7]} that is the same on every line numbers none of them. */
    private static boolean isOneNote(List<Matcher> labels) {
        List<String> distinct = labels.stream().map(label -> label.group().strip()).distinct().toList();
        return distinct.size() == 1 && distinct.get(0).startsWith("[");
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
                sentences.add(withoutLabel.apply(sentence), line.number());
            }
        }
    }
}
