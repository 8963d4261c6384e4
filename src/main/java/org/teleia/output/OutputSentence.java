package org.teleia.output;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.CsvWriter;
import org.teleia.split.SentenceKind;
import org.teleia.split.TimeSpan;

/**
 * A sentence or a chunk, and where it stands.
 *
 * @param gap the whitespace before it, kept only while chunks are being packed
 * @param paragraph counted from 1; blank lines separate paragraphs, and in HTML each block is one
 * @param headings those above a chunk of a text with markup; or else null
 * @param language that of its rules, if languages are identified; or else null
 * @param kind that of a single sentence of a text with markup; or else null
 * @param time null but in subtitles
 * @param line that on which it starts, from 1; 0 if lines are not numbered
 */
record OutputSentence(String gap, String text, long start, long end, long paragraph, @Nullable List<String> headings,
        @Nullable String language, @Nullable SentenceKind kind, @Nullable TimeSpan time, long line) {
    /** The chunk of these sentences. */
    static OutputSentence join(List<OutputSentence> sentences, @Nullable List<String> headings) {
        OutputSentence first = sentences.get(0);
        OutputSentence last = sentences.get(sentences.size() - 1);
        StringBuilder text = new StringBuilder(first.text);
        for (OutputSentence sentence : sentences.subList(1, sentences.size())) {
            text.append(sentence.gap).append(sentence.text);
        }
        return new OutputSentence("", text.toString(), first.start, last.end, first.paragraph, headings, first.language,
                null, TimeSpan.covering(first.time, last.time), first.line);
    }

    /** Its start and end in seconds, or nothing. */
    List<String> times() {
        return time == null ? List.of("", "") : List.of(BigDecimal.valueOf(time.start(), 3).toPlainString(),
                BigDecimal.valueOf(time.end(), 3).toPlainString());
    }

    /** Its cells in those columns of a table that only some runs have. */
    List<String> cells(ExtraColumns columns) {
        return columns.of(headings == null ? "" : CsvWriter.protect(String.join(" > ", headings)),
                language == null ? "" : language, times(), Long.toString(line));
    }
}
