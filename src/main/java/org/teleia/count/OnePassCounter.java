package org.teleia.count;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Candidate;
import org.teleia.annotate.Feature;
import org.teleia.annotate.FeatureValues;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.OtherEnd;
import org.teleia.corpus.Document;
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
 * sentences end, unless spaces are tallied. A whole document is tallied as it stands, line breaks and all.
 */
public final class OnePassCounter implements SentenceSink {
    private static final int LONGEST_WORD = 20;

    private final Tally tally;
    private final MarkSet marks;
    private final InitialAnnotator annotator;
    private @Nullable InitialAnnotator forDocuments;
    private final Text joined = new Text(new char[4 * Window.REACH], 0, true);
    private @Nullable Line previous;
    private @Nullable Line current;
    private @Nullable String source;

    private record Line(String text, String file, long number, int finalMark, String gap) {}

    /** Tallies the given marks, or with null all plausible ones. */
    public OnePassCounter(Tally tally, @Nullable MarkSet marks) {
        this.tally = tally;
        this.marks = (marks == null ? MarkSet.plausible() : marks.withoutGaps()).with(Mark.SPACE, tally.withSpaces)
                .with(Mark.CLOSER, true);
        this.annotator = new InitialAnnotator(this.marks);
    }

    /** Counts all as one file of this name, whatever messages call its parts. Returns this counter. */
    public OnePassCounter inFile(String name) {
        source = name;
        return this;
    }

    @Override
    public void sentence(String text, String file, long line) {
        step(describe(text, file, line));
    }

    @Override
    public void document(Document document) {
        endOfFile();
        Text text = Text.of(document.text());
        for (int i = 0; i < document.size(); i++) {
            countSentence(describe(document.sentence(i), document.file(), document.line()), text.chars,
                    document.start(i));
        }
        tally.inDocuments += document.size();
        countIn(document, text, candidate -> true);
    }

    /** Tallies just the candidates that end a line, as of a document that was tallied before it was wrapped. */
    public void lineEnds(Document document) {
        countIn(document, Text.of(document.text()), Candidate::endsLine);
    }

    private void countIn(Document document, Text text, Predicate<Candidate> wanted) {
        if (forDocuments == null) {
            forDocuments = new InitialAnnotator(marks.plus(MarkSet.parse("line item label aside")));
        }
        forDocuments.forEach(text, candidate -> {
            boolean gap = Mark.isGap(candidate.mark()) && candidate.mark() != Mark.CLOSER.codePoint();
            int sentence = document.sentenceBefore(gap ? candidate.end() : candidate.start() + 1);
            // The rules for lines learn from a line break, and those for spaces would only repeat them.
            boolean wrappedSpace = candidate.mark() == Mark.SPACE.codePoint() && candidate.endsLine();
            if (sentence >= 0 && !wrappedSpace && wanted.test(candidate)) {
                count(candidate, document.file(), document.line(), document.end(sentence));
            }
        });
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
        if (previous != null && (previous.finalMark >= 0 || tally.withSpaces)) {
            append(previous.text, Math.max(0, previous.text.length() - Window.REACH), previous.text.length());
            append(previous.gap, 0, previous.gap.length());
        }
        int start = joined.limit;
        append(line.text, 0, line.text.length());
        int end = joined.limit;
        if (next != null && (line.finalMark >= 0 || tally.withSpaces)) {
            append(line.gap, 0, line.gap.length());
            append(next.text, 0, Math.min(next.text.length(), Window.REACH));
        }
        countSentence(line, joined.chars, start);
        // The space after a sentence is its own, and not the next one's.
        annotator.forEach(joined, start, Math.min(joined.limit, end + (line.gap.isEmpty() ? 0 : 1)),
                candidate -> count(candidate, line.file, line.number, end));
    }

    private void countSentence(Line line, char[] chars, int start) {
        tally.sentences++;
        tally.unspacedSentences += line.gap.isEmpty() ? 1 : 0;
        countFirstWord(line);
        if (line.finalMark >= 0) {
            tally.finalMarks.addToValue(line.finalMark, 1);
        }
        tally.words.addSentence(chars, start, start + line.text.length());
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

    private void count(Candidate candidate, String file, long line, int sentenceEnd) {
        // With nothing after it a candidate shows no context.
        if (Feature.NEXT_FIRST.indexAt(candidate) == FeatureValues.First.NONE.ordinal()) {
            return;
        }
        // A mark is asked whether a sentence ends; the other side of its closer is asked where, if one does.
        boolean endsHere = candidate.end() == sentenceEnd;
        boolean endsSentence = endsHere || OtherEnd.of(candidate) == sentenceEnd;
        boolean isCloser = candidate.mark() == Mark.CLOSER.codePoint();
        if (!endsSentence && (isCloser || candidate.end() > sentenceEnd)) {
            return;
        }
        int sourceNumber = Tally.sourceOf(source == null ? file : source);
        tally.add(candidate, sourceNumber, isCloser ? endsHere : endsSentence);
        if (OtherEnd.turnAtStraightQuote(candidate)) {
            tally.add(candidate, sourceNumber, !endsHere);
        }
        if (!endsSentence && looksFinal(candidate.mark(), feature -> feature.indexAt(candidate))
                && tally.likelyUnsplit++ == 0) {
            tally.firstUnsplit = file + ", line " + line;
        }
    }

    /** Whether nearly any language would end a sentence here. */
    public static boolean looksFinal(int mark, ToIntFunction<Feature> features) {
        int shape = features.applyAsInt(Feature.WORD_SHAPE);
        boolean cased = shape == Shape.LOWER.ordinal()
                && features.applyAsInt(Feature.NEXT_FIRST) == FeatureValues.First.UPPER.ordinal();
        return mark == Mark.STOP.codePoint() || (mark == '.' && (cased || shape == Shape.CASELESS.ordinal())
                && features.applyAsInt(Feature.SPACE) == FeatureValues.Answer.YES.ordinal()
                && features.applyAsInt(Feature.WORD_LENGTH) > 3);
    }

    private void append(String text, int from, int to) {
        if (joined.chars.length < joined.limit + to - from) {
            joined.chars = Arrays.copyOf(joined.chars, joined.limit + to - from + 2 * Window.REACH);
        }
        text.getChars(from, to, joined.chars, joined.limit);
        joined.limit += to - from;
    }
}
