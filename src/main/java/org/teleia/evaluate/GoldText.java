package org.teleia.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.baseline.Baseline;
import org.teleia.corpus.Document;
import org.teleia.corpus.Joining;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.count.MarkDiscovery;
import org.teleia.count.Tally;
import org.teleia.io.BadInputException;
import org.teleia.text.Chars;
import org.teleia.text.IntList;
import org.teleia.text.Sign;
import org.teleia.text.Text;

/**
 * A test text and its true boundaries. Sentences are joined on one line, so that layout gives nothing away; a document
 * stands as it is, and is split by itself. The end of either is no boundary.
 */
public final class GoldText {
    private static final String BETWEEN_PARTS = "\n\n";

    private final MarkSet marks;
    private final List<MemoryCorpus.Entry> sentences = new ArrayList<>();
    private final IntList ends = new IntList();
    /** The start and the end of each part that is split by itself. */
    private final IntList parts = new IntList();
    /** The positions at which it is known whether a sentence ends. */
    private final BitSet labelled = new BitSet();
    private final int[] allEnds;
    private final String text;
    private final boolean hasDocuments;

    /** Sentences that end in no mark are left out, unless they are in a document or the space is among the marks. */
    public GoldText(MemoryCorpus corpus, MarkSet marks) {
        StringBuilder joined = new StringBuilder();
        List<MemoryCorpus.Entry> entries = corpus.entries();
        addLine(entries.stream().filter(entry -> entry.document() == null).filter(isScored(marks)).toList(), joined);
        List<Document> documents = corpus.documents();
        documents.forEach(document -> addDocument(document, joined));
        hasDocuments = !documents.isEmpty();
        this.marks = marks.with(Mark.LINE, hasDocuments);
        allEnds = ends.toArray();
        text = joined.toString();
    }

    private void addLine(List<MemoryCorpus.Entry> line, StringBuilder joined) {
        for (MemoryCorpus.Entry entry : line) {
            joined.append(sentences.isEmpty() ? "" : Joining.gapAfter(sentences.get(sentences.size() - 1).text()));
            sentences.add(entry);
            ends.add(joined.append(entry.text()).length());
        }
        if (!line.isEmpty()) {
            labelled.set(1, joined.length());
            parts.add(0);
            parts.add(joined.length());
        }
    }

    private void addDocument(Document document, StringBuilder joined) {
        int offset = joined.append(joined.isEmpty() ? "" : BETWEEN_PARTS).length();
        for (int i = 0; i < document.size(); i++) {
            sentences.add(new MemoryCorpus.Entry(document.sentence(i), document.file(), document.line()));
            ends.add(offset + document.end(i));
            labelled.set(offset + document.start(i) + 1, offset + document.end(i) + 1);
        }
        parts.add(offset);
        parts.add(joined.append(document.text()).length());
        labelled.clear(offset + Text.of(document.text()).trimEnd(0, document.text().length()));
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
        return entry -> entry.document() != null || marks.has(Mark.SPACE) || annotator.finalMark(entry.text()) >= 0
                || (!withoutClosers(entry.text()).isEmpty() && annotator.finalMark(withoutClosers(entry.text())) >= 0);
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
                "Keep each sentence's final punctuation, name the marks with --marks, or give --all-sentences");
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
        return Arrays.stream(allEnds).filter(labelled::get).toArray();
    }

    public boolean hasDocuments() {
        return hasDocuments;
    }

    /** Whether it is known if a sentence ends at the position. */
    public boolean isLabelled(int position) {
        return labelled.get(position);
    }

    /** The boundaries that a splitter finds, given each part by itself. */
    public int[] splitBy(Baseline splitter) {
        if (parts.size() <= 2) {
            return splitter.boundaries(text);
        }
        IntList found = new IntList();
        for (int i = 0; i < parts.size(); i += 2) {
            for (int boundary : splitter.boundaries(text.substring(parts.get(i), parts.get(i + 1)))) {
                found.add(parts.get(i) + boundary);
            }
        }
        return found.toArray();
    }

    /** The sentence that holds the character before the position. */
    public MemoryCorpus.Entry sentenceAt(int position) {
        int index = Arrays.binarySearch(allEnds, position);
        return sentences.get(index >= 0 ? index : -index - 1);
    }
}
