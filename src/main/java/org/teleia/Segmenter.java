package org.teleia;

import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.teleia.annotate.LinePolicy;
import org.teleia.apply.IntList;
import org.teleia.apply.Packer;
import org.teleia.apply.SpanFinder;
import org.teleia.io.AtomicFile;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleFile;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;
import org.teleia.srx.RuleStack;
import org.teleia.srx.RuleStack.Kind;
import org.teleia.srx.RuleStack.Source;

/**
 * Splits text into sentences. Immutable, thread-safe and serializable; make one and share it.
 *
 * <pre>{@code
 * for (Sentence sentence : Segmenter.forLanguage("en").split("Dr. Lee is in. Knock first.")) {
 *     System.out.println(sentence.text());
 * }
 * }</pre>
 *
 * <p>The sentences and the whitespace between them are the whole input. Warnings go to the {@link System.Logger}
 * named {@code org.teleia}. An {@link IOException} for a faulty file names the file, the line and the remedy.
 */
public final class Segmenter implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Map<String, Segmenter> SHIPPED = new ConcurrentHashMap<>();

    private final transient RuleStack stack;
    private final transient SpanFinder splitter;

    private Segmenter(RuleStack stack, SpanFinder splitter) {
        this.stack = stack;
        this.splitter = splitter;
    }

    static Segmenter of(RuleStack stack) throws IOException {
        return new Segmenter(stack, stack.compile(Inputs::log).splitter());
    }

    /**
     * Returns the segmenter with the shipped rules for a language.
     *
     * @param language a code such as {@code en}, {@code pt-BR} or {@code en_US}; {@code und} suits any language
     * @throws IllegalArgumentException if it is none of {@link #languages()}
     */
    public static Segmenter forLanguage(String language) {
        return SHIPPED.computeIfAbsent(Shipped.languageOf(language), code -> {
            try {
                return of(new RuleStack(List.of(Source.shipped(language)), code));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Returns the codes of the languages with shipped rules. */
    public static List<String> languages() {
        return List.copyOf(Shipped.languages());
    }

    /** Reads one or more rule files, CSV or SRX. Each overrides those before it. */
    public static Segmenter load(Path... files) throws IOException {
        if (files.length == 0) {
            throw new IllegalArgumentException("Give at least one rule file, or use Segmenter.forLanguage");
        }
        return of(RuleStack.of(null, List.of(files), Inputs.logged()));
    }

    /** Reads the rules to which an SRX file maps a language code; it is an error if it maps the code to none. */
    public static Segmenter loadSrx(Path file, String language) throws IOException {
        return of(new RuleStack(List.of(Source.rules(file, Inputs.logged())), language));
    }

    /** Returns a segmenter with these rule files laid over its rules, in order. */
    public Segmenter withRules(Path... files) throws IOException {
        RuleStack more = stack;
        for (Path file : files) {
            more = more.plus(Source.rules(file, Inputs.logged()));
        }
        return with(more);
    }

    /** Returns a segmenter that knows the abbreviations in a file: a word a line, with or without its period. */
    public Segmenter withAbbreviations(Path file) throws IOException {
        return with(stack.plus(Source.words(file, Inputs.logged())));
    }

    /**
     * Returns a segmenter that ends no sentence after these words, given with or without their periods.
     *
     * @throws IllegalArgumentException if one of them is no word
     */
    public Segmenter withAbbreviations(Collection<String> words) {
        List<String> entries = WordList.titles("", words).words(WordList.Section.TITLES);
        try {
            return with(stack.plus(new Source(Kind.WORDS, "abbreviations", String.join("\n", entries))));
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * Returns a segmenter that treats line breaks so. The default is {@code BLANK}; {@code NONE} if loaded from SRX.
     */
    public Segmenter withLineBreaks(LineBreaks lineBreaks) {
        return with(LinePolicy.valueOf(lineBreaks.name()), splitter.keepQuotes(), splitter.maxLength());
    }

    /** Returns a segmenter that keeps, or as by default splits, the sentences inside one quotation or bracket. */
    public Segmenter withQuotesKept(boolean keep) {
        return with(splitter.lines(), keep, splitter.maxLength());
    }

    /**
     * Returns a segmenter that cuts a sentence longer than this, at whitespace where there is any, with a warning.
     * The limit bounds the memory that a stream needs.
     *
     * @param length in UTF-16 units, at least 2; a million by default
     */
    public Segmenter withMaxSentenceLength(int length) {
        return with(splitter.lines(), splitter.keepQuotes(), length);
    }

    /** Returns the sentences of a text, in an unmodifiable list. */
    public List<Sentence> split(CharSequence text) {
        String whole = text.toString();
        IntList spans = splitter.spans(whole);
        List<Sentence> sentences = new ArrayList<>(spans.size() / 2);
        for (int i = 0; i < spans.size(); i += 2) {
            sentences.add(new Sentence(whole.substring(spans.get(i), spans.get(i + 1)), spans.get(i)));
        }
        return Collections.unmodifiableList(sentences);
    }

    /**
     * Returns the sentences of a text of any size, each as soon as it is certain, in bounded memory. Closing the
     * stream closes the reader. A failure to read is thrown as an {@link UncheckedIOException}.
     */
    public Stream<Sentence> split(Reader text) {
        return SentenceStream.of(splitter, text);
    }

    /** Returns the UTF-16 offset at which each sentence ends, without making strings. */
    public int[] boundaries(CharSequence text) {
        return splitter.boundaries(text.toString());
    }

    /** Returns {@link #chunks(CharSequence, int, int, ToIntFunction) chunks} measured in UTF-16 units. */
    public List<Chunk> chunks(CharSequence text, int maxSize, int overlap) {
        return chunks(text, maxSize, overlap, String::length);
    }

    /**
     * Packs whole sentences into chunks. A sentence that is too large by itself is a chunk of its own.
     *
     * @param overlap each chunk starts with the last sentences of the one before, up to this size; below maxSize
     * @param size measures a would-be chunk's text, for example in a model's tokens
     */
    public List<Chunk> chunks(CharSequence text, int maxSize, int overlap, ToIntFunction<String> size) {
        String whole = text.toString();
        List<Chunk> chunks = new ArrayList<>();
        Packer<Sentence> packer = new Packer<>(maxSize, overlap,
                (first, last) -> size.applyAsInt(whole.substring(first.start(), last.end())),
                packed -> chunks.add(new Chunk(
                        whole.substring(packed.get(0).start(), packed.get(packed.size() - 1).end()), packed)));
        split(whole).forEach(packer::add);
        packer.finish();
        return Collections.unmodifiableList(chunks);
    }

    /** Returns a new stand-in for {@link BreakIterator#getSentenceInstance()}, which like it is not thread-safe. */
    public BreakIterator breakIterator() {
        return new SentenceBreakIterator(splitter);
    }

    /**
     * Writes the rules and abbreviations as one CSV rule file, whole or not at all. Options are not part of it.
     *
     * @throws IllegalStateException if some of the rules are SRX
     */
    public void save(Path file) throws IOException {
        if (stack.hasSrx()) {
            throw new IllegalStateException("SRX rules cannot be saved as a CSV rule file; keep the SRX file");
        }
        AtomicFile.write(file, RuleFile.format(stack.compile(Inputs::log).rules()));
    }

    RuleStack stack() {
        return stack;
    }

    private Segmenter with(RuleStack other) throws IOException {
        return of(other).with(splitter.lines(), splitter.keepQuotes(), splitter.maxLength());
    }

    private Segmenter with(LinePolicy lines, boolean keepQuotes, int maxLength) {
        return new Segmenter(stack, new SpanFinder(splitter.rules(), lines, keepQuotes, maxLength));
    }

    private Object writeReplace() {
        return new Stored(stack, splitter.lines().name(), splitter.keepQuotes(), splitter.maxLength());
    }

    /** The serial form: rules as text, compiled again on arrival. */
    private record Stored(RuleStack stack, String lines, boolean keepQuotes, int maxLength) implements Serializable {
        private Object readResolve() {
            try {
                return of(stack).with(LinePolicy.valueOf(lines), keepQuotes, maxLength);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
