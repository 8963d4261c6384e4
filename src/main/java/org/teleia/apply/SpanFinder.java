package org.teleia.apply;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.LinePolicy;
import org.teleia.io.Inputs;
import org.teleia.markup.Prose;
import org.teleia.markup.Syntax;
import org.teleia.markup.TooMuchMarkup;
import org.teleia.rules.RuleSet;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/**
 * Compiled rules with the options that shape sentences. Immutable and thread-safe.
 *
 * @param maxLength a sentence longer than this, in UTF-16 units, is cut
 * @param minLength one that is shorter joins a neighbour
 * @param markup null if none was asked for, so that a file's name may say
 */
public record SpanFinder(CompiledRules rules, LinePolicy lines, boolean keepQuotes, int maxLength, int minLength,
        @Nullable Syntax markup) {
    public static final int MAX_LENGTH = 1_000_000;

    /** A longer text goes through a buffer of this size, which stays in the processor's cache. */
    private static final int BUFFER = 1 << 14;

    public SpanFinder {
        if (maxLength < 2) {
            throw new IllegalArgumentException("The longest sentence must be 2 characters or more, not " + maxLength);
        }
        if (minLength < 0 || minLength > maxLength) {
            throw new IllegalArgumentException("The shortest sentence must be from 0 characters to the longest ("
                    + maxLength + "), not " + minLength);
        }
    }

    public SpanFinder(CompiledRules rules, LinePolicy lines, boolean keepQuotes, int maxLength) {
        this(rules, lines, keepQuotes, maxLength, 0, null);
    }

    public static SpanFinder of(RuleSet rules) {
        return new SpanFinder(new Applier(rules), LinePolicy.RULES, false, MAX_LENGTH);
    }

    /** The start and the end of each sentence, in turn. */
    public IntList spans(String text) {
        if (hasMarkup()) {
            return spansOf(stretches(text));
        }
        return text.length() <= BUFFER ? atOnce(text) : inPieces(text, 1);
    }

    /** The end of each sentence. */
    public int[] boundaries(String text) {
        if (text.length() > BUFFER && !hasMarkup()) {
            return inPieces(text, 2).toArray();
        }
        IntList spans = spans(text);
        int[] ends = new int[spans.size() / 2];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = spans.get(2 * i + 1);
        }
        return ends;
    }

    public SpanFinder with(Syntax syntax) {
        return new SpanFinder(rules, lines, keepQuotes, maxLength, minLength, syntax);
    }

    public boolean hasMarkup() {
        return markup != null && markup != Syntax.NONE;
    }

    /** The sentences of a text with markup. */
    public List<Stretch> stretches(String text) {
        try {
            Syntax.checkSize(text.length());
            MarkupSplitter splitter = new MarkupSplitter(this, Text.of(text));
            List<Stretch> stretches = splitter.split();
            if (splitter.firstCut() >= 0) {
                cutLogger().accept(splitter.firstCut());
            }
            return stretches;
        } catch (TooMuchMarkup e) {
            throw refusal(e);
        }
    }

    /** What the rules see of a text with markup. */
    public Prose prose(String text) throws TooMuchMarkup {
        return Objects.requireNonNull(markup).read(text, lines == LinePolicy.EVERY);
    }

    /** For one block of that. Lengths are a matter of the source, and are seen to later. */
    public SpanFinder forProse() {
        return new SpanFinder(rules, lines, keepQuotes, Integer.MAX_VALUE);
    }

    public static IllegalArgumentException refusal(TooMuchMarkup cause) {
        return new IllegalArgumentException("The text cannot be split with its markup: " + cause.getMessage()
                + ". Split it in parts, or as plain text.", cause);
    }

    static IntList spansOf(List<Stretch> stretches) {
        IntList spans = new IntList();
        for (Stretch stretch : stretches) {
            spans.add(stretch.start());
            spans.add(stretch.end());
        }
        return spans;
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
