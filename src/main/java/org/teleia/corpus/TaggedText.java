package org.teleia.corpus;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/** Sentences between {@code <s>} and {@code </s>}. Such files are seldom well-formed XML, so none is required. */
final class TaggedText implements Format {
    private static final int LONGEST_TAG = 500;
    private static final Pattern SENTENCE_TAG = Pattern.compile("<(/?)[sS](?:\\s[^<>]{0,400})?(?<!/)>");
    private static final Pattern OTHER_TAG = Pattern.compile("</?[A-Za-z][\\w:-]{0,40}(?:\\s[^<>]{0,400})?/?>");

    static boolean isTypical(List<String> sample) {
        String text = String.join("\n", sample).strip();
        long opened = SENTENCE_TAG.matcher(text).results().filter(tag -> tag.group(1).isEmpty()).count();
        return opened > 0 && (text.startsWith("<") || opened * 5 > sample.size());
    }

    @Override
    public void read(LineReader lines, FileSink sentences) throws IOException {
        StringBuilder pending = new StringBuilder();
        long openedAt = 0;
        for (LineReader.Line line = lines.nextPart(); line != null; line = lines.nextPart()) {
            int searchFrom = Math.max(0, pending.length() - LONGEST_TAG);
            pending.append(line.text()).append(line.partial() ? "" : "\n");
            Matcher tag = SENTENCE_TAG.matcher(pending).region(searchFrom, pending.length());
            int start = 0;
            while (tag.find()) {
                boolean closes = !tag.group(1).isEmpty();
                if (closes != (openedAt > 0)) {
                    throw closes ? new BadInputException(lines.name(), line.number(), "</s> closes no sentence",
                            "Put <s> before the sentence") : unclosed(lines.name(), openedAt);
                }
                if (closes) {
                    sentences.add(plain(pending.substring(start, tag.start())), openedAt);
                }
                openedAt = closes ? 0 : line.number();
                start = tag.end();
            }
            pending.delete(0, openedAt > 0 ? start : Math.max(start, pending.length() - LONGEST_TAG));
            if (pending.length() > Limits.LINE) {
                throw unclosed(lines.name(), openedAt);
            }
        }
        if (openedAt > 0) {
            throw unclosed(lines.name(), openedAt);
        }
    }

    private static String plain(String content) {
        String text = OTHER_TAG.matcher(content).replaceAll("");
        try {
            return StringEscapeUtils.unescapeHtml4(text.replace("&apos;", "'"));
        } catch (IllegalArgumentException e) {
            // A numeric reference to no character stays as it was written.
            return text;
        }
    }

    private static BadInputException unclosed(String file, long line) {
        return new BadInputException(file, line, "<s> is not closed", "Put </s> after the sentence");
    }
}
