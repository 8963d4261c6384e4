package org.teleia.tokens;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/** Reads CoNLL-U a sentence at a time, and keeps each line as it was. */
final class ConllReader implements TokenSentence.Source {
    private static final List<String> COLUMNS =
            List.of("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC");
    private static final Pattern HEADER =
            Pattern.compile("#\\h*(text|sent_id|global\\.columns)\\h*=|#\\h*new(doc|par)");
    private static final Pattern FIRST_ROW = Pattern.compile("[01](?:[-.]\\d+)?\t(?:\\S+|.*\t_.*|(?:.*\t){8}.*)");
    private static final int LONGEST_HEADER = 200;
    private static final int MOST_READINGS = 100_000;

    private final LineReader lines;
    /** Readings recur, and a shared one is measured once. */
    private final Map<String, List<Reading>> readings = new HashMap<>();

    ConllReader(LineReader lines) {
        this.lines = lines;
    }

    static boolean isTypical(LineReader lines) throws IOException {
        for (int i = 0; i < LONGEST_HEADER; i++) {
            LineReader.Line line = lines.peek(i);
            if (line == null) {
                return false;
            }
            if (HEADER.matcher(line.text()).lookingAt()) {
                return true;
            }
            if (!line.text().isBlank() && !line.text().startsWith("#")) {
                return FIRST_ROW.matcher(line.text()).matches();
            }
        }
        return false;
    }

    @Override
    public @Nullable ConllSentence next() throws IOException {
        List<ConllRow> rows = new ArrayList<>();
        long length = 0;
        for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
            rows.add(row(line));
            length += line.text().length();
            if (line.text().isBlank()) {
                break;
            }
            if (length > Limits.RECORD) {
                throw new BadInputException(lines.name(), rows.get(0).line.number(), "the sentence is longer than the"
                        + " limit of " + Limits.RECORD + " characters", "Put a blank line after each sentence");
            }
        }
        return rows.isEmpty() ? null : sentence(rows);
    }

    private ConllRow row(LineReader.Line line) throws BadInputException {
        String text = line.text();
        if (text.startsWith("#") && text.contains("global.columns") && HEADER.matcher(text).lookingAt()
                && !text.substring(text.indexOf('=') + 1).strip().replaceAll("\\s+", " ")
                        .startsWith(String.join(" ", COLUMNS))) {
            throw fault(line, "the columns are not CoNLL-U's", "Start them with " + String.join(" ", COLUMNS));
        }
        ConllRow row = ConllRow.of(line);
        if (row == null) {
            throw fault(line, BadInputException.quote(text) + " is no CoNLL-U token",
                    "Give it the columns " + String.join(" ", COLUMNS) + ", separated by tabs");
        }
        return row;
    }

    private ConllSentence sentence(List<ConllRow> rows) throws BadInputException {
        List<ConllRow> words = new ArrayList<>();
        List<RewriteToken> tokens = new ArrayList<>();
        ConllRow range = null;
        for (ConllRow row : rows) {
            if (row.kind == ConllRow.Kind.OTHER) {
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
                boolean space = (range != null && range.end == row.id ? range : row).hasSpaceAfter();
                tokens.add(new RewriteToken(row.get(ConllRow.FORM), readings(row), tokens.size(), space));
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
        return new ConllSentence(lines.name() + ", line " + rows.get(0).line.number(), rows, words, tokens);
    }

    private List<Reading> readings(ConllRow row) {
        if (readings.size() > MOST_READINGS) {
            readings.clear();
        }
        return readings.computeIfAbsent(row.analysis(), key -> row.readings());
    }

    private BadInputException fault(LineReader.Line line, String cause, String remedy) {
        return new BadInputException(lines.name(), line.number(), cause, remedy);
    }
}
