package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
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

    List<Written> written() {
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
