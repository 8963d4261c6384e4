package org.teleia.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.io.LineReader;

/** A way of marking where sentences end. */
interface Format {
    int SAMPLE_LINES = 100;

    void read(LineReader lines, FileSink sentences) throws IOException;

    /** Tells a corpus's format from its first lines. */
    static Format recognise(LineReader lines, @Nullable String marker, @Nullable String column,
            Consumer<String> notes) throws IOException {
        if (marker != null) {
            return new MarkedText(marker);
        }
        List<String> sample = new ArrayList<>();
        for (LineReader.Line line = lines.peek(0); line != null && sample.size() < SAMPLE_LINES;
                line = lines.peek(sample.size())) {
            sample.add(line.text());
        }
        if (AnswerLines.isTypical(sample)) {
            return new AnswerLines(notes);
        }
        if (JsonText.isTypical(lines.name(), sample)) {
            return new JsonText(column);
        }
        if (sample.stream().anyMatch(ConllReader::isUnmistakable)) {
            return new ConllText();
        }
        if (column == null && TaggedText.isTypical(sample)) {
            return new TaggedText();
        }
        Format table = SentenceColumn.recognise(lines, column);
        if (table != null) {
            return table;
        }
        long filled = sample.stream().filter(line -> !line.isBlank()).count();
        for (String usual : List.of("<eos>", "<EOS>", "[EOS]", "</s>")) {
            if (sample.stream().filter(line -> line.contains(usual)).count() * 5 > filled) {
                return new MarkedText(usual);
            }
        }
        Format labelled = LabelledLines.recognise(sample);
        if (labelled != null) {
            notes.accept(lines.name() + ": its lines are numbered or bulleted; reading them without those labels.");
            return labelled;
        }
        WrappedProseCheck.check(lines.name(), sample);
        return new PlainLines();
    }
}
