package org.teleia;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.Reader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.BreakIterator;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.LinePolicy;
import org.teleia.io.AtomicFile;
import org.teleia.io.Inputs;
import org.teleia.io.IoSupplier;
import org.teleia.markup.Syntax;
import org.teleia.rules.LanguageCodes;
import org.teleia.rules.LanguageLabels;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.rules.Shipped;
import org.teleia.rules.SourceStack;
import org.teleia.split.Options;
import org.teleia.split.SentenceBreakIterator;
import org.teleia.split.SentenceStream;
import org.teleia.split.Splitter;
import org.teleia.srx.RuleStack;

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
    private static final long serialVersionUID = 2;
    private static final Map<String, Segmenter> SHIPPED = new ConcurrentHashMap<>();

    // These ten fields are the serial form. They hold only the JDK's types, and the rules as text, which any later
    // release can read. None may be renamed or changed; a new one must have a meaning when it is absent.
    /** For each rule file in turn: its kind (CSV, SRX or WORDS), its name and its text. */
    private final String[] files;
    // These three are those of the SourceStack.
    private final @Nullable String language;
    private final @Nullable String domain;
    private final @Nullable Boolean unmarked;
    /** The name of a {@link LineBreaks}, or else RULES. */
    private final String lineBreaks;
    private final boolean keepQuotes;
    private final int maxLength;
    private final int minLength;
    /** The name of a {@link Markup}, if one was asked for. */
    private final @Nullable String markup;
    private final boolean mainText;

    /** Null after a serializer that copies only fields, as Kryo does. */
    private transient @Nullable LoadedRules ready;

    Segmenter(LoadedRules ready) {
        this.files = ready.stack().flat();
        this.language = ready.stack().language();
        this.domain = ready.stack().domain();
        this.unmarked = ready.stack().unmarked();
        Options options = ready.splitter().options();
        this.lineBreaks = options.lines().name();
        this.keepQuotes = options.keepQuotes();
        this.maxLength = options.maxLength();
        this.minLength = options.minLength();
        this.markup = Objects.toString(options.markup(), null);
        this.mainText = options.mainText();
        this.ready = ready;
    }

    static Segmenter of(List<RuleSource> sources, @Nullable String language, Consumer<String> warnings)
            throws IOException {
        return new Segmenter(LoadedRules.of(new SourceStack(sources, language), warnings));
    }

    /**
     * Returns the segmenter with the shipped rules for a language.
     *
     * @param language a code such as {@code en}, {@code pt-BR} or {@code en_US}; {@code und} suits any language, and
     *     {@code auto} takes for each text the rules of {@link #languageOf its language}
     * @throws IllegalArgumentException if it is none of {@link #languages()}
     */
    public static Segmenter forLanguage(String language) {
        return shipped(language, language);
    }

    /**
     * Likewise, but a language without shipped rules gets those of its nearest relative, or else of {@code und}.
     *
     * @throws IllegalArgumentException if it is no well-formed code
     */
    public static Segmenter forLanguageOrNearest(String language) {
        return LanguageCodes.isWellFormed(language) ? shipped(LanguageCodes.nearest(language), language)
                : forLanguage(language);
    }

    private static Segmenter shipped(String name, String tag) {
        String code = LanguageCodes.resolve(name);
        String file = LanguageCodes.isAuto(code) ? Shipped.ANY_LANGUAGE : name;
        Segmenter base = SHIPPED.computeIfAbsent(code,
                key -> IoSupplier.unchecked(() -> of(List.of(RuleSource.shipped(file)), code, Inputs.LOG)));
        // All tags of a language share its compiled rules, but an SRX file laid over them may map the whole tag.
        return tag.equalsIgnoreCase(code) ? base : new Segmenter(base.ready().withTag(tag));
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
        return new RuleLoader(ReadOptions.defaults()).rules(List.of(files)).load();
    }

    /** Reads the rules to which an SRX file maps a language code; it is an error if it maps the code to none. */
    public static Segmenter loadSrx(Path file, String language) throws IOException {
        return new RuleLoader(ReadOptions.defaults()).rules(file).language(language).withoutShippedRules().load();
    }

    /** Returns a segmenter with these rule files laid over its rules, in order. */
    public Segmenter withRules(Path... files) throws IOException {
        return plus(RuleSource.rules(List.of(files), Inputs.logged()));
    }

    /** Returns a segmenter that knows the abbreviations in a file: a word a line, with or without its period. */
    public Segmenter withAbbreviations(Path file) throws IOException {
        return plus(List.of(RuleSource.words(file, Inputs.logged())));
    }

    /**
     * Returns a segmenter that ends no sentence after these words, given with or without their periods.
     *
     * @throws IllegalArgumentException if one of them is no word
     */
    public Segmenter withAbbreviations(Collection<String> words) {
        try {
            return plus(List.of(RuleSource.titles(words)));
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * Returns a segmenter with the shipped rules for {@code legal} or {@code science} in place of the general ones.
     *
     * @throws IllegalArgumentException if it has no shipped rules, or the domain is none of its {@link #domains()}
     */
    public Segmenter withDomain(String domain) {
        return from(() -> stack().withDomain(domain, true));
    }

    /** Returns the domains for which its language has shipped rules. */
    public List<String> domains() {
        return stack().domains();
    }

    /**
     * Returns a segmenter with the same files and options for another language; or this one, if the label names none
     * that is shipped or has a shipped relative. A domain holds where the language has it. Rules are loaded once.
     *
     * @param label as data sets have it: {@code de}, {@code deu_Latn}, {@code __label__de} or {@code German}
     */
    public Segmenter withLanguage(@Nullable String label) {
        return LanguageLabels.shippedCode(label).map(code -> new Segmenter(ready().inLanguage(code))).orElse(this);
    }

    /** Returns the language that {@code auto} finds at the start of a text's prose; {@code und} if it is unsure. */
    public String languageOf(CharSequence text) {
        return splitter().identify(text.toString()).language();
    }

    /** Returns why {@link #languageOf} gives what it does, for a reader. */
    public String explainLanguage(CharSequence text) {
        return splitter().identify(text.toString()).reason();
    }

    /** Returns a segmenter for which the space is a mark too, as chat needs; or is none. It has no use with SRX. */
    public Segmenter withUnmarked(boolean unmarked) {
        return from(() -> stack().withSpaces(unmarked, rules()));
    }

    /**
     * Returns a segmenter that splits the prose of a text with markup. It holds each text whole, and throws an
     * {@link IllegalArgumentException} at one of more than 5,000,000 characters or 500 levels.
     */
    public Segmenter withMarkup(Markup syntax) {
        return with(options().withMarkup(syntax.syntax));
    }

    /** Returns a segmenter that leaves out what HTML marks as no content: navigation, forms, hidden elements. */
    public Segmenter withMainText(boolean only) {
        return with(options().withMainText(only));
    }

    /** Returns a segmenter that treats line breaks so. By default the rules decide; with SRX it is {@code NONE}. */
    public Segmenter withLineBreaks(LineBreaks lineBreaks) {
        return with(options().withLines(lineBreaks.policy));
    }

    /** Returns a segmenter that keeps, or as by default splits, the sentences inside one quotation or bracket. */
    public Segmenter withQuotesKept(boolean keep) {
        return with(options().withQuotesKept(keep));
    }

    /**
     * Returns a segmenter that cuts a sentence longer than this, at whitespace where there is any, with a warning.
     * The limit bounds the memory that a stream needs.
     *
     * @param length in UTF-16 units, at least 2; a million by default
     */
    public Segmenter withMaxSentenceLength(int length) {
        return with(options().withLengths(minLength, length));
    }

    /** Returns a segmenter that joins a sentence of fewer UTF-16 units to the next, and the last to the one before. */
    public Segmenter withMinSentenceLength(int length) {
        return with(options().withLengths(length, maxLength));
    }

    /** Returns the sentences of a text, in an unmodifiable list. */
    public List<Sentence> split(CharSequence text) {
        return Sentence.allOf(splitter().start(), text.toString(), true);
    }

    /**
     * Returns the sentences of a text of any size, each as soon as it is certain, in bounded memory. Closing the
     * stream closes the reader. A failure to read is thrown as an {@link UncheckedIOException}.
     */
    public Stream<Sentence> split(Reader text) {
        return SentenceStream.of(splitter(), text, Sentence::of);
    }

    /** Returns a new feed, for one text that arrives in pieces. */
    public SentenceFeed feed() {
        return new SentenceFeed(splitter().startFeed());
    }

    /** Returns the UTF-16 offset at which each sentence ends, without making strings. */
    public int[] boundaries(CharSequence text) {
        return splitter().boundaries(text.toString());
    }

    /** Returns {@link #chunks(CharSequence, int, int, ToIntFunction) chunks} measured in UTF-16 units. */
    public List<Chunk> chunks(CharSequence text, int maxSize, int overlap) {
        return chunks(text, maxSize, overlap, String::length);
    }

    /**
     * Packs whole sentences into chunks. A sentence that is too large by itself is a chunk of its own. With markup, a
     * chunk ends at each heading, and parts no paragraph or table that would fit. {@link TextChunker} has more ways.
     *
     * @param overlap each chunk starts with the last sentences of the one before, up to this size; below maxSize
     * @param size measures a would-be chunk's text, as in a model's tokens; more text should not measure less
     */
    public List<Chunk> chunks(CharSequence text, int maxSize, int overlap, ToIntFunction<String> size) {
        return TextChunker.ofSource(this, maxSize, overlap, size).chunks(text);
    }

    /** Returns a new stand-in for {@link BreakIterator#getSentenceInstance()}, which like it is not thread-safe. */
    public BreakIterator breakIterator() {
        return new SentenceBreakIterator(splitter());
    }

    /** Returns why each place at which a sentence might end is a boundary or is none, in the order of the text. */
    public List<Explanation> explain(CharSequence text) {
        return ready().explain(text.toString()).stream().map(Explanation::new).toList();
    }

    /** Scores these rules on marked text in files or folders. {@link MarkedCorpus} has more ways. */
    public Evaluation evaluate(Path... corpus) throws IOException {
        return MarkedCorpus.read(ReadOptions.defaults(), corpus).evaluate(this);
    }

    /** Returns how many rules its CSV files and word lists have. */
    public int ruleCount() {
        return rules().rules().size();
    }

    /**
     * Returns what its rule files say of themselves.
     *
     * @param kind {@code language}, {@code method}, {@code spacing}, {@code source}, {@code score}, {@code note} or
     *     {@code marks}
     */
    public List<String> about(String kind) {
        return kind.equals("marks") ? List.of(rules().marks().toString()) : rules().facts(kind);
    }

    /**
     * Returns the rules and abbreviations as the text of one CSV rule file. Options are not part of it.
     *
     * @throws IllegalStateException if some of the rules are SRX, or the language is {@code auto}
     */
    public String toCsv() {
        return ready().toCsv();
    }

    /** Writes {@link #toCsv} to a file, whole or not at all. */
    public void save(Path file) throws IOException {
        AtomicFile.write(file, toCsv());
    }

    /** Returns the rules and abbreviations as SRX 2.0, with a warning for each thing that it cannot express. */
    public String toSrx(Consumer<String> warnings) {
        return ready().toSrx(warnings);
    }

    /** Writes {@link #toSrx} to a file, whole or not at all. */
    public void export(Path file) throws IOException {
        AtomicFile.write(file, toSrx(Inputs.LOG));
    }

    RuleSet rules() {
        return ready().rules();
    }

    Splitter splitter() {
        return ready().splitter();
    }

    SourceStack stack() {
        return new SourceStack(SourceStack.sourcesOf(files), language, domain, unmarked);
    }

    private Segmenter plus(List<RuleSource> more) throws IOException {
        return from(stack().plus(more));
    }

    private Segmenter from(SourceStack stack) throws IOException {
        return new Segmenter(LoadedRules.of(stack, Inputs.LOG).with(options()));
    }

    /** For files that have been read before, or are shipped. */
    private Segmenter from(IoSupplier<SourceStack> stack) {
        return IoSupplier.unchecked(() -> from(stack.get()));
    }

    private Segmenter with(Options options) {
        return new Segmenter(ready().with(options));
    }

    private Options options() {
        return new Options(LinePolicy.valueOf(lineBreaks), keepQuotes, minLength, maxLength,
                markup == null ? null : Syntax.valueOf(markup), mainText, null);
    }

    /** Threads may race here: what they make is equal, and reached through final fields. */
    private LoadedRules ready() {
        LoadedRules compiled = ready;
        if (compiled == null) {
            compiled = from(this::stack).ready();
            ready = compiled;
        }
        return compiled;
    }

    private Object readResolve() throws InvalidObjectException {
        try {
            return plus(List.of());
        } catch (IOException e) {
            throw new InvalidObjectException(e.getMessage());
        }
    }

    /** Serial form 1, which is read and no longer written. Its name is part of that form. */
    @SuppressWarnings("unused")
    private record Stored(RuleStack stack, String lines, boolean keepQuotes, int maxLength) implements Serializable {
        private Object readResolve() throws IOException {
            return of(stack.asSources(), stack.language(), Inputs.LOG)
                    .with(new Options(LinePolicy.valueOf(lines), keepQuotes, 0, maxLength, null));
        }
    }
}
