package org.teleia.tokens;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.ConllReader;
import org.teleia.corpus.ConllRow;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/** Gathers the rows of CoNLL-U into sentences, and checks their IDs and heads. Each line is kept as it was. */
final class ConllSentences implements TokenSentence.Source {
    private static final int MOST_READINGS = 100_000;

    private final LineReader lines;
    private final ConllReader reader;
    /** Readings recur, and a shared one is measured once. */
    private final Map<String, List<Reading>> readings = new HashMap<>();

    ConllSentences(LineReader lines) {
        this.lines = lines;
        this.reader = new ConllReader(lines);
    }

    @Override
    public @Nullable ConllSentence next() throws IOException {
        List<ConllRow> rows = new ArrayList<>();
        long length = 0;
        for (ConllRow row = reader.next(); row != null; row = reader.next()) {
            check(row);
            rows.add(row);
            length += row.line.text().length();
            if (row.kind == ConllRow.Kind.BLANK) {
                break;
            }
            if (length > Limits.RECORD) {
                throw new BadInputException(lines.name(), rows.get(0).line.number(), "the sentence is longer than the"
                        + " limit of " + Limits.RECORD + " characters", "Put a blank line after each sentence");
            }
        }
        return rows.isEmpty() ? null : sentence(rows);
    }

    /** Rules need a surface, and rewritten rows are written with CoNLL-U's columns. */
    private void check(ConllRow row) throws BadInputException {
        if (!reader.hasUsualColumns()) {
            throw fault(row.line, "the columns are not CoNLL-U's",
                    "Start them with " + String.join(" ", ConllRow.COLUMNS));
        }
        if (row.isToken() && row.form().isEmpty()) {
            throw reader.noToken(row.line);
        }
    }

    private ConllSentence sentence(List<ConllRow> rows) throws BadInputException {
        List<ConllRow> words = new ArrayList<>();
        ConllRow range = null;
        for (ConllRow row : rows) {
            if (!row.isToken()) {
                continue;
            }
            int due = row.kind == ConllRow.Kind.EMPTY_NODE ? words.size() : words.size() + 1;
            boolean inRange = range != null && range.end > words.size();
            if (row.id != due || (row.kind == ConllRow.Kind.RANGE && (inRange || row.end <= row.id))) {
                throw fault(row.line, "the ID " + row.get(ConllRow.ID) + " is out of order",
                        "Number the words from 1, and put a blank line after each sentence");
            }
            if (row.kind == ConllRow.Kind.RANGE) {
                range = row;
            } else if (row.kind == ConllRow.Kind.WORD) {
                words.add(row);
            }
        }
        if (range != null && range.end > words.size()) {
            throw fault(range.line, "the range goes past the sentence's last word", "Add its words, or shorten it");
        }
        for (ConllRow word : words) {
            if (!word.get(ConllRow.HEAD).equals(ConllRow.NONE) && (word.head() < 0 || word.head() > words.size())) {
                throw fault(word.line, "the head " + BadInputException.quote(word.get(ConllRow.HEAD))
                        + " is no word of the sentence", "Give the ID of one, 0 for the root, or _");
            }
        }
        return ConllSentence.of(lines.name() + ", line " + rows.get(0).line.number(), rows, words, this::readings);
    }

    private List<Reading> readings(ConllRow row) {
        if (readings.size() > MOST_READINGS) {
            readings.clear();
        }
        return readings.computeIfAbsent(ConllReadings.key(row), key -> ConllReadings.of(row));
    }

    private BadInputException fault(LineReader.Line line, String cause, String remedy) {
        return new BadInputException(lines.name(), line.number(), cause, remedy);
    }
}
