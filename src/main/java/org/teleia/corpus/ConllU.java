package org.teleia.corpus;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/** CoNLL-U, and CoNLL-U Plus: each sentence is its {@code # text} comment, or else is rebuilt from its tokens. */
final class ConllU implements Format {
    private static final Pattern TEXT = Pattern.compile("#\\h*text\\h*=");
    private static final Pattern TOKEN_ID = Pattern.compile("(\\d{1,9})(?:([-.])(\\d{1,9}))?");
    private static final Pattern DECLARATION = Pattern.compile("#\\h*global\\.columns\\h*=");
    private static final List<String> USUAL_COLUMNS =
            List.of("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC");

    private final StringBuilder tokens = new StringBuilder();
    private List<String> names = USUAL_COLUMNS;
    private @Nullable String text;
    private long firstLine;
    /** The last word that a multiword token, such as "du" for "de le", has already spelled. */
    private int spelledUpTo;

    static boolean isTypical(String line) {
        return TEXT.matcher(line).lookingAt() || DECLARATION.matcher(line).lookingAt() || (line.startsWith("1\t")
                && line.split("\t", -1).length == USUAL_COLUMNS.size() && line.contains("\t_"));
    }

    @Override
    public void read(LineReader lines, FileSink sentences) throws IOException {
        for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
            if (line.text().isBlank()) {
                finish(sentences);
                continue;
            }
            firstLine = firstLine == 0 ? line.number() : firstLine;
            // Without IDs, a token's own line may start with the sign of a comment.
            if (line.text().startsWith("#") && (names.get(0).equals("ID") || line.text().indexOf('\t') < 0)) {
                Matcher comment = TEXT.matcher(line.text());
                if (comment.lookingAt()) {
                    finish(sentences);
                    firstLine = line.number();
                    text = line.text().substring(comment.end());
                }
                if (comment.usePattern(DECLARATION).reset().lookingAt()) {
                    names = List.of(line.text().substring(comment.end()).strip().split("\\s+"));
                    firstLine = 0;
                }
            } else if (text == null) {
                addToken(line, lines.name());
            }
        }
        finish(sentences);
    }

    private void addToken(LineReader.Line line, String file) throws BadInputException {
        String[] columns = line.text().split("\t", -1);
        if (!names.contains("FORM")) {
            throw new BadInputException(file, line.number(), "the sentence has no text, and the columns no FORM",
                    "Give it a '# text =' line, or add the column");
        }
        Matcher id = TOKEN_ID.matcher(columns.length < names.size() ? ""
                : names.contains("ID") ? columns[names.indexOf("ID")] : "1");
        if (!id.matches()) {
            throw new BadInputException(file, line.number(), BadInputException.quote(line.text())
                    + " is no CoNLL-U token", "Give it the columns " + String.join(" ", names) + ", separated by tabs");
        }
        if (tokens.length() > Limits.LINE) {
            throw new BadInputException(file, firstLine, "the sentence is longer than the limit of " + Limits.LINE
                    + " characters", "Put a blank line after each sentence");
        }
        if (".".equals(id.group(2)) || Integer.parseInt(id.group(1)) <= spelledUpTo) {
            return;
        }
        spelledUpTo = id.group(2) == null ? 0 : Integer.parseInt(id.group(3));
        boolean joined = names.contains("MISC")
                && List.of(columns[names.indexOf("MISC")].strip().split("\\|")).contains("SpaceAfter=No");
        tokens.append(columns[names.indexOf("FORM")]).append(joined ? "" : " ");
    }

    private void finish(FileSink sentences) throws IOException {
        sentences.add(text != null ? text : tokens, firstLine);
        tokens.setLength(0);
        text = null;
        firstLine = 0;
        spelledUpTo = 0;
    }
}
