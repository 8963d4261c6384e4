package org.teleia.corpus;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/** CoNLL-U, and CoNLL-U Plus: each sentence is its {@code # text} comment, or else is rebuilt from its tokens. */
final class ConllText implements Format {
    private final StringBuilder tokens = new StringBuilder();
    private @Nullable String text;
    private long firstLine;
    /** The last word that a multiword token, such as "du" for "de le", has already spelled. */
    private int spelledUpTo;

    @Override
    public void read(LineReader lines, FileSink sentences) throws IOException {
        ConllReader reader = new ConllReader(lines);
        for (ConllRow row = reader.next(); row != null; row = text == null ? reader.next() : reader.nextAfterTokens()) {
            String comment = ConllReader.textOf(row);
            if (row.kind == ConllRow.Kind.BLANK || comment != null) {
                finish(sentences);
                text = comment;
            }
            if (firstLine == 0 && row.kind != ConllRow.Kind.BLANK && row.kind != ConllRow.Kind.DECLARATION) {
                firstLine = row.line.number();
            }
            if ((row.kind == ConllRow.Kind.WORD || row.kind == ConllRow.Kind.RANGE) && row.id > spelledUpTo) {
                addToken(row, lines.name());
            }
        }
        finish(sentences);
    }

    private void addToken(ConllRow row, String file) throws BadInputException {
        if (tokens.length() > Limits.LINE) {
            throw new BadInputException(file, firstLine, "the sentence is longer than the limit of " + Limits.LINE
                    + " characters", "Put a blank line after each sentence");
        }
        spelledUpTo = row.kind == ConllRow.Kind.RANGE ? row.end : 0;
        tokens.append(row.form()).append(row.hasSpaceAfter() ? " " : "");
    }

    private void finish(FileSink sentences) throws IOException {
        sentences.add(text != null ? text : tokens, firstLine);
        tokens.setLength(0);
        text = null;
        firstLine = 0;
        spelledUpTo = 0;
    }
}
