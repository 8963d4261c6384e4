package org.teleia.evaluate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.Mark;
import org.teleia.text.Chars;
import org.teleia.text.Text;

/** How a splitter's boundaries compare with the true ones, over one test text or several. All rates are per cent. */
public final class Score {
    /** What happened at the candidates of one mark, or away from all candidates. */
    public record Counts(long candidates, long boundaries, long falsePositives, long falseNegatives) {
        public static final Counts ZERO = new Counts(0, 0, 0, 0);

        public Counts plus(Counts other) {
            return new Counts(candidates + other.candidates, boundaries + other.boundaries,
                    falsePositives + other.falsePositives, falseNegatives + other.falseNegatives);
        }

        public long errors() {
            return falsePositives + falseNegatives;
        }
    }

    /** A boundary that was added or missed. */
    public record Mistake(GoldText gold, int position, boolean falsePositive) {}

    private final SortedMap<Mark, Counts> byMark = new TreeMap<>();
    private final List<Mistake> mistakes = new ArrayList<>();
    private Counts elsewhere = Counts.ZERO;
    private long sentences;

    /** Scores the boundaries found in a text. Whitespace before a boundary, and what is unlabelled, are ignored. */
    public Score add(GoldText gold, int[] found) {
        String text = gold.text();
        BitSet truth = positions(text, gold.boundaries());
        BitSet answer = positions(text, found);
        Map<Integer, Mark> candidates = new HashMap<>();
        BitSet places = new BitSet();
        new InitialAnnotator(gold.marks()).forEach(Text.of(text), candidate -> {
            candidates.merge(candidate.end(), new Mark(candidate.mark()), (old, own) -> own.isGap() ? old : own);
            places.set(candidate.end());
        });
        places.or(truth);
        places.or(answer);
        places.stream().filter(gold::isLabelled).forEach(position -> {
            Mark mark = candidates.get(position);
            boolean wrong = truth.get(position) != answer.get(position);
            Counts counts = new Counts(mark == null ? 0 : 1, truth.get(position) ? 1 : 0,
                    wrong && answer.get(position) ? 1 : 0, wrong && truth.get(position) ? 1 : 0);
            if (mark == null) {
                elsewhere = elsewhere.plus(counts);
            } else {
                byMark.merge(mark, counts, Counts::plus);
            }
            if (wrong) {
                mistakes.add(new Mistake(gold, position, answer.get(position)));
            }
        });
        sentences += gold.sentenceCount();
        return this;
    }

    private static BitSet positions(String text, int[] boundaries) {
        BitSet positions = new BitSet();
        for (int boundary : boundaries) {
            int position = boundary;
            while (position > 0 && Chars.isSpace(text.charAt(position - 1))) {
                position--;
            }
            positions.set(position, position > 0 && position < text.length());
        }
        return positions;
    }

    public long sentences() {
        return sentences;
    }

    public SortedMap<Mark, Counts> byMark() {
        return byMark;
    }

    /** Boundaries, true or found, at which there is no candidate. */
    public Counts elsewhere() {
        return elsewhere;
    }

    public Counts atCandidates() {
        return byMark.values().stream().reduce(Counts.ZERO, Counts::plus);
    }

    public Counts total() {
        return atCandidates().plus(elsewhere);
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }

    public double precision() {
        return percent(truePositives(), truePositives() + total().falsePositives());
    }

    public double recall() {
        return percent(truePositives(), total().boundaries());
    }

    public double f1() {
        return percent(2 * truePositives(), 2 * truePositives() + total().errors());
    }

    /** The paper's measure: the share of candidates judged rightly. */
    public double accuracy() {
        return accuracy(atCandidates());
    }

    public static double accuracy(Counts counts) {
        return percent(counts.candidates() - counts.errors(), counts.candidates());
    }

    /** The accuracy of calling every candidate a boundary. */
    public double lowerBound() {
        return percent(atCandidates().boundaries(), atCandidates().candidates());
    }

    private long truePositives() {
        return total().boundaries() - total().falseNegatives();
    }

    private static double percent(long part, long whole) {
        return whole == 0 ? 0 : 100.0 * part / whole;
    }
}
