package org.teleia.evaluate;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Joining;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.MarkDiscovery;
import org.teleia.count.Tally;
import org.teleia.io.BadInputException;
import org.teleia.text.Chars;
import org.teleia.text.Sign;

/**
 * A test text and its true boundaries. The sentences that end in a mark are joined on one line, so that layout gives
 * nothing away; the end of the text is no boundary.
 */
public final class GoldText {
    private final MarkSet marks;
    private final List<MemoryCorpus.Entry> sentences;
    private final String text;
    private final int[] ends;

    public GoldText(MemoryCorpus corpus, MarkSet marks) {
        this.marks = marks;
        sentences = corpus.entries().stream().filter(isScored(marks)).toList();
        ends = new int[Math.max(0, sentences.size() - 1)];
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < sentences.size(); i++) {
            joined.append(sentences.get(i).text());
            if (i < ends.length) {
                ends[i] = joined.length();
                joined.append(Joining.gapAfter(sentences.get(i).text()));
            }
        }
        text = joined.toString();
    }

    /** The marks of a corpus. They come from the text, not from a system, so that all systems sit the same test. */
    public static MarkSet marksOf(MemoryCorpus corpus) throws IOException {
        return MarkDiscovery.of(new Tally().add(corpus, null));
    }

    /** Says how many of a corpus's sentences a test leaves out, and why; nothing if it keeps all. */
    public static Optional<String> omissions(MemoryCorpus corpus, MarkSet marks) {
        Map<String, Long> byEnding = corpus.entries().stream().filter(isScored(marks).negate())
                .map(entry -> withoutClosers(entry.text()))
                .map(text -> text.isEmpty() || ":;,".indexOf(text.charAt(text.length() - 1)) < 0
                        ? "a word or another sign, as headlines do" : "'" + text.charAt(text.length() - 1) + "'")
                .collect(Collectors.groupingBy(ending -> ending, TreeMap::new, Collectors.counting()));
        long all = byEnding.values().stream().mapToLong(Long::longValue).sum();
        String reasons = byEnding.entrySet().stream().map(each -> each.getValue() + " in " + each.getKey())
                .collect(Collectors.joining(", "));
        return all == 0 ? Optional.empty() : Optional.of(all + " of the " + corpus.size() + " lines of " + corpus.name()
                + " are left out of the score, since they end in no sentence mark (" + marks + "): " + reasons + ".");
    }

    /** What Teleia takes for a closer must not decide what is tested, so any quote or bracket may follow the mark. */
    private static Predicate<MemoryCorpus.Entry> isScored(MarkSet marks) {
        InitialAnnotator annotator = new InitialAnnotator(marks.plus(MarkSet.TERMINAL));
        return entry -> annotator.finalMark(entry.text()) >= 0 || (!withoutClosers(entry.text()).isEmpty()
                && annotator.finalMark(withoutClosers(entry.text())) >= 0);
    }

    private static String withoutClosers(String sentence) {
        int end = sentence.length();
        while (end > 0 && (Chars.is(sentence.charAt(end - 1), Chars.SPACE | Chars.INVISIBLE)
                || Chars.sign(sentence.charAt(end - 1)).isQuote() || Chars.sign(sentence.charAt(end - 1)) == Sign.STAR
                || Chars.sign(sentence.charAt(end - 1)) == Sign.CLOSE_BRACKET)) {
            end--;
        }
        return sentence.substring(0, end);
    }

    public static BadInputException nothingToScore(String corpus) {
        return new BadInputException(corpus, 1, "too few sentences end in a sentence mark to score anything",
                "Keep each sentence's final punctuation, or name the language's marks with --marks");
    }

    public String text() {
        return text;
    }

    public MarkSet marks() {
        return marks;
    }

    public int sentenceCount() {
        return sentences.size();
    }

    /** The true boundaries, in order. */
    public int[] boundaries() {
        return ends.clone();
    }

    /** The sentence that holds the character before the position. */
    public MemoryCorpus.Entry sentenceAt(int position) {
        int index = Arrays.binarySearch(ends, position);
        return sentences.get(index >= 0 ? index : -index - 1);
    }
}
