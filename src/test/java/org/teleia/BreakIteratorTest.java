package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.text.BreakIterator;
import java.text.StringCharacterIterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.junit.jupiter.api.Test;

class BreakIteratorTest {
    private static final Segmenter ENGLISH = Segmenter.forLanguage("en");

    /** On text where both find the same sentences, every call must answer as the JDK's does. */
    @Property(seed = "1", tries = 500)
    void behavesAsTheJdkDoes(@ForAll Random random) {
        String text = "Skip. It rains.  We stay! Do you? Yes";
        int begin = random.nextBoolean() ? 0 : 6;
        int end = List.of(begin, 15, 17, text.length()).get(random.nextInt(4));
        BreakIterator ours = ENGLISH.breakIterator();
        BreakIterator jdk = BreakIterator.getSentenceInstance(Locale.ROOT);
        ours.setText(new StringCharacterIterator(text, begin, end, begin));
        jdk.setText(new StringCharacterIterator(text, begin, end, begin));
        for (int step = 0; step < 30; step++) {
            int offset = begin - 1 + random.nextInt(end - begin + 3);
            int count = random.nextInt(7) - 3;
            List<Function<BreakIterator, Object>> calls = List.of(BreakIterator::first, BreakIterator::last,
                    BreakIterator::next, BreakIterator::previous, BreakIterator::current, it -> it.next(count),
                    it -> it.following(offset), it -> it.preceding(offset), it -> it.isBoundary(offset),
                    it -> it.getText().getIndex());
            int call = random.nextInt(calls.size());
            assertThat(outcome(ours, calls.get(call))).as("call %d at %d in %d-%d", call, offset, begin, end)
                    .isEqualTo(outcome(jdk, calls.get(call)));
        }
    }

    private static String outcome(BreakIterator iterator, Function<BreakIterator, Object> call) {
        try {
            return call.apply(iterator) + " now at " + iterator.current();
        } catch (IllegalArgumentException e) {
            return "refused";
        }
    }

    @Test
    void aCloneMovesOnItsOwn() {
        BreakIterator iterator = ENGLISH.breakIterator();
        assertThat(iterator.next()).isEqualTo(BreakIterator.DONE);
        iterator.setText("Dr. Lee is in. Knock \uffff twice. Wait.");
        iterator.next();
        BreakIterator clone = (BreakIterator) iterator.clone();
        assertThat(clone).isEqualTo(iterator);
        assertThat(clone.next()).isEqualTo(30);
        assertThat(iterator.current()).isEqualTo(15);
        assertThat(iterator.getText().getIndex()).isEqualTo(15);
    }

    @Test
    void luceneHighlightsWholeSentences() throws IOException {
        assertThat(highlight(ENGLISH::breakIterator)).isEqualTo("Prof. Vale met Dr. <b>Lee</b> in St. Ives. ");
        assertThat(highlight(() -> BreakIterator.getSentenceInstance(Locale.ROOT))).isEqualTo("<b>Lee</b> in St. ");
    }

    private static Object highlight(Supplier<BreakIterator> sentences) throws IOException {
        return UnifiedHighlighter.builderWithoutSearcher(new StandardAnalyzer()).withBreakIterator(sentences).build()
                .highlightWithoutSearcher("body", new TermQuery(new Term("body", "lee")),
                        "It rained. Prof. Vale met Dr. Lee in St. Ives. They had tea.", 1);
    }
}
