package org.teleia.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teleia.io.LineReader;

/** Tells a corpus's format from its first lines. */
final class Formats {
    private static final int SAMPLE_LINES = 100;
    private static final List<String> USUAL_MARKERS = List.of("<eos>", "<EOS>", "[EOS]", "</s>");
    private static final Pattern LINE_SEPARATOR = Pattern.compile("[\u2028\u2029\u0085]");

    private Formats() {}

    static Format recognise(LineReader lines, @Nullable String marker, @Nullable String column) throws IOException {
        if (marker != null) {
            return new MarkedText(marker);
        }
        List<String> sample = new ArrayList<>();
        for (LineReader.Line line = lines.peek(0); line != null && sample.size() < SAMPLE_LINES;
                line = lines.peek(sample.size())) {
            sample.add(line.text());
        }
        if (sample.stream().anyMatch(ConllU::isTypical)) {
            return new ConllU();
        }
        if (column == null && TaggedText.isTypical(sample)) {
            return new TaggedText();
        }
        Format table = Table.recognise(lines, column);
        if (table != null) {
            return table;
        }
        long filled = sample.stream().filter(line -> !line.isBlank()).count();
        for (String usual : USUAL_MARKERS) {
            if (sample.stream().filter(line -> line.contains(usual)).count() * 5 > filled) {
                return new MarkedText(usual);
            }
        }
        return Formats::sentencePerLine;
    }

    private static void sentencePerLine(LineReader lines, Sentences sentences) throws IOException {
        for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
            String text = line.text();
            if (text.indexOf(0x2028) < 0 && text.indexOf(0x2029) < 0 && text.indexOf(0x85) < 0) {
                sentences.add(text, line.number());
                continue;
            }
            for (String part : LINE_SEPARATOR.split(text, -1)) {
                sentences.add(part, line.number());
            }
        }
    }
}
