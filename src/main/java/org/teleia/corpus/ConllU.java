package org.teleia.corpus;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/** CoNLL-U: each sentence is its {@code # text} comment, or else is rebuilt from its tokens. */
final class ConllU implements Format {
    private static final Pattern TEXT = Pattern.compile("#\\h*text\\h*=");
    private static final Pattern TOKEN_ID = Pattern.compile("(\\d{1,9})(?:([-.])(\\d{1,9}))?");
    private static final int COLUMNS = 10;

    private final StringBuilder tokens = new StringBuilder();
    private @Nullable String text;
    private long firstLine;
    /** The last word that a multiword token, such as "du" for "de le", has already spelled. */
    private int spelledUpTo;

    static boolean isTypical(String line) {
        return (line.startsWith("#") && TEXT.matcher(line).lookingAt())
                || (line.startsWith("1\t") && line.split("\t", -1).length == COLUMNS && line.contains("\t_"));
    }

    @Override
    public void read(LineReader lines, FileSink sentences) throws IOException {
        for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
            if (line.text().isBlank()) {
                finish(sentences);
                continue;
            }
            firstLine = firstLine == 0 ? line.number() : firstLine;
            if (line.text().startsWith("#")) {
                Matcher comment = TEXT.matcher(line.text());
                if (comment.lookingAt()) {
                    finish(sentences);
                    firstLine = line.number();
                    text = line.text().substring(comment.end());
                }
            } else if (text == null) {
                addToken(line, lines.name());
            }
        }
        finish(sentences);
    }

    private void addToken(LineReader.Line line, String file) throws BadInputException {
        String[] columns = line.text().split("\t", -1);
        Matcher id = TOKEN_ID.matcher(columns[0]);
        if (columns.length < COLUMNS || !id.matches()) {
            throw new BadInputException(file, line.number(), BadInputException.quote(line.text())
                    + " is no CoNLL-U token", "Give it a number and nine more columns, separated by tabs");
        }
        if (tokens.length() > Limits.LINE) {
            throw new BadInputException(file, firstLine, "the sentence is longer than the limit of " + Limits.LINE
                    + " characters", "Put a blank line after each sentence");
        }
        if (".".equals(id.group(2)) || Integer.parseInt(id.group(1)) <= spelledUpTo) {
            return;
        }
        spelledUpTo = id.group(2) == null ? 0 : Integer.parseInt(id.group(3));
        tokens.append(columns[1]).append(columns[COLUMNS - 1].contains("SpaceAfter=No") ? "" : " ");
    }

    private void finish(FileSink sentences) throws IOException {
        sentences.add(text != null ? text : tokens, firstLine);
        tokens.setLength(0);
        text = null;
        firstLine = 0;
        spelledUpTo = 0;
    }
}
