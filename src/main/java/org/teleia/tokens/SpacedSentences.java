package org.teleia.tokens;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.split.Batch;
import org.teleia.split.MarkedUpSentence;
import org.teleia.split.SplitRun;
import org.teleia.text.Chars;
import org.teleia.text.Newlines;
import org.teleia.text.Text;

/** Reads the sentences of a text with the whitespace around them. Of a text with markup, it gives the prose. */
final class SpacedSentences {
    /**
     * One sentence.
     *
     * @param before the whitespace that the sentence before it did not take
     */
    record Spaced(String before, String text, String after, boolean opensParagraph, boolean endsFile) {}

    private record Found(String gap, String text, boolean opensParagraph) {}

    private final Reader source;
    private final SplitRun run;
    private final Batch batch = new Batch();
    private final Deque<Found> found = new ArrayDeque<>();
    /** The whitespace of the batches since the last sentence that was found. */
    private final StringBuilder gap = new StringBuilder();
    /** How much of the next sentence's gap has been given out with the last. */
    private int taken;
    private boolean started;
    private boolean ended;
    private int block;

    SpacedSentences(Reader source, SplitRun run) {
        this.source = source;
        this.run = run;
    }

    /** It does not wait for a slow pipe to tell how the whitespace after a sentence goes on. */
    @Nullable Spaced next() throws IOException {
        while (!ended && (found.isEmpty() || (found.size() == 1 && endOfWhitespace() == batch.text().limit
                && source.ready()))) {
            read();
        }
        Found sentence = found.poll();
        if (sentence == null) {
            return null;
        }
        String before = sentence.gap.substring(taken);
        String after = !found.isEmpty() ? found.element().gap : batch.markedUp() != null ? "\n"
                : gap + batch.text().slice(batch.to(), endOfWhitespace());
        taken = after.length();
        return new Spaced(before, sentence.text, after, sentence.opensParagraph, found.isEmpty() && ended);
    }

    /** Of that which has been read beyond the batch. */
    private int endOfWhitespace() {
        Text text = batch.text();
        int end = batch.to();
        while (end < text.limit && Chars.isSpace(text.chars[end])) {
            end++;
        }
        return end;
    }

    private void read() throws IOException {
        boolean any = run.read(source, SplitRun.STEP, batch, false);
        ended = !any || batch.text().complete;
        List<MarkedUpSentence> markedUp = batch.markedUp();
        if (any && markedUp != null) {
            for (MarkedUpSentence sentence : MarkedUpSentence.withProse(markedUp)) {
                add(started ? sentence.before().separator() : "", sentence.prose(), sentence.place().block() != block);
                block = sentence.place().block();
            }
        } else if (any) {
            int position = batch.from();
            for (int i = 0; i < batch.sentenceCount(); i++) {
                gap.append(batch.text().chars, position, batch.start(i) - position);
                add(gap.toString(), batch.sentence(i), hasBlankLine(gap));
                gap.setLength(0);
                position = batch.end(i);
            }
            gap.append(batch.text().chars, position, batch.to() - position);
        }
    }

    private void add(String whitespace, String text, boolean opensParagraph) {
        found.add(new Found(whitespace, text, opensParagraph || !started));
        started = true;
    }

    private static boolean hasBlankLine(CharSequence whitespace) {
        int breaks = 0;
        for (int i = 0; i < whitespace.length(); i++) {
            breaks += Newlines.count(whitespace.charAt(i), i > 0 ? whitespace.charAt(i - 1) : 0);
        }
        return breaks >= Newlines.BLANK_LINE;
    }
}
