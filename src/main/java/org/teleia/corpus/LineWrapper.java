package org.teleia.corpus;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.MarkSet;
import org.teleia.text.Chars;
import org.teleia.text.Newlines;

/** Wraps marked text at a margin, so that rules for lines see the breaks that end nothing. */
public final class LineWrapper {
    /** The shares of the width, in per cent. */
    private static final int[] RAGGED = {100, 72, 95, 85, 60, 100, 90};
    /** A paragraph ends after these of each twelve sentences, so that some have only one. */
    private static final Set<Integer> PARAGRAPH_ENDS = Set.of(0, 1, 3, 4, 7, 8);

    private LineWrapper() {}

    /** Whether more than one sentence in ten runs over a line's end. */
    public static boolean isWrapped(Document document) {
        return IntStream.range(0, document.size()).filter(i -> document.sentence(i).contains("\n")).count() * 10
                > document.size();
    }

    /**
     * The document with some of its spaces as line breaks. Its own line breaks stay.
     * Ragged lines stop short of the margin by turns, as in text that was wrapped by hand or edited since.
     */
    public static Document wrap(Document document, int width, boolean ragged) {
        int lines = 0;
        char[] chars = document.text().toCharArray();
        int lineStart = 0;
        int space = -1;
        for (int i = 0; i < chars.length; i++) {
            if (Newlines.is(chars[i])) {
                lineStart = i + 1;
            } else if (chars[i] == ' ') {
                boolean single = i > lineStart && i + 1 < chars.length && !Chars.isSpace(chars[i - 1])
                        && !Chars.isSpace(chars[i + 1]);
                space = single ? i : space;
            } else if (i - lineStart >= (ragged ? width * RAGGED[lines % RAGGED.length] / 100 : width)
                    && space > lineStart) {
                lines++;
                chars[space] = '\n';
                lineStart = space + 1;
            }
        }
        return document.withText(new String(chars));
    }

    /**
     * Sets sentences as a wrapped document. One without a mark that is well short of the margin becomes a heading, on a
     * line of its own; others without a mark are left out.
     */
    public static Document set(List<MemoryCorpus.Entry> sentences, int width, boolean ragged) {
        InitialAnnotator annotator = new InitialAnnotator(MarkSet.TERMINAL);
        StringBuilder text = new StringBuilder();
        IntStream.Builder spans = IntStream.builder();
        String gap = "";
        int count = 0;
        for (MemoryCorpus.Entry entry : sentences) {
            String sentence = entry.text();
            boolean heading = annotator.finalMark(sentence) < 0;
            if (heading && (sentence.length() * 5 > width * 3
                    || !Chars.is(sentence.charAt(sentence.length() - 1), Chars.ALPHANUMERIC | Chars.EXTEND))) {
                continue;
            }
            text.append(heading && gap.length() < 2 ? "\n" : gap);
            spans.add(text.length());
            append(text, sentence, width);
            spans.add(text.length());
            gap = heading ? "\n" : PARAGRAPH_ENDS.contains(count++ % 12) ? "\n\n" : Joining.gapAfter(sentence);
        }
        String file = sentences.isEmpty() ? "" : sentences.get(0).file();
        return wrap(new Document(text.toString(), spans.build().toArray(), file, 0), width, ragged);
    }

    /** Han and kana are wrapped between any two, as there is no space to replace. */
    private static void append(StringBuilder text, String sentence, int width) {
        int column = text.length() - text.lastIndexOf("\n") - 1;
        for (int i = 0; i < sentence.length(); i++) {
            char c = sentence.charAt(i);
            if (column++ >= width && i > 0 && Chars.is(c, Chars.IDEOGRAPH) && sentence.charAt(i - 1) >= 0x3000) {
                text.append('\n');
                column = 1;
            }
            text.append(c);
        }
    }
}
