package org.teleia.baseline;

import java.text.BreakIterator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.RuleSet;
import org.teleia.split.Splitter;
import org.teleia.text.IntList;
import org.teleia.text.Text;

/** All that a comparison asks of a splitter. */
public interface Baseline {
    /** Where sentences end, in order. Whitespace before a boundary and the end of the text may be included or not. */
    int[] boundaries(String text);

    /** The same, and a boundary at each blank line and list item. */
    default Baseline byParagraph() {
        Splitter paragraphs = Splitter.of(RuleSet.EMPTY);
        return text -> IntStream.concat(IntStream.of(boundaries(text)), IntStream.of(paragraphs.boundaries(text)))
                .sorted().distinct().toArray();
    }

    /** The initial annotator alone: every candidate is a boundary. */
    static Baseline lowerBound(MarkSet marks) {
        return text -> {
            IntList ends = new IntList();
            new InitialAnnotator(marks).forEach(Text.of(text), candidate -> ends.add(candidate.end()));
            return ends.toArray();
        };
    }

    static Baseline jdk(Locale locale) {
        return text -> {
            BreakIterator sentences = BreakIterator.getSentenceInstance(locale);
            sentences.setText(text);
            IntList ends = new IntList();
            for (int end = sentences.next(); end != BreakIterator.DONE; end = sentences.next()) {
                ends.add(end);
            }
            return ends.toArray();
        };
    }
}
