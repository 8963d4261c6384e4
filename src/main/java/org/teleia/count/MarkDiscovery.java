package org.teleia.count;

import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.IntLongHashMap;
import org.teleia.annotate.Feature;
import org.teleia.annotate.FeatureValues;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.text.Chars;

/** Finds a language's marks in its tally. */
public final class MarkDiscovery {
    private MarkDiscovery() {}

    /** The common marks, each script's own that the corpus shows, and other punctuation that does their work. */
    public static MarkSet of(Tally tally) {
        IntLongHashMap ends = new IntLongHashMap();
        IntLongHashMap uses = new IntLongHashMap();
        tally.forEach((environment, n1, n2) -> {
            int mark = environment.mark().codePoint();
            if (mark == '.' || Mark.isGap(mark)) {
                return;
            }
            boolean insideNumber = environment.has(Feature.SPACE, FeatureValues.Answer.NO)
                    && environment.has(Feature.NEXT_FIRST, FeatureValues.First.DIGIT);
            uses.addToValue(mark, insideNumber ? 0 : n1 + n2);
            ends.addToValue(mark, environment.has(Feature.NEXT_FIRST, FeatureValues.First.LOWER) ? 0 : n2);
        });
        MarkSet marks = MarkSet.COMMON;
        for (int character : tally.finalMarks.keySet().toSortedArray()) {
            if (Chars.isTerminal(character) || Chars.isStop(character)
                    || servesAsMark(character, ends.get(character), uses.get(character),
                    tally.sentences, ends.get(Mark.QUESTION.codePoint()))) {
                marks = marks.plus(MarkSet.familyOf(character));
            }
        }
        return marks;
    }

    /**
     * Many corpora end a line at a colon or semicolon now and then, so those need more: to end a good share of all
     * sentences, like the colon typed for Armenian's stop, or to stand in for the question mark, as in Greek.
     */
    private static boolean servesAsMark(int character, long ends, long uses, long sentences, long questions) {
        if (ends * 5 >= sentences && ends * 2 >= uses) {
            return true;
        }
        boolean reliable = ends >= 2 && ends * 4 >= uses * 3;
        return reliable && character != ':' && character != '：' && (character != ';' || questions * 10 <= ends);
    }

    /** The colon and the semicolon, if documents end sentences at them inside a line, and not just now and then. */
    public static MarkSet inDocuments(Tally tally) {
        EnvironmentCounts rows = tally.rows();
        MarkSet marks = MarkSet.of("");
        for (char mark : new char[] {':', ';'}) {
            long ends = IntStream.range(0, rows.size()).filter(row -> rows.mark(row) == mark
                    && rows.index(row, Feature.BREAK) == 0)
                    .mapToLong(rows::n2).sum();
            marks = ends >= 10 && ends * 200 >= tally.sentences ? marks.plus(MarkSet.of(String.valueOf(mark))) : marks;
        }
        return marks;
    }
}
