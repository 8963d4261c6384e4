package org.teleia;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.AnswerSink;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.Credits;
import org.teleia.corpus.LanguageFolder;
import org.teleia.count.CorpusCheck;
import org.teleia.count.OnePassCounter;
import org.teleia.count.RawTextCounter;
import org.teleia.count.Tally;
import org.teleia.io.AtomicFile;
import org.teleia.io.BadInputException;
import org.teleia.io.Folders;
import org.teleia.io.Inputs;
import org.teleia.rules.LanguageCodes;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordList;
import org.teleia.select.ClassicTbl;
import org.teleia.select.LearningResult;
import org.teleia.select.NetGain;
import org.teleia.select.PaperCriteria;
import org.teleia.select.Priors;
import org.teleia.select.RuleLearner;
import org.teleia.select.Selection;
import org.teleia.teach.ActiveLearner;
import org.teleia.teach.AnswerFile;
import org.teleia.teach.RawFile;
import org.teleia.text.Chars;
import org.teleia.text.Plural;

/**
 * Learns rules from marked text. It is a builder: each setting returns this learner, which is not thread-safe.
 *
 * <p>The rules that all languages share, word lists and a {@link #base} are priors: they decide where the corpus is
 * silent, and give way where it clearly says otherwise.
 *
 * <pre>{@code
 * Segmenter greek = Learner.forLanguage("el").learn(Path.of("corpus.txt"));
 * greek.save(Path.of("el.csv"));
 * }</pre>
 */
public final class Learner {
    /** How rules are selected. */
    public enum Method {
        /** The default: a remove set and an insert set, by net gain, from one pass over the corpus. */
        ONE_PASS,
        /** The features and criteria of the paper on which Teleia is based, with no shared rule or shipped list. */
        PAPER,
        /** Classic transformation-based learning, which scores the corpus again for each rule. */
        TBL
    }

    private final String language;
    private final List<Path> rawFiles = new ArrayList<>();
    private final List<WordList> ownLists = new ArrayList<>();
    private final List<RuleSet.Fact> scores = new ArrayList<>();
    private ReadOptions options = ReadOptions.defaults();
    private Consumer<String> report = summary -> { };
    private Method method = Method.ONE_PASS;
    private @Nullable MarkSet marks;
    private @Nullable RuleSet base;
    private boolean builtIn = true;
    private boolean wordList = true;
    private boolean paperFeatures;
    private boolean unmarked;
    private int threshold = ClassicTbl.USUAL_THRESHOLD;

    private Learner(String language) {
        this.language = language;
    }

    /** Returns a learner for any language code. If a word list is shipped for it, that is one of the priors. */
    public static Learner forLanguage(String language) {
        return new Learner(language);
    }

    /** Sets the method. */
    public Learner method(Method method) {
        this.method = method;
        return this;
    }

    /**
     * Sets the characters that may end a sentence, which otherwise are found in the corpus.
     *
     * @throws IllegalArgumentException if one is a letter, a digit, a quote or a bracket
     */
    public Learner marks(String characters) {
        marks = MarkSet.named(characters);
        return this;
    }

    /** Reads corpus files as running text in which this marker follows each sentence. */
    public Learner marker(String endOfSentence) {
        return reading(options.withMarker(endOfSentence));
    }

    /** Sets how files are read from now on, in place of any {@link #marker} before. */
    public Learner reading(ReadOptions readOptions) {
        options = readOptions;
        return this;
    }

    /** Adds words, with or without their periods, after which no sentence ends unless the corpus clearly shows so. */
    public Learner abbreviations(Collection<String> words) {
        ownLists.add(WordList.titles("abbreviations", words));
        return this;
    }

    /** Adds a word list from a file, likewise. */
    public Learner wordList(Path file) throws IOException {
        ownLists.add(RuleSource.words(file, options.inputs()).wordList());
        return this;
    }

    /**
     * Adds files or folders of unmarked text, in which to find abbreviations and sentence starters. In a file such as
     * {@code page.html} or {@code notes.md}, tags and code are left out.
     */
    public Learner raw(Path... files) {
        rawFiles.addAll(List.of(files));
        return this;
    }

    /**
     * Starts from another segmenter's rules in place of the shared ones, and learns what the corpus does differently.
     *
     * @throws IllegalArgumentException if some of its rules are SRX
     */
    public Learner base(Segmenter segmenter) {
        if (RuleSource.hasSrx(segmenter.stack().sources())) {
            throw new IllegalArgumentException("Learning cannot start from SRX rules; use a CSV rule file");
        }
        base = segmenter.rules();
        builtIn = false;
        return this;
    }

    /** Leaves out the word list that is shipped for the language. */
    public Learner noWordList() {
        wordList = false;
        return this;
    }

    /** Starts from nothing: no shared or built-in rule, no shipped word list and no {@link #base}. */
    public Learner noBase() {
        base = null;
        builtIn = false;
        return noWordList();
    }

    /**
     * Also learns rules for the space, for sentences that end in no mark. They are on in the result. A language whose
     * shipped rules need them gets them anyway.
     */
    public Learner unmarked() {
        unmarked = true;
        return this;
    }

    /** Has {@link Method#TBL} use the paper's features, and like the paper start from nothing. */
    public Learner paperFeatures() {
        paperFeatures = true;
        return this;
    }

    /** Has {@link Method#TBL} stop when the best rule gains less than this, which is 2 by default. */
    public Learner threshold(int leastGain) {
        if (leastGain < 1) {
            throw new IllegalArgumentException("The threshold must be 1 or more, not " + leastGain);
        }
        threshold = leastGain;
        return this;
    }

    /** Adds a {@code score} row to the rule file, for its readers. */
    public Learner score(String text) {
        scores.add(new RuleSet.Fact(RuleSet.Fact.SCORE, text));
        return this;
    }

    /** After each learning, tells the listener what the corpus held, and where it overruled a prior. */
    public Learner report(Consumer<String> listener) {
        report = listener;
        return this;
    }

    /**
     * Starts a lesson on the {@link #raw} text, or carries on with one. It begins from the {@link #base}, or else from
     * the rules that all languages share.
     *
     * @param answers the file that keeps the answers; it is made if it is not there
     * @throws IllegalArgumentException if there is no raw text, or a method or marks were set
     */
    public Lesson teach(Path answers) throws IOException {
        if (rawFiles.isEmpty()) {
            throw new IllegalArgumentException("A lesson needs raw text; name some files.");
        }
        checkCanBeTaught();
        Folders.checkIsOutside(answers, rawFiles);
        AtomicFile.checkIsNoInput(answers, rawFiles);
        List<RawFile> raw = RawFile.read(rawFiles, options.inputs());
        Tally words = RawFile.tally(raw);
        ActiveLearner learner = new ActiveLearner(withoutCorpus(words), raw, words);
        if (!learner.hasPlaces()) {
            throw new BadInputException(rawFiles.get(0).toString(), "the text has no place to ask about",
                    "Give running text with punctuation, or --unmarked for text that has none");
        }
        return new Lesson(learner, raw, AnswerFile.open(answers, options.inputs().notes()), language);
    }

    /**
     * Learns from files or folders in any of the corpus formats, which are read once, as a stream. The answers of a
     * {@link Lesson} are such a format; they mend what the other files teach.
     *
     * <p>A folder of languages has a folder or a file for each, named by its code, as in {@code de/news.txt} or
     * {@code de.txt}. From one, the default method learns the rules that they share, in place of the shipped ones.
     */
    public Segmenter learn(Path... corpus) throws IOException {
        Corpus files = options.corpus(corpus);
        RuleLearner recipe = recipe();
        SortedMap<String, List<Path>> languages = LanguageFolder.filesByLanguage(files.paths());
        if (!languages.isEmpty() && recipe.canPool()) {
            return learnShared(recipe, languages, Credits.of(files));
        }
        Tally tally = recipe.newTally();
        AnswerSink sink = new AnswerSink(new OnePassCounter(tally, marks));
        files.read(sink);
        if (sink.all().isEmpty()) {
            return segmenter(select(recipe, tally, files.name(), Credits.of(files)));
        }
        checkCanBeTaught();
        List<RawFile> raw = rawFiles.isEmpty() ? RawFile.around(sink.all()) : RawFile.read(rawFiles, options.inputs());
        Tally words = RawFile.tally(raw);
        ActiveLearner learner = new ActiveLearner(tally.sentences() > 0
                ? select(recipe, tally, files.name(), Credits.of(files))
                : withoutCorpus(rawFiles.isEmpty() ? recipe.priors().raw() : words), raw, words);
        learner.hear(sink.all());
        report.accept(Plural.of(sink.all().size(), "answer") + "\n");
        return segmenter(learner.rules());
    }

    /**
     * Learns from sentences, in the order in which they stood in their text.
     *
     * @throws IOException if they can teach nothing, or raw text cannot be read
     */
    public Segmenter learnFromSentences(Iterable<String> sentences) throws IOException {
        RuleLearner recipe = recipe();
        Tally tally = recipe.newTally();
        OnePassCounter counter = new OnePassCounter(tally, marks);
        long number = 0;
        for (String sentence : sentences) {
            number++;
            if (!Chars.strip(sentence).isEmpty()) {
                counter.sentence(Chars.strip(sentence), "sentences", number);
            }
        }
        counter.endOfFile();
        return segmenter(select(recipe, tally, "sentences", List.of()));
    }

    private Segmenter learnShared(RuleLearner recipe, SortedMap<String, List<Path>> languages, List<String> sources)
            throws IOException {
        LearningResult outcome = recipe.applyToAll(languages.keySet(), (code, tally) -> {
            options.corpus(Objects.requireNonNull(languages.get(code)).toArray(new Path[0]))
                    .read(new OnePassCounter(tally, null));
            return tally;
        }, sources);
        report.accept("The rules that " + languages.size() + " languages share, from " + outcome.summary());
        return segmenter(outcome.rules());
    }

    RuleLearner recipe() throws IOException {
        return recipe(base, builtIn, RawTextCounter.tally(new Corpus(rawFiles, options.inputs(), null, null)));
    }

    private RuleLearner recipe(@Nullable RuleSet base, boolean builtIn, Tally raw) throws IOException {
        Selection selection = switch (method) {
            case ONE_PASS -> new NetGain();
            case PAPER -> new PaperCriteria();
            case TBL -> new ClassicTbl(threshold, paperFeatures);
        };
        boolean inBase = base != null && base.facts(RuleSet.Fact.LANGUAGE).stream().map(LanguageCodes::resolve)
                .anyMatch(LanguageCodes.resolve(language)::equals);
        boolean usual = !selection.hasPapersFeatures();
        WordList words = usual && wordList && !inBase ? Shipped.wordList(language).orElse(null) : null;
        return new RuleLearner(selection, usual && builtIn ? Priors.usual(words, List.copyOf(ownLists), raw)
                : Priors.over(base, words, List.copyOf(ownLists), raw), language, marks,
                unmarked || (usual && Shipped.needsSpaces(language)));
    }

    /** The rules that answers mend when there is no marked text. */
    private RuleSet withoutCorpus(Tally raw) throws IOException {
        boolean needsSpaces = unmarked || Shipped.needsSpaces(language);
        if (builtIn && !needsSpaces) {
            return recipe(null, true, raw).withoutCorpus();
        }
        RuleSet start = builtIn ? RuleLearner.usual(Shipped.ANY_LANGUAGE).withoutWordList().withoutCorpus() : base;
        if (start != null && !start.marks().has(Mark.SPACE) && needsSpaces) {
            start = segmenterOf(start, language).withUnmarked(true).rules();
        }
        return recipe(start, false, raw).withoutCorpus();
    }

    private void checkCanBeTaught() {
        if (method != Method.ONE_PASS || marks != null) {
            throw new IllegalArgumentException("Answers are learned from in a way of their own; leave out --method and"
                    + " --marks.");
        }
    }

    private RuleSet select(RuleLearner recipe, Tally tally, String name, List<String> sources) throws IOException {
        LearningResult outcome = recipe.apply(tally, name, sources);
        CorpusCheck.doubt(tally, outcome.rules().marks(), name).ifPresent(options.inputs().notes());
        report.accept(outcome.summary());
        return outcome.rules();
    }

    private Segmenter segmenter(RuleSet rules) throws IOException {
        return segmenterOf(rules.with(scores), language);
    }

    static Segmenter segmenterOf(RuleSet rules, String language) throws IOException {
        return Segmenter.of(List.of(RuleSource.learned(rules)), language, Inputs.LOG);
    }
}
