package org.teleia.count;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Candidate;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.Traits;
import org.teleia.corpus.Joining;
import org.teleia.corpus.SentenceSink;
import org.teleia.text.Chars;
import org.teleia.text.Shape;
import org.teleia.text.Text;
import org.teleia.text.Window;

/**
 * The paper's second step, its one pass. It sets each sentence between its two neighbours, as in running text, and
 * tallies every candidate in it. All plausible marks are tallied, since which are real is known only at the end.
 *
 * <p>A sentence without a final mark, such as a headline, is not joined to the next: nothing there could teach where
 * sentences end.
 */
public final class OnePassCounter implements SentenceSink {
    private static final int LONGEST_WORD = 20;

    private final Tally tally;
    private final InitialAnnotator annotator;
    private final Text joined = new Text(new char[4 * Window.REACH], 0, true);
    private @Nullable Line previous;
    private @Nullable Line current;

    private record Line(String text, String file, long number, int finalMark, String gap) {}

    /** Tallies the given marks, or with null all plausible ones. */
    public OnePassCounter(Tally tally, @Nullable MarkSet marks) {
        this.tally = tally;
        this.annotator = new InitialAnnotator(marks == null ? MarkSet.plausible() : marks);
    }

    @Override
    public void sentence(String text, String file, long line) {
        step(describe(text, file, line));
    }

    /** Sets the sentence before the first one, when another counter tallies that. */
    public void startAfter(String text) {
        previous = describe(text, "", 0);
    }

    /** Ends like {@link #endOfFile}, when another counter goes on with the given sentence. */
    public void endBefore(String text) {
        step(describe(text, "", 0));
        previous = null;
        current = null;
    }

    @Override
    public void endOfFile() {
        step(null);
        previous = null;
    }

    private Line describe(String text, String file, long line) {
        return new Line(text, file, line, annotator.finalMark(text), Joining.gapAfter(text));
    }

    private void step(@Nullable Line next) {
        if (current != null) {
            count(current, next);
            previous = current;
        }
        current = next;
    }

    private void count(Line line, @Nullable Line next) {
        joined.limit = 0;
        if (previous != null && previous.finalMark >= 0) {
            append(previous.text, Math.max(0, previous.text.length() - Window.REACH), previous.text.length());
            append(previous.gap, 0, previous.gap.length());
        }
        int start = joined.limit;
        append(line.text, 0, line.text.length());
        int end = joined.limit;
        if (next != null && line.finalMark >= 0) {
            append(line.gap, 0, line.gap.length());
            append(next.text, 0, Math.min(next.text.length(), Window.REACH));
        }
        tally.sentences++;
        tally.unspacedSentences += line.gap.isEmpty() ? 1 : 0;
        countFirstWord(line);
        if (line.finalMark >= 0) {
            tally.finalMarks.addToValue(line.finalMark, 1);
        }
        tally.words.addSentence(joined.chars, start, end);
        annotator.forEach(joined, start, end, candidate -> count(candidate, line, end));
    }

    private void countFirstWord(Line line) {
        int end = 0;
        boolean digit = false;
        for (; end < Math.min(line.text.length(), LONGEST_WORD) && !Chars.isSpace(line.text.charAt(end)); end++) {
            digit |= Chars.is(line.text.charAt(end), Chars.DIGIT);
        }
        tally.singleWords += end == line.text.length() && !line.gap.isEmpty() ? 1 : 0;
        tally.labelled += digit ? 1 : 0;
    }

    private void count(Candidate candidate, Line line, int sentenceEnd) {
        // With nothing after it a candidate shows no context; and closers taken from the next sentence show no answer.
        if (candidate.trait(Feature.NEXT_FIRST) == Traits.First.NONE.ordinal() || candidate.end() > sentenceEnd) {
            return;
        }
        boolean endsSentence = candidate.end() == sentenceEnd;
        tally.add(candidate, endsSentence);
        if (!endsSentence && looksFinal(candidate.mark(), candidate.traits()) && tally.likelyUnsplit++ == 0) {
            tally.firstUnsplit = line.file + ", line " + line.number;
        }
    }

    /** Whether nearly any language would end a sentence here. */
    public static boolean looksFinal(int mark, long traits) {
        int shape = Environment.trait(traits, Feature.WORD_SHAPE);
        boolean cased = shape == Shape.LOWER.ordinal()
                && Environment.trait(traits, Feature.NEXT_FIRST) == Traits.First.UPPER.ordinal();
        return mark == Mark.STOP.codePoint() || (mark == '.' && (cased || shape == Shape.CASELESS.ordinal())
                && Environment.trait(traits, Feature.SPACE) == Traits.Answer.YES.ordinal()
                && Environment.trait(traits, Feature.WORD_LENGTH) > 3);
    }

    private void append(String text, int from, int to) {
        if (joined.chars.length < joined.limit + to - from) {
            joined.chars = Arrays.copyOf(joined.chars, joined.limit + to - from + 2 * Window.REACH);
        }
        text.getChars(from, to, joined.chars, joined.limit);
        joined.limit += to - from;
    }
}
