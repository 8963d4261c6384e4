package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.teleia.corpus.ConllRow;

/**
 * A sentence of CoNLL-U.
 *
 * @param rows all its lines, with the comments and the blank line after it
 * @param words those that are words
 */
record ConllSentence(String place, List<ConllRow> rows, List<ConllRow> words, List<RewriteToken> tokens)
        implements TokenSentence {
    /**
     * A token as it was written in the text, which may be several words.
     *
     * @param row its range line, or else its word's
     * @param first the position of its first word
     * @param last that of its last
     */
    record Written(ConllRow row, int first, int last) {
        String form() {
            return row.get(ConllRow.FORM);
        }
    }

    /** The spans of its tokens are in the text that the written tokens make, with single spaces. */
    static ConllSentence of(String place, List<ConllRow> rows, List<ConllRow> words,
            Function<ConllRow, List<Reading>> readings) {
        List<RewriteToken> tokens = new ArrayList<>(words.size());
        int start = 0;
        for (Written token : written(rows)) {
            Span span = new Span(start, start + token.form().length(), token.first == token.last);
            boolean spaceAfter = token.row.hasSpaceAfter();
            for (int i = token.first; i <= token.last; i++) {
                ConllRow word = words.get(i);
                tokens.add(new RewriteToken(word.get(ConllRow.FORM), readings.apply(word), i,
                        i == token.last ? spaceAfter : word.hasSpaceAfter(), span));
            }
            start = span.end() + (spaceAfter ? 1 : 0);
        }
        return new ConllSentence(place, rows, words, tokens);
    }

    List<Written> written() {
        return written(rows);
    }

    private static List<Written> written(List<ConllRow> rows) {
        List<Written> written = new ArrayList<>();
        int covered = 0;
        for (ConllRow row : rows) {
            if ((row.kind == ConllRow.Kind.WORD || row.kind == ConllRow.Kind.RANGE) && row.id > covered) {
                written.add(new Written(row, row.id - 1, row.end - 1));
                covered = row.end;
            }
        }
        return written;
    }

    @Override
    public void write(List<RewriteToken> result, StringBuilder out) {
        if (isUnchanged(result)) {
            rows.forEach(row -> out.append(row.line.text()).append(row.line.ending()));
        } else {
            new ConllWriter(this, result, out).write();
        }
    }
}
