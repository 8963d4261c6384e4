package org.teleia.apply;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.function.LongConsumer;
import org.teleia.annotate.LinePolicy;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleSet;
import org.teleia.text.Text;

/**
 * Compiled rules with the options that shape sentences. Immutable and thread-safe.
 *
 * @param maxLength a sentence longer than this, in UTF-16 units, is cut
 */
public record SpanFinder(CompiledRules rules, LinePolicy lines, boolean keepQuotes, int maxLength) {
    public static final int MAX_LENGTH = 1_000_000;

    /** A longer text goes through a buffer of this size, which stays in the processor's cache. */
    private static final int BUFFER = 1 << 14;

    public SpanFinder {
        if (maxLength < 2) {
            throw new IllegalArgumentException("The longest sentence must be 2 characters or more, not " + maxLength);
        }
    }

    public static SpanFinder of(RuleSet rules) {
        return new SpanFinder(new Applier(rules), LinePolicy.BLANK, false, MAX_LENGTH);
    }

    /** The start and the end of each sentence, in turn. */
    public IntList spans(String text) {
        return text.length() <= BUFFER ? atOnce(text) : inPieces(text, 1);
    }

    /** The end of each sentence. */
    public int[] boundaries(String text) {
        if (text.length() > BUFFER) {
            return inPieces(text, 2).toArray();
        }
        IntList spans = atOnce(text);
        int[] ends = new int[spans.size() / 2];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = spans.get(2 * i + 1);
        }
        return ends;
    }

    private IntList atOnce(String text) {
        IntList spans = new IntList();
        Assembler assembler = new Assembler(this, 0, 0);
        assembler.advance(Text.of(text), text.length(), spans);
        int cut = assembler.takeCut();
        if (cut >= 0) {
            cutLogger().accept(cut);
        }
        return spans;
    }

    /** With a step of 2, only the ends. */
    private IntList inPieces(String text, int step) {
        IntList positions = new IntList();
        SentenceReader reader = new SentenceReader(this, new StringReader(text), BUFFER);
        Piece piece = new Piece();
        LongConsumer warning = cutLogger();
        try {
            while (reader.next(piece, false)) {
                piece.resolve(warning);
                positions.addAll(piece.spans, step - 1, step, (int) piece.offset());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return positions;
    }

    public String cutWarning() {
        return "a sentence longer than " + maxLength + " characters was cut";
    }

    /** Logs the first cut in a text. */
    public LongConsumer cutLogger() {
        return new LongConsumer() {
            private boolean logged;

            @Override
            public void accept(long offset) {
                if (!logged) {
                    logged = true;
                    Inputs.LOG.accept(cutWarning() + " at offset " + offset);
                }
            }
        };
    }
}
