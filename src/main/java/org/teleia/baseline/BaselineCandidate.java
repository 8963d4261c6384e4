package org.teleia.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.teleia.annotate.Candidate;
import org.teleia.annotate.Feature;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.FeatureValues.Answer;
import org.teleia.annotate.FeatureValues.Close;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.annotate.FeatureValues.Open;
import org.teleia.text.Chars;
import org.teleia.text.Shape;
import org.teleia.text.Text;

/**
 * A candidate as the rivals see it. Their papers knew English and ASCII only; sharing Teleia's candidate finder gives
 * them the same marks, closers and openers, so that only their decisions differ.
 *
 * @param end where the sentence would end: after the closers
 * @param spaced whether a space follows, or the script needs none
 * @param word the key of the word before the mark; like {@code next}, it may be empty
 * @param first the first character of what follows, after any openers
 */
record BaselineCandidate(int start, int end, Mark mark, boolean spaced, Close close, String word, Shape shape,
        Open open, First first, String next) {
    private static final Close[] CLOSERS = Close.values();
    private static final Shape[] SHAPES = Shape.values();
    private static final Open[] OPENERS = Open.values();
    private static final First[] FIRSTS = First.values();

    static List<BaselineCandidate> allIn(String text, MarkSet marks) {
        List<BaselineCandidate> candidates = new ArrayList<>();
        new InitialAnnotator(marks).forEach(Text.of(text), candidate -> candidates.add(of(candidate, text)));
        return candidates;
    }

    /** The ends of the candidates that pass the test, which sees them in order. */
    static int[] ends(String text, MarkSet marks, Predicate<BaselineCandidate> isBoundary) {
        return allIn(text, marks).stream().filter(isBoundary).mapToInt(BaselineCandidate::end).toArray();
    }

    private static BaselineCandidate of(Candidate candidate, String text) {
        Mark mark = new Mark(candidate.mark());
        First first = FIRSTS[Feature.NEXT_FIRST.indexAt(candidate)];
        String next = candidate.next().key();
        boolean unambiguousMark = text.charAt(candidate.start()) > 0x7F && !mark.equals(Mark.ELLIPSIS)
                && !(mark.equals(Mark.WIDE_PERIOD) && first == First.DIGIT);
        boolean spaced = Feature.SPACE.indexAt(candidate) == Answer.YES.ordinal() || unambiguousMark
                || (!next.isEmpty() && Chars.is(next.charAt(0), Chars.IDEOGRAPH));
        return new BaselineCandidate(candidate.start(), candidate.end(), mark, spaced,
                CLOSERS[Feature.CLOSE.indexAt(candidate)], candidate.word().key(),
                SHAPES[Feature.WORD_SHAPE.indexAt(candidate)],
                OPENERS[Feature.OPEN.indexAt(candidate)], first, next);
    }

    boolean isPeriod() {
        return mark.equals(Mark.PERIOD);
    }

    /** A script without capitals passes this test, or no sentence in it could ever start. */
    boolean capitalFollows() {
        return first == First.UPPER || first == First.CASELESS;
    }

    boolean wordIsCapitalized() {
        return !word.isEmpty() && Chars.is(word.charAt(0), Chars.UPPER);
    }

    /** Whether the word is one letter, or single letters with periods between them, in any script that has letters. */
    boolean wordIsInitials() {
        if (shape == Shape.CASELESS && word.length() > 1) {
            // A consonant with its vowel sign is a syllable, and many a common word.
            return false;
        }
        int letters = 0;
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c == '.') {
                letters = 0;
            } else if (!Chars.is(c, Chars.EXTEND) && (!Chars.is(c, Chars.LETTER) || ++letters > 1)) {
                return false;
            }
        }
        return letters == 1;
    }
}
